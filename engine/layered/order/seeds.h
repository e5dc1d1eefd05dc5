/* First guesses at an ordering, for the search to set out from.
 *
 * A seed is a plan: it gives each vertex and cluster a key to be sorted by, and leaves every vertex
 * on its first row. Any keys make a valid ordering. Each seed takes O(n log n) for n vertices and
 * arcs. */
#pragma once

#include "base/random.h"
#include "layered/order/ordering.h"

/* Depth first from the ends at `level`, in the order of the ports and the input. That draws a tree
 * that grows away from this level without a crossing. */
Plan *seed_by_input(Arena *arena, const Dag *dag, Level level);

/* A random order in which the arcs are short. */
Plan *seed_by_arrangement(Arena *arena, const Dag *dag, Random *random);

/* In the order of a column given for each node. */
Plan *seed_by_columns(Arena *arena, const Dag *dag, const int *column);
