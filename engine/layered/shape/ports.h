/* Ports on the top and bottom sides of nodes: their order, their trunks and their spread. */
#pragma once

#include "layered/shape/shape.h"

/* Needs the shape's rows. `ends_at` holds the edge ends by SIDE_COUNT * node + side. */
void ports_build(Arena *arena, Shape *shape, Buckets ends_at);

/* The gap between two neighbouring ports that keeps their arrowheads apart. */
int ports_pitch(const Port *a, const Port *b);
