/* Wraps a node's many leaves into rows. The search has placed one leaf for all of them. */
#pragma once

#include "layered/order/ordering.h"

/* Puts a comb in the place of each fan's leader: pairs of columns of leaves, with their dummies in
 * the gutter between the two. The rows that this takes are new, so no crossing is added. */
Ordering fans_unfold(Arena *arena, const Dag *dag, Ordering ordering);

/* For each node, the leaf one tier nearer the hub in its column of a comb, or NONE. */
int *fans_find_stacks(Arena *arena, const Dag *dag);
