/* The result of the topology stage: vertical lines in order, and how the edges link them.
 *
 * A line is anything that gets an x of its own. The nodes come first, under their own numbers; then
 * each cluster's left and right wall; then the verticals, the vertical segments of edges. A line
 * spans successive rows, and an edge's links lead from its tail to its head. Reading them off an
 * ordering takes time linear in its cells. */
#pragma once

#include "layered/order/ordering.h"

/* An edge's step from one line to the next, within the channel below a row. */
typedef struct {
    int edge, channel;
    int line[2];   /* by EndIndex: the one nearer the tail comes first */
    bool below[2]; /* whether that line lies below the channel; alike where the edge turns */
    bool rigid;    /* should be vertical at any price */
} Link;

typedef struct {
    const Brief *brief;
    const Problem *problem; /* the brief's */
    int row_count;
    IntList *rows;         /* of lines, from the page's left wall to its right wall */
    LIST(Range) spans;     /* the rows of each line; placeholders give a node more than one */
    IntList vertical_edge; /* by line, NONE for what is no vertical */
    int *node_row;
    LIST(Pair) neighbours; /* the nodes that follow each other in a row */
    LIST(Link) links;
    int *first_link; /* edge e has the links up to first_link[e + 1], from tail to head */
    /* Three kinds of edge have no links: invisible ones, side loops, and those that run straight
     * across a row. */
    int *loop_side;    /* by edge: see loops_choose_sides */
    bool *across;      /* by edge: see across_find */
    int *stacked_on;   /* by node: the next one up or down its column of a wrapped fan, or NONE */
    const int *column; /* by node, if the search has settled that; else NULL */
    int extra_ranks;   /* by how many the spans of edges differ from the author's, in all */
    IntList lopsided;  /* the nodes of an argument map at which frames prevent symmetry */
    bool is_plain;     /* no edges cross */
} Topology;

Topology *topology_from_ordering(Arena *arena, const Dag *dag, Ordering ordering);

/* The same topology under a brief that differs in its options or its budget. */
Topology *topology_under(Arena *arena, const Topology *topology, const Brief *brief);

/* Makes the links at these edge ends rigid, in place of those that merely stand in the middle. */
void topology_set_medians(Topology *topology, IntList ends);

static inline int wall_line(const Problem *problem, int cluster, Side side) {
    return problem->node_count + 2 * cluster + (side == SIDE_RIGHT);
}

static inline bool line_is_node(const Problem *problem, int line) {
    return line < problem->node_count;
}

static inline bool line_is_wall(const Problem *problem, int line) {
    return line >= problem->node_count &&
           line < wall_line(problem, problem->cluster_count, SIDE_LEFT);
}

static inline int wall_cluster(const Problem *problem, int line) {
    return (line - problem->node_count) / 2;
}

static inline Side wall_side(const Problem *problem, int line) {
    return (line - problem->node_count) % 2 ? SIDE_RIGHT : SIDE_LEFT;
}

/* The link at one of the problem's edge ends, or NONE. */
static inline int link_at_end(const Topology *topology, int end) {
    const int first = topology->first_link[end / 2], last = topology->first_link[end / 2 + 1] - 1;
    if (last < first)
        return NONE;
    return end % 2 == TAIL ? first : last;
}

/* Whether an edge leads to a leaf beyond the first tier of a wrapped fan. */
static inline bool leads_into_comb(const Topology *topology, int edge) {
    const End *ends = topology->problem->edges[edge].end;
    return topology->stacked_on[ends[TAIL].node] != NONE ||
           topology->stacked_on[ends[HEAD].node] != NONE;
}
