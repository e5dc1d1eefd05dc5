/* An ordering as a proper layered graph, in which every segment joins two successive rows. It can
 * be edited, and the segments are kept in step with the cells.
 *
 * Cells are found by their index in a row, and places between them by their gap: gap g lies just
 * left of cell g. An arc is on the graph only while both its ends are. Each edit takes time in
 * proportion to the length of the rows that it touches, in vector steps. */
#pragma once

#include "base/vector.h"
#include "layered/order/ordering.h"

/* The segments between one row and the next, in no order. */
typedef struct {
    int count, capacity;
    int *end[2];      /* by Level: the index of the cell there */
    Cell *owner;      /* a wall, or the dummy cell of the arc */
    int *cost;        /* of crossing it */
    int *rigid;       /* 1 if it must be vertical, else 0 */
    uint64_t version; /* grows with each edit of the segments or of the two rows */
} Channel;

typedef struct {
    Arena *arena;
    const Dag *dag;
    Ordering ordering;
    Channel *channels; /* each below the row of the same number */
    int *row;          /* of each vertex; NONE while it is off the graph */
} ProperGraph;

/* The graph takes the ordering over. */
ProperGraph *proper_graph_new(Arena *arena, const Dag *dag, Ordering ordering);

/* Where a vertex stands in its row. */
int proper_graph_index(const ProperGraph *graph, int vertex);

/* Takes a vertex off, whose arcs must be off already. Returns the gap that it leaves. */
int proper_graph_lift_vertex(ProperGraph *graph, int vertex);

void proper_graph_put_vertex(ProperGraph *graph, int vertex, int row, int gap);

/* Takes an arc off. Returns the gap that it passed in the row next to its end `near`. */
int proper_graph_lift_arc(ProperGraph *graph, int arc, Level near);

/* Lays an arc through gap[row] of each row between its ends, out of line wherever jog[row]. */
void proper_graph_lay_arc(ProperGraph *graph, int arc, const int *gap, const bool *jog);

static inline int proper_graph_gap_count(const ProperGraph *graph, int row) {
    return graph->ordering.rows[row].count + 1;
}

/* The channel that one enters from `row` when moving away from an arc's end at `level`. */
static inline Channel *proper_graph_channel(const ProperGraph *graph, int row, Level level) {
    return &graph->channels[level == UPPER ? row : row - 1];
}

/* +1 or -1: how the row changes when moving away from an arc's end at `level`. */
static inline int level_step(Level level) { return level == UPPER ? 1 : -1; }
