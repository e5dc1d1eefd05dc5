/* Picks the self-loops that are drawn as a simple side loop on a node's left or right. The others
 * are routed like any edge.
 *
 * Each loop, in input order, takes the first side that still has room, and prefers the one that no
 * flat edge wants. Later loops on a side enclose earlier ones, so only the outermost may have a
 * label. It takes linear time. */
#pragma once

#include "model/problem.h"

enum { LOOP_STEP = 6 }; /* in points, between the ends of nested side loops */

/* For each edge, the Side of its side loop, or NONE. `rightward` marks the flat edges that will run
 * from left to right. */
int *loops_choose_sides(Arena *arena, const Problem *problem, const bool *rightward);
