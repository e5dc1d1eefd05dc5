/* Chooses the side of its node that each edge end uses.
 *
 * An end uses the side that faces its first link, unless a port says otherwise, the node is a
 * diamond with a tip to spare, or the edge runs against the flow and finds the left or right side
 * free. Only the outermost ends move, and only to an empty side. A node with k ends takes
 * O(k log k). */
#pragma once

#include "layered/shape/columns.h"

/* Returns a Side for each edge end, or NONE on an invisible edge. */
int *sides_choose(Arena *arena, const Topology *topology, const Columns *columns);
