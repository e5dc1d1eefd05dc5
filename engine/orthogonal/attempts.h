/* What the modes without rows do alike with a scene. */
#pragma once

#include "base/random.h"
#include "orthogonal/scene.h"

/* One attempt, for a random stream of its own. */
typedef Scene *(*Attempt)(Arena *arena, const Problem *problem, Random *random);

/* The cheapest of some attempts of each kind in turn, each routed anew and compacted for as long as
 * that pays. Their number follows the effort and the size. NULL if all failed. */
Scene *scenes_best_of(Arena *arena, const Problem *problem, const Attempt *kinds, int kind_count);

/* Each of these makes room for what it adds, and returns by how much the gaps then fall short. */

/* Routes the edges that have no route. */
int64_t scenes_route(Arena *arena, Scene *scene);

/* Places the labels; returns NONE if there are none. */
int64_t scenes_label(Arena *arena, Scene *scene);

/* Both of the above. */
int64_t scenes_complete(Arena *arena, Scene *scene);
