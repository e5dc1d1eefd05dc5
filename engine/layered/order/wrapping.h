/* Wraps a node's many leaves into several rows, so that a large fan does not make the drawing wide.
 *
 * The search places one leaf, the leader, for the whole fan. Afterwards the leader is replaced by
 * pairs of columns of leaves, whose dummies run in the gutter between the two. The rows that this
 * takes are new, so no crossing is added. The time is linear in the cells of the result. */
#pragma once

#include "layered/order/ordering.h"

/* The ordering with each fan's leaves in the place of its leader. Under a bound on the width, the
 * rows that would still be too long are staggered first. */
Ordering wrapping_unfold(Arena *arena, const Dag *dag, Ordering ordering);

/* For each node, the leaf one tier nearer the hub in its column of a wrapped fan, or NONE. */
int *wrapping_find_stacks(Arena *arena, const Dag *dag);
