/* Completes a scene whose boxes have their places: routes its edges, places its labels, and
 * compacts it after each.
 *
 * The functions that return a number give the points by which the gaps then still fall short. */
#pragma once

#include "model/budget.h"
#include "orthogonal/scene/scene.h"

/* Moves all that may move, in as many rounds as the size of the problem allows. */
int64_t completion_compact(Arena *arena, Scene *scene);

/* Places the labels of a scene that is routed and compacted. Returns NONE if there are none. */
int64_t completion_label(Arena *arena, Scene *scene);

/* Compacts a routed scene, and then places its labels. */
int64_t completion_settle(Arena *arena, Scene *scene);

/* Routes the edges that have no route, and settles the scene. */
int64_t completion_run(Arena *arena, Scene *scene, Budget budget);
