/* What a gap of a row costs a vertex or a dummy, apart from the crossings on the way there. */
#pragma once

#include "layered/order/crossing_sweep.h"
#include "layered/order/estimate.h"

enum { COST_ILLEGAL = 1 << 27 }; /* more than any sum of other costs */

/* Some gaps of one row, with a cost for each. */
typedef struct {
    int row;
    Window window;
    int *cost;
} Places;

typedef struct Pricer Pricer;

/* For windows of up to `widest` gaps. */
Pricer *pricer_new(Arena *arena, const ProperGraph *graph, int widest);

/* Brings the estimates up to date. In a `cold` pass, ties go to input order. */
void pricer_begin_pass(Pricer *pricer, bool cold);

/* Adds to the costs for a vertex that is off the graph, and whose neighbours are on it. */
void price_vertex(Pricer *pricer, int vertex, Places *rows, int row_count);

/* Adds to the costs for an arc's dummy. Its x counts only once both ends are on the graph. */
void price_dummy(Pricer *pricer, int arc, Places places);

/* Tells the estimate where the vertex last priced is about to go. */
void pricer_place_vertex(Pricer *pricer, int vertex, int row, int gap);

/* Likewise for a dummy; the `first` of an arc is the one next to its end at `level`. */
void pricer_place_dummy(Pricer *pricer, const Step *step, int gap, bool first);
