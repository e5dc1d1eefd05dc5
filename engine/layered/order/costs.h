/* What the search weighs, in the unit CROSSING, and the sum of it over a graph. */
#pragma once

#include "layered/order/proper_graph.h"

enum {
    COST_IMPOSSIBLE = 1 << 26,
    COST_RANK = CROSSING * 2 / 5, /* for each rank that a plain edge spans */
    COST_COLUMN = CROSSING / 8,   /* likewise for each column */
    COST_BENDS = CROSSING / 6,    /* for a dummy that is in line with neither of its ends */
    COST_JOG = 16 * CROSSING,     /* two more bends than an edge should have */
    COST_APART = CROSSING / 2,    /* for each cell between the nodes of a pair */
    COST_SWAPPED = 16 * CROSSING, /* for an ordered pair the wrong way round */
};

/* For each row that an arc spans. */
int cost_of_row(const Dag *dag, const Arc *arc);

/* For an arc that enters a cluster holding neither end of its edge. */
int cost_of_trespass(const Dag *dag);

bool arc_trespasses(const Dag *dag, const Arc *arc, int cluster);

/* For an arc that crosses a wall of a cluster. */
int cost_of_wall(const Dag *dag, const Arc *arc, int cluster);

typedef struct {
    int64_t total;
    int64_t crossings; /* their part of the total; so too the next */
    int64_t flaws;     /* everything but length */
    bool *trespassing; /* by edge; NULL if none is */
} Score;

/* Runs in O(s log s) for s segments, plus the walls that they cross. */
Score score_of(Arena *arena, const ProperGraph *graph);
