/* Completes scenes, and chooses the best of several.
 *
 * An attempt starts from a random stream of its own. Its scene is routed, labelled and compacted,
 * and then priced by the quality model. No attempt sees another, so the result does not depend on
 * the number of threads. The time is that of routing and compaction, times a number of attempts
 * that falls as their work grows. */
#pragma once

#include "base/random.h"
#include "orthogonal/scene.h"

/* One attempt, for a random stream of its own. */
typedef Scene *(*Attempt)(Arena *arena, const Problem *problem, Random *random);

/* The cheapest of some attempts of each kind in turn, each routed anew and compacted for as long as
 * that pays. They end when the work that the effort allows is spent, when several in a row have
 * gained nothing, or at a number of which the caller grants a `share`. NULL if all failed. */
Scene *attempts_best_of(Arena *arena, const Problem *problem, const Attempt *kinds, int kind_count,
                        double share);

/* Whether the problem is small enough for compaction to move and grow its nodes. */
bool attempts_can_move_nodes(const Problem *problem);

/* Each of these makes room for what it adds, and returns by how much the gaps then fall short. */

/* Routes the edges that have no route. */
int64_t attempts_route(Arena *arena, Scene *scene);

/* Places the labels; returns NONE if there are none. */
int64_t attempts_label(Arena *arena, Scene *scene);

/* Routes the edges and then places the labels. */
int64_t attempts_complete(Arena *arena, Scene *scene);
