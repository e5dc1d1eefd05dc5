#include "orthogonal/route/routing.h"

#include "model/quality.h"
#include "orthogonal/route/order.h"
#include "orthogonal/route/pathfinder.h"

#include <assert.h>

enum { PASSES = 3 }; /* over all edges, the first included */

/* Where overlapping blocks leave no way, the route goes out of one node and round into the other,
 * whatever lies between. */
static Path route_blindly(Arena *arena, const Scene *scene, const Edge *edge) {
    enum { STUB = 12 };
    const Box tail = scene->blocks.at[edge->end[TAIL].node].box;
    const Box head = scene->blocks.at[edge->end[HEAD].node].box;
    const Point start = xy(tail.high.x, round(box_centre(tail).y));
    const Point end = xy(round(box_centre(head).x), head.low.y);
    const double x = fmax(start.x, end.x) + STUB, y = fmin(start.y, end.y) - STUB;
    return path_copy(arena,
                     (Path){(Point[]){start, xy(x, start.y), xy(x, y), xy(end.x, y), end}, 5, 5});
}

/* Short edges come first, since they have the fewest good ways. Loops come last. */
static IntList edges_to_route(Arena *arena, const Scene *scene, const bool *again) {
    IntList edges = {0};
    int64_t *length = NEW(arena, int64_t, scene->problem->edge_count);
    for (int e = 0; e < scene->problem->edge_count; e++) {
        const Edge *edge = &scene->problem->edges[e];
        length[e] =
            edge_is_loop(edge)
                ? INT32_MAX
                : (int64_t)point_distance(box_centre(scene->blocks.at[edge->end[TAIL].node].box),
                                          box_centre(scene->blocks.at[edge->end[HEAD].node].box));
        if (!edge->invisible && (scene->routes[e].count == 0 || (again && again[e])))
            PUSH(arena, edges, e);
    }
    sort_by_key(arena, edges.at, edges.count, length);
    return edges;
}

static bool is_same_path(GraphPath a, GraphPath b) {
    for (int i = 0; i < a.count && a.count == b.count; i++)
        if (a.at[i].junction != b.at[i].junction || a.at[i].heading != b.at[i].heading)
            return false;
    return a.count == b.count;
}

/* Returns whether the edge has changed its way. */
static bool route_edge(Occupancy *occupancy, Pathfinder *finder, int edge, Haste haste) {
    const GraphPath old = occupancy_remove(occupancy, edge),
                    found = pathfinder_find(finder, edge, haste);
    occupancy_add(occupancy, edge, found.count > 0 ? found : old);
    return found.count > 0 && !is_same_path(old, found);
}

/* An edge that has a path already does not trade it for a hasty one. */
static void route_first(Occupancy *occupancy, Pathfinder *finder, IntList edges,
                        RoutingBudget budget) {
    FOR_EACH (e, edges) {
        const double spent = (double)pathfinder_work(finder);
        const Haste haste = spent > budget.brisk   ? HASTE_GREEDY
                            : spent > budget.exact ? HASTE_BRISK
                                                   : HASTE_NONE;
        if (haste == HASTE_NONE || occupancy->paths[*e].count == 0)
            route_edge(occupancy, finder, *e, haste);
    }
}

/* Takes each edge in turn, until none has changed its way for a whole pass. */
static void route_again(Occupancy *occupancy, Pathfinder *finder, IntList edges, double budget) {
    for (int i = 0, in_vain = 0; i < (PASSES - 1) * edges.count && in_vain < edges.count &&
                                 (double)pathfinder_work(finder) < budget;
         i++, in_vain++) {
        const int e = edges.at[i % edges.count];
        if (occupancy->paths[e].count > 0 && route_edge(occupancy, finder, e, HASTE_NONE))
            in_vain = 0;
    }
}

RoutingBudget routing_budget(Budget budget, const Problem *problem) {
    const double work = budget_allows(budget, EXPENSE_ROUTING, problem->edge_count);
    return (RoutingBudget){work * 2 / 3, work, budget_allows_retries(budget)};
}

int64_t routing_run(Arena *arena, Scene *scene, const bool *again, RoutingBudget budget) {
    Arena *scratch = arena_child(arena);
    const IntList edges = edges_to_route(scratch, scene, again);
    if (edges.count == 0)
        return 0;
    scene_measure(scene);
    Occupancy *occupancy = occupancy_new(scratch, scene, routing_graph_build(scratch, scene));
    Pathfinder *finder = pathfinder_new(scratch, occupancy);
    route_first(occupancy, finder, edges, budget);
    if (budget.reroutes)
        route_again(occupancy, finder, edges, budget.exact);
    order_write_routes(arena, occupancy, scene);
    FOR_EACH (e, edges) {
        for (int end = 2 * *e; end <= 2 * *e + 1 && occupancy->paths[*e].count > 0; end++)
            scene->end_block[end] = scene_goal(scene, end);
        if (scene->routes[*e].count == 0)
            scene->routes[*e] = route_blindly(arena, scene, &scene->problem->edges[*e]);
        assert(scene->routes[*e].count > 1);
    }
    const int64_t work = pathfinder_work(finder);
    arena_clear(scratch);
    return work;
}
