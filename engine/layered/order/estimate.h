/* A running guess at where things will stand, so that the search can weigh horizontal length and
 * bends before there are any coordinates.
 *
 * Each cell aims for the mean x of its neighbours. Isotonic regression then finds, row by row, the
 * nearest positions that keep the cells in order and apart. All dummies of an arc share one x, as
 * they will in the drawing. A round takes time linear in the cells and arcs. */
#pragma once

#include "layered/order/proper_graph.h"

enum { ESTIMATE_COLUMN = 2 * MEAN_REACH }; /* the estimate's x from one average box to the next */

typedef struct Estimate Estimate;

Estimate *estimate_new(Arena *arena, const ProperGraph *graph);

/* The same x for another graph of the same dag, without a grid, from which to relax. */
Estimate *estimate_copy(Arena *arena, const Estimate *estimate, const ProperGraph *graph);

/* Moves everything toward its neighbours, and spreads the rows out again. Takes linear time. */
void estimate_relax(Estimate *estimate, int rounds);

/* The x of a vertex, or of an arc's dummies. */
int *estimate_x(const Estimate *estimate, Cell cell);

/* For `count` gaps of a row from `first` on, the least and the greatest x at which something would
 * fit that reaches `reach` to either side. Where it does not fit, low is above high. */
void estimate_room(const Estimate *estimate, int row, int first, int count, int reach, int *low,
                   int *high);

/* What the horizontal length of all arcs costs, with their detours. */
int64_t estimate_length_cost(const Estimate *estimate);
