/* What a gap of a row costs a vertex or a dummy, apart from the crossings on the way there.
 *
 * The costs are for horizontal length and bends, as the estimate of x predicts them, and for
 * detours, peers out of line, flat edges, input order and gutters. A gap in the wrong cluster is
 * illegal for a vertex. A window of w gaps takes O(w) for each arc at the vertex; clusters and
 * grids add a scan of the row up to the window. */
#pragma once

#include "layered/order/crossing_sweep.h"
#include "layered/order/estimate.h"

typedef struct GapCosts GapCosts;

/* For windows of up to `widest` gaps. */
GapCosts *gap_costs_new(Arena *arena, const ProperGraph *graph, Estimate *estimate, int widest);

/* A copy for another thread, which shares the estimate. */
GapCosts *gap_costs_fork(Arena *arena, const GapCosts *costs, int widest);

/* Brings the estimates up to date. In a `cold` pass, ties go to input order. */
void gap_costs_begin_pass(GapCosts *costs, bool cold);

/* Adds to the costs for a vertex that is off the graph, and whose neighbours are on it. */
void gap_costs_add_for_vertex(GapCosts *costs, int vertex, CostWindow *rows, int row_count);

/* Adds to the costs for an arc's dummy. Its x counts only once both ends are on the graph. */
void gap_costs_add_for_dummy(GapCosts *costs, int arc, CostWindow places);

/* Tells the estimate where the vertex last given to gap_costs_add_for_vertex is about to go. */
void gap_costs_place_vertex(GapCosts *costs, int vertex, int row, int gap);

/* Likewise for a dummy; the `first` of an arc is the one next to its end at `level`. */
void gap_costs_place_dummy(GapCosts *costs, const SweepStep *step, int gap, bool first);

/* Tells which row a vertex leaves. Until it is back, its arcs measure their detours from there. */
void gap_costs_lift_vertex(GapCosts *costs, int vertex, int row);
