/* The constraint graph of a scene along one axis.
 *
 * A sweep meets the boundaries, which are the segments and the sides of blocks that stand across
 * the axis. A skyline tells which earlier boundaries each one faces, and it must keep its side of
 * those, and its distance. That preserves every crossing and adds none. The sweep takes O(n log n)
 * for n boundaries. */
#pragma once

#include "orthogonal/compact/system.h"

void constraint_graph_add_gaps(System *system);
