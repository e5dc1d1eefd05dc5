/* Holds the search to the columns of a grid.
 *
 * Each column has a post, a straight line through all rows that wires cannot cross midway. A node
 * stands directly right of a post, and the wires up to the next post run in the gutter after it.
 * The drawing is then as wide as its columns plus the fullest row of each gutter. */
#pragma once

#include "topology/prices.h"

/* The nodes in their cells of the dag's grid, and each wire outside all foreign clusters. */
Ordering posts_set_up(Arena *arena, const Dag *dag);

/* Takes the posts out, and returns the column of each node. */
int *posts_remove(Arena *arena, const Dag *dag, Ordering ordering);

typedef struct Gutters Gutters;

Gutters *gutters_new(Arena *arena, const Board *board);

/* Finds the fullest row of each gutter, and returns the sum of their wires. */
int gutters_measure(Gutters *gutters);

/* Forbids the gaps that the posts rule out, and charges for filling a gutter near its fullest. */
void gutters_price(const Gutters *gutters, Places places, bool for_node);
