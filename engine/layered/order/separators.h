/* Holds the search to the columns of a grid.
 *
 * Each column has a separator, a straight line through all rows that dummies cannot cross midway. A
 * node stands directly right of a separator, and the dummies up to the next separator run in the
 * gutter after it. The drawing is then as wide as its columns plus the fullest row of each gutter.
 */
#pragma once

#include "layered/order/prices.h"

/* The nodes in their cells of the dag's grid, and each dummy outside all foreign clusters. */
Ordering separators_set_up(Arena *arena, const Dag *dag);

/* Takes the separators out, and returns the column of each node. */
int *separators_remove(Arena *arena, const Dag *dag, Ordering ordering);

typedef struct Gutters Gutters;

Gutters *gutters_new(Arena *arena, const ProperGraph *graph);

/* Finds the fullest row of each gutter, and returns the sum of their dummies. */
int gutters_measure(Gutters *gutters);

/* Forbids the gaps that the separators rule out, and charges for filling a gutter near its fullest.
 */
void gutters_price(const Gutters *gutters, Places places, bool for_node);
