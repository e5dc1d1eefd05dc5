/* Orthogonal edge routing among the blocks of a scene.
 *
 * It builds the routing graph, and finds each edge a cheapest path, the short edges first. Later
 * passes take each edge out and route it again among all the others. Path ordering then turns the
 * paths into routes. No block moves, and every visible edge ends up with a route. As a budget of
 * search steps runs out, the remaining searches are first brisk and then greedy. */
#pragma once

#include "model/budget.h"
#include "orthogonal/scene/scene.h"

/* In steps of the search. */
typedef struct {
    double exact;  /* Beyond this the searches are brisk, and no edge is routed a second time. */
    double brisk;  /* Beyond this they are greedy. */
    bool reroutes; /* Whether the first pass has others after it. */
} RoutingBudget;

/* What a budget allows for a scene that is routed only once. */
RoutingBudget routing_budget(Budget budget, const Problem *problem);

/* Routes the visible edges that have no route, and routes again those marked in `again`, which may
 * be NULL. The routes still lie on each other in places, until the scene is compacted. Returns the
 * steps that the searches took. */
int64_t routing_run(Arena *arena, Scene *scene, const bool *again, RoutingBudget budget);
