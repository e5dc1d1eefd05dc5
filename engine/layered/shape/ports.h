/* Gives the edge ends on the top and bottom of each node their ports.
 *
 * The ends of a side are sorted by where they lead, so that they do not cross next to the node,
 * unless `ordering` or a named port says otherwise. Where the side is too short, ends that look
 * alike share a port and form a trunk. The ports then spread evenly. A side with k ends takes
 * O(k log k), or O(k^2) if one of them names a port. */
#pragma once

#include "layered/shape/shape.h"

/* Needs the shape's rows. `ends_at` holds the edge ends by SIDE_COUNT * node + side. */
void ports_build(Arena *arena, Shape *shape, Buckets ends_at);

/* The gap between two neighbouring ports that keeps their arrowheads apart. */
int ports_pitch(const Port *a, const Port *b);
