/* The moves by which the order of a finished drawing may be improved. Boxes move with their edges.
 *
 * A move is aimed at one edge, and is one of these:
 * - The edge takes the route furthest to the left or right of those with the fewest crossings.
 * - An end goes elsewhere in its row or to another, and its neighbours follow if they gain by it.
 * - The branch beyond an end is mirrored, or goes to the other side of the edge's other end. A
 *   branch is all that can be reached only through one vertex.
 * The last lays all arcs anew, so it takes as long as a pass of the search. */
#pragma once

#include "base/random.h"
#include "layered/order/estimate.h"

/* An ordering near to `from`, which may be the same. The edge must have an arc. */
Ordering rearrange(Arena *arena, const ProperGraph *from, const Estimate *estimate, int edge,
                   Random *random);
