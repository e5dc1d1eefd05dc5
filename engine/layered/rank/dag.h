/* The problem as the crossing search sees it: vertices on rows, and arcs that all point down.
 *
 * An edge is a chain of arcs. Where it must change its vertical direction (a flat edge, a loop, a
 * port that faces away, a way round a cluster), two of its arcs meet in an extra vertex, a turn.
 * Each vertex has a row to start from and a range of rows that it may move in. Building all this
 * takes linear time. */
#pragma once

#include "layered/rank/grid.h"

typedef enum { UPPER, LOWER } Level;

enum { MEAN_REACH = 8, LINE_REACH = 1 };

/* The nodes come first, under their own numbers; the turns follow. */
typedef struct {
    int row;    /* to start from */
    Range rows; /* that the search may move it to */
    int cluster;
    int reach;   /* half the width that it takes in a row, where the average node has MEAN_REACH */
    int peer[2]; /* the nodes before and after it in the ring of its peers, or NONE */
    int stray_cost; /* for leaving the row of those two */
    int node;       /* a node itself; for a turn, a node of its edge */
    int leader;   /* the leaf that stands in for all of a wrapped fan, if this is one; else NONE */
    double share; /* for a leader: of its leaves' width in one row, what the bound has room for */
} Vertex;

typedef struct {
    int end[2];    /* by Level */
    Range port[2]; /* at one vertex, an arc must pass left of those whose range lies higher */
    int edge;
    bool downward; /* the way that its edge runs through it */
    int minlen;
    int weight;     /* of its length */
    int pull;       /* of its horizontal length */
    int reach;      /* of its dummies, with their share of its label */
    int avoided[2]; /* by EndIndex: a frame that no dummy may lie in, or ROOT_CLUSTER */
    int home[2];    /* by EndIndex: the clusters of its edge's nodes */
    int lean;       /* what its dummies pay for each gap that they stand further right; mostly 0 */
    bool invisible;
    int crossing_weight; /* see CROSSING_WEIGHT_PLAIN */
} Arc;

/* Two nodes of one row that a flat edge joins. They should be neighbours, in this order. */
typedef struct {
    int left, right;
    bool ordered;
} Pair;

typedef struct {
    const Brief *brief;
    const Problem *problem; /* the brief's */
    const Grid *grid;       /* or NULL */
    int row_count;
    int pitch; /* nodes keep to every so many rows; those between are for labels and turns */
    /* The weights of the quality model, scaled to the true size of a rank and of a column. */
    int rank_cost, column_cost, detour_cost;
    bool has_ports; /* or ordered nodes: whether any arcs of one vertex must keep an order */
    LIST(Vertex) vertices;
    LIST(Arc) arcs;
    LIST(Pair) pairs;
    Range *cluster_rows;
    int *first_arc;   /* edge e has the arcs up to first_arc[e + 1], from tail to head */
    int *loop_side;   /* by edge: see loops_choose_sides */
    Buckets incident; /* 2 * arc + level for each arc end at a vertex */
    Buckets paired;   /* 2 * pair, plus 1 if the vertex is its right one */
} Dag;

/* `rank` has a value for each node. Edges marked in `detour`, which may be NULL, pass below all
 * clusters in the one that holds both their ends. */
Dag *dag_build(Arena *arena, const Brief *brief, const int *rank, const bool *detour);

/* The dag for the problem and the ranks of a grid. */
Dag *dag_on_grid(Arena *arena, const Grid *grid);

/* A copy in which no node may leave its first row. */
Dag *dag_with_rows_fixed(Arena *arena, const Dag *dag);

/* Whether rows are to be shortened for a bound. The least width is sought within the rows as they
 * are. */
static inline bool dag_shortens_rows(const Dag *dag) {
    return isfinite(dag->problem->options.bound.x) && dag->problem->options.bound.x > 0;
}

static inline Level level_other(Level level) { return level == UPPER ? LOWER : UPPER; }
/* Labels have rows of their own, but an edge that stops at a cluster's frame may not reach those.
 * Its label may therefore stand in a row of boxes. */
static inline bool edge_has_label_at_frame(const Edge *edge) {
    return edge_has_labels(edge) && edge_stops_at_frame(edge);
}

static inline bool dag_is_turn(const Dag *dag, int v) { return v >= dag->problem->node_count; }

/* The vertex at the other end from an entry of `incident`. */
static inline int dag_neighbour(const Dag *dag, int arc_end) {
    return dag->arcs.at[arc_end / 2].end[1 - arc_end % 2];
}

/* Whether a sketch has settled where a vertex stands, or where an arc runs. */
static inline bool dag_holds_vertex(const Dag *dag, int v) {
    return dag->problem->options.sketched && !dag_is_turn(dag, v) && dag->problem->nodes[v].placed;
}

static inline bool dag_holds_arc(const Dag *dag, int arc) {
    const int edge = dag->arcs.at[arc].edge;
    return dag->grid && dag->grid->vertical && dag->grid->vertical[edge] != INT64_MIN &&
           dag->first_arc[edge + 1] == dag->first_arc[edge] + 1;
}

/* Whether the search leaves a vertex out, as part of a fan. */
static inline bool dag_is_follower(const Dag *dag, int v) {
    return dag->vertices.at[v].leader != NONE && dag->vertices.at[v].leader != v;
}
