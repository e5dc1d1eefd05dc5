/* Picks the self-loops that are drawn as a simple side_loop on a node's left or right. The others
 * are routed like any edge. */
#pragma once

#include "model/problem.h"

enum { LOOP_STEP = 6 }; /* between the ends of nested side_loops */

/* For each edge, the Side of its side_loop, or NONE. Later side_loops on a side enclose earlier
 * ones, and only the outermost has a label. `rightward` marks the flat edges that will run from
 * left to right. */
int *loops_choose_sides(Arena *arena, const Problem *problem, const bool *rightward);
