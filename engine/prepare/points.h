/* Makes room for the edges of nodes that are mere points, whose sides take one line each.
 *
 * Neither change needs undoing in the drawing. Both take linear time. */
#pragma once

#include "model/problem.h"

/* A loop usually leaves and enters by one side. At a point it gets ports instead: it leaves by the
 * right or left, and comes back from above like any other edge. */
const Problem *points_open_loops(Arena *arena, const Problem *problem);

/* On a cycle, edges may come and go by one side. If an invisible point there has more edges
 * than its four sides could take one each, it grows until the two directions can run apart. */
const Problem *points_widen_hubs(Arena *arena, const Problem *problem);
