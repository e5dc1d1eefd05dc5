/* Chooses the side of its node that each edge end uses. */
#pragma once

#include "layered/shape/columns.h"

/* A Side for each edge end; NONE on an invisible edge. An end uses the side that faces its first
 * link, unless a port says otherwise, the node is a diamond with a tip to spare, or the edge runs
 * against the flow and finds a flank free. */
int *sides_choose(Arena *arena, const Topology *topology, const Columns *columns);
