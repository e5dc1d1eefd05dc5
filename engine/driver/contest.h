/* Draws a component in rows: the one search of the layered engine.
 *
 * The annealing of order/ can only estimate lengths, so it hands on several orderings from each
 * start, the contenders. Each gets a draft. The best climb, and the winner is polished.
 *
 * That is one round, at an effort of 1. A greater effort adds rounds from other seeds, each with
 * twice the effort of the last, and keeps the cheapest drawing. So it never gives a worse price. A
 * graph of over MOST_PRICED_EDGES has no price, and gets one round with all the effort. */
#pragma once

#include "driver/candidate.h"
#include "layered/order/topology.h"
#include "layered/shape/columns.h"

/* Ranks to set out from, and the brief that goes with them. */
typedef struct {
    const Brief *brief;
    const int *rank;
} Start;

/* Runs all stages after the ranking. The starts have one problem and one budget. Afterwards the
 * first of them is the one that has won. */
Candidate contest_draw(Arena *arena, Start *starts, int count, Diagnostics *diagnostics);

/* The same for one topology, which is given. */
Candidate contest_draw_topology(Arena *arena, const Topology *topology, Allowance allowance,
                                Diagnostics *diagnostics);
