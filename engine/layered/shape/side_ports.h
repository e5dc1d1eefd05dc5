/* Gives the edge ends on the left and right of each node their ports.
 *
 * An edge that leaves a side turns up or down in a short vertical of its own, loops back, or runs
 * straight across to the next box. Those verticals nest, so that they do not cross. Runs in
 * O(k log k) for a side with k ends. */
#pragma once

#include "layered/shape/shape.h"

/* Returns the pieces that stand beside each node, from the box outward: at 2 * node for its left,
 * and after that for its right. */
Pieces *side_ports_build(Arena *arena, Shape *shape);
