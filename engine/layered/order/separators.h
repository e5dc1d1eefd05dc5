/* Holds the search to the columns of a grid.
 *
 * Each column has a separator, a straight line through all rows that dummies cannot cross midway. A
 * node stands directly right of a separator, and the dummies up to the next separator run in the
 * gutter after it. Putting the separators in takes one sort, and taking them out linear time. */
#pragma once

#include "layered/order/ordering.h"

/* The nodes in their cells of the dag's grid, and each dummy outside all foreign clusters. */
Ordering separators_set_up(Arena *arena, const Dag *dag);

/* Takes the separators out, and returns the column of each node. */
int *separators_remove(Arena *arena, const Dag *dag, Ordering ordering);
