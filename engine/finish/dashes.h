/* Keeps a trunk of dashed or dotted edges from looking solid.
 *
 * A renderer starts the pattern of dashes at the start of each line, and each renderer has a
 * pattern of its own. Edges that join a trunk after unlike distances would fill each other's gaps.
 * So all lines on a trunk start anew wherever one joins it. Takes O(n log n) for n segments. */
#pragma once

#include "model/drawing.h"

/* An edge starts anew at most so often, at the joints nearest to its head. That keeps the output of
 * a huge fan from growing with the square of its edges. */
enum { DASHES_MOST_RESTARTS = 100 };

/* By edge, the points at which its line is to start anew, from tail to head. `radii` are those of
 * corners_find_radii. */
Path *dashes_find_restarts(Arena *arena, const Drawing *drawing, const Problem *problem,
                           double *const *radii);
