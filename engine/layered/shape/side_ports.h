/* Gives the edge ends on the left and right of each node their ports, and fills the rows.
 *
 * An edge that leaves a side turns up or down in a short vertical of its own, loops back, or runs
 * straight across to the next box. Those verticals nest, so that they do not cross, and stand next
 * to their box in the row. Runs in O(k log k) for a side with k ends, plus the length of the
 * rows. */
#pragma once

#include "layered/shape/shape.h"

/* Fills the shape's rows. `ends_at` holds the edge ends by SIDE_COUNT * node + side. */
void side_ports_build(Arena *arena, Shape *shape, Buckets ends_at);
