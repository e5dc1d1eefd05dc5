/* How orthogonal edges share the sides of the nodes. An end is numbered as in `problem_end`. */
#pragma once

#include "model/drawing.h"

/* Whether an end is nearer than `cornersep` to a corner of a box, though it has a choice. */
bool ports_is_near_corner(const Problem *problem, const Drawing *drawing, int end);

bool ports_share_side(const Problem *problem, const Drawing *drawing, int a, int b);

/* Whether an end may be unable to keep `bundlesep` from its neighbours: its side is too short for
 * all the ends on it, or one of them names its port. */
bool ports_is_cramped(const Problem *problem, const Drawing *drawing, int end);
