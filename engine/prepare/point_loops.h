/* Opens the self-loops of nodes that are mere points.
 *
 * A loop usually leaves and enters by one side, but a side of a point has room for one line only.
 * So such a loop gets ports: it leaves by the right or left, and comes back from above like any
 * other edge. The drawing needs no undoing. Takes linear time. */
#pragma once

#include "model/problem.h"

const Problem *point_loops_open(Arena *arena, const Problem *problem);
