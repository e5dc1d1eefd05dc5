/* Ports on the left and right sides of nodes, and the rows' pieces with their lanes. */
#pragma once

#include "shape/shape.h"

/* Fills the shape's rows. `ends_at` holds the edge ends by SIDE_COUNT * node + side. */
void flanks_build(Arena *arena, Shape *shape, Buckets ends_at);

/* Adds a port without edges, on a line of its own; returns its number. */
int port_add(Arena *arena, Shape *shape, int node, Side side);

/* Attaches an edge end to a port. */
void port_attach(Shape *shape, int port, int end);
