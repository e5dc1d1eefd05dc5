/* Ports on the left and right sides of nodes, and the rows' pieces with their verticals. */
#pragma once

#include "layered/shape/shape.h"

/* Fills the shape's rows. `ends_at` holds the edge ends by SIDE_COUNT * node + side. */
void side_ports_build(Arena *arena, Shape *shape, Buckets ends_at);
