/* Picks the self-loops that are drawn as a simple ear on a node's left or right. The others are
 * routed like any edge. */
#pragma once

#include "problem.h"

enum { LOOP_STEP = 6 }; /* between the ends of nested ears */

/* For each edge, the Side of its ear, or NONE. Later ears on a side enclose earlier ones, and only
 * the outermost has a label. `rightward` marks the flat edges that will run from left to right. */
int *loops_choose_sides(Arena *arena, const Problem *problem, const bool *rightward);
