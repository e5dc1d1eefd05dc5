/* Gives the edge ends on the top and bottom of each node their ports.
 *
 * The ends keep the order of their fan, unless `ordering` or a named port says otherwise. Those of
 * a trunk share a port. The ports then spread evenly, with one that can run straight on in the
 * middle. A side with k ends takes O(k log k), or O(k^2) if one of them names a port. */
#pragma once

#include "layered/shape/shape.h"

/* Returns how far each node reaches from its centre in x. That includes the ports of edges that
 * stop at a frame, which may lie beside the node since nobody sees them. */
Range *ports_build(Arena *arena, Shape *shape);
