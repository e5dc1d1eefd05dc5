/* Weighs the width of the gutters, in which dummies run between the columns of a grid.
 *
 * A drawing on a grid is as wide as its columns plus the fullest row of each gutter. So a gap costs
 * more the nearer its gutter is to that peak. The peaks are measured once per pass, in time linear
 * in the cells. */
#pragma once

#include "layered/order/proper_graph.h"
#include "layered/order/window.h"

typedef struct Gutters Gutters;

Gutters *gutters_new(Arena *arena, const ProperGraph *graph);

/* Finds the fullest row of each gutter, and returns the sum of their dummies. */
int gutters_measure(Gutters *gutters);

/* Forbids the gaps that separators rule out, and charges for filling a gutter near its fullest. */
void gutters_add_costs(const Gutters *gutters, CostWindow places, bool for_node);
