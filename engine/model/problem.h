/* What is to be drawn. The flow runs downward: the caller turns sizes and ports to suit. */
#pragma once

#include "base/array.h"
#include "base/geometry.h"

typedef LIST(Point) Path;

/* The modes before MODE_UML are drawn in rows, and those after it have no flow. */
typedef enum { MODE_COLUMN, MODE_ARGUMENT, MODE_LAYERED, MODE_UML, MODE_FREE, MODE_ROUTE } Mode;
typedef enum { PRIORITY_CLARITY, PRIORITY_CROSSINGS } Priority;
typedef enum { COLUMNS_FIT, COLUMNS_EQUAL, COLUMNS_AUTO, COLUMNS_NONE } ColumnWidth;
typedef enum { LINES_ORTHOGONAL, LINES_POLYLINE, LINES_CURVED } Lines;

/* The least gaps, in whole points. The first five are the column paper's, with the gap between an
 * edge and a box the same as that between two edges. */
typedef struct {
    int node;   /* between boxes side by side */
    int rank;   /* between boxes one above the other */
    int edge;   /* between an edge and an unrelated edge or box */
    int bundle; /* between edges with a common end */
    int corner; /* between a port and a corner */
    /* These two are 0 unless the driver gives a small graph more room than it must have. */
    int widening; /* the part of `edge` that it has added */
    int air; /* what it adds to the straight stretch out of a port, and to the room round a label */
    int most; /* the greatest gap between boxes side by side; 0 for any */
} Spacing;

/* How the finished drawing's gaps grow, in the sense of Graphviz's `ratio`. */
typedef enum {
    STRETCH_NONE,
    STRETCH_TO_ASPECT, /* along one axis, until the drawing has the aspect */
    STRETCH_TO_FILL,   /* along each axis, until it fills the page */
    STRETCH_TO_TOUCH,  /* along both alike, until it touches the page's edge */
} Stretch;

/* How components share the page, or members their cluster. */
typedef struct {
    int margin;
    int roomy_margin; /* beside a component that has edges, unless a bound needs the room */
    bool as_array;    /* in a table of equal cells, instead of as tightly as they go */
    bool by_columns, in_input_order;
    int line_length; /* cells in a row (or column) of the table; 0 for a square one */
    /* By Axis, the place in a cell of the table: -1 low, 0 centred, 1 high. Without a table, only Y
     * counts: 1 makes the components start from its high end. */
    int align[2];
} Packing;

/* Where a node goes that several ranks suit equally well, in the sense of dot's `TBbalance`. */
typedef enum { BALANCE_ANYWHERE, BALANCE_FIRST_RANK, BALANCE_LAST_RANK } RankBalance;

typedef struct {
    Mode mode;
    Priority priority;
    ColumnWidth column_width;
    Lines lines;
    Spacing spacing;
    Spacing tightest; /* to which the gaps that the user has not set may give way */
    /* A firm gap neither gives way nor grows with the boxes. One that the user has set is firm. */
    bool has_firm_rank_gap, has_firm_edge_gap;
    /* The user has set it, so direct lines keep it too. A gap that a bound makes firm is not given.
     */
    bool has_given_edge_gap, has_given_bundle_gap;
    Packing packing;
    RankBalance balance;
    bool ranks_globally; /* dot's `newrank`: no cluster is ranked by itself */
    bool even_ranks;     /* the rows of boxes are equally far apart, from centre to centre */
    bool keeps_origin;   /* in the route mode: the page is not moved to the origin */
    bool sideways;       /* the page shows x as its height */
    bool reversed;       /* the page shows the flow as running up, or to the left */
    double aspect;       /* the x over y to aim for */
    Size bound;          /* on the drawing: INFINITY for none, 0 for as small as it gets */
    Stretch stretch;
    Size page;        /* to stretch to */
    bool sketched;    /* stay close to the places and routes that the problem has */
    bool tidy_sketch; /* it is an orthogonal drawing, whose coordinates are exact */
    bool revises;     /* it is a drawing made with these settings, which only the edit may change */
    bool doubts_settings; /* it cannot name the settings it was made with, so it must show them */
    bool may_move;        /* in the route mode: boxes may leave their places */
    double effort;
    uint64_t seed;
    int threads;
} Options;

typedef enum {
    OUTLINE_BOX,         /* ports may spread from corner to corner */
    OUTLINE_ROUNDED_BOX, /* the same, but for ROUNDED_CORNER at each */
    OUTLINE_ROUND,       /* also for no outline: ports keep to the middle of a side */
    OUTLINE_DIAMOND,     /* ports belong at the four tips */
} Outline;

enum { ROUNDED_CORNER = 14 };

/* Where a sketch has the centre of a label or title, if it has that text at all. */
typedef struct {
    bool known;
    Point centre;
} TextPlace;

typedef struct {
    const char *name;
    Size size, xlabel;
    /* The part of `size`, on each side, that only a caption, a thick border or a margin takes. */
    Size overhang;
    Outline outline;
    int cluster;
    int rank_set;    /* or NONE */
    int group;       /* edges within a group are kept straight; 0 for none */
    bool ordered[2]; /* by EndIndex: edges that have this end here keep their input order */
    int sort_value;  /* its `sortv`, by which components are packed */
    bool is_table;   /* it shows rows one above the other, as a record or a table may */
    bool may_grow;
    bool invisible; /* nothing of it shows, not even an xlabel */
    bool pinned;    /* in the route mode: it keeps its place even where others may move */
    bool placed;
    Point place; /* of its centre, in a sketch or for the route mode */
    Size placed_size;
    TextPlace xlabel_place;
    bool has_lost_edge; /* the sketch has an edge here that the graph has not */
} Node;

typedef enum { TAIL, HEAD } EndIndex;

typedef struct {
    int node;
    unsigned sides; /* the side_bit of each side that a port allows; 0 without a port */
    Box area;       /* the port, from the node's centre */
    bool exact;     /* no other edge needs room at the port, so this one meets its very centre */
    int look;       /* only ends with the same number may share a trunk; it covers their labels */
    int trunk;      /* ends at a node with the same number share a trunk; 0 for none */
    int frame;      /* the cluster on whose frame the edge stops instead, or ROOT_CLUSTER */
    bool is_loose;  /* it means that cluster as a whole, so any node in it would do */
    Size arrow;     /* x across the edge, y along it */
    int label_text; /* ends whose labels read and look the same have the same number; else 0 */
    bool has_label_wish;
    double label_angle, label_distance; /* the wish: in radians from the edge, and in points */
} End;

enum { LABEL_PAD = 3 }; /* between a label and its edge */

/* LABEL_TAIL and LABEL_HEAD have the values of TAIL and HEAD. */
typedef enum { LABEL_TAIL, LABEL_HEAD, LABEL_MIDDLE, LABEL_EXTRA, LABEL_KINDS } LabelKind;

typedef struct {
    End end[2];
    Size label[LABEL_KINDS];
    int weight, minlen;
    int spread;       /* by how many points its paint is wider than a plain line, on each side */
    int stripe_reach; /* in points, from its middle to that of its outermost parallel colour */
    double radius;    /* in points, of its corners if it is orthogonal; 0 keeps them sharp */
    Lines lines;      /* those of the options, unless it lies in a cluster with other ones */
    bool constraint, invisible, straight;
    bool dashed; /* or dotted */
    bool flows;  /* in a class diagram: it must follow the flow */
    Path route;  /* in the sketch, if it is orthogonal there; else empty */
    Path line;   /* in the sketch, from tip to tip, if it is to be a direct line; else empty */
    bool line_is_curved; /* `line` is the control points of cubic curves, not corners */
    TextPlace label_place[LABEL_KINDS];
} Edge;

enum { ROOT_CLUSTER = 0 }; /* the page, which has no frame */

/* The options that a cluster may have of its own. It is then a nest: see nest/parts.h. */
typedef struct {
    Mode mode;
    Priority priority;
    ColumnWidth column_width;
    Lines lines;
    bool sideways, reversed;
} Manner;

/* Clusters are numbered in preorder, and each holds a node at some depth. */
typedef struct {
    int parent;
    int last; /* the last cluster nested in this one, or this one itself */
    int margin;
    Size title;
    Side title_side;
    int title_align;  /* along that side: -1 low, 0 centred, 1 high */
    bool title_stays; /* it cannot move aside for edges, so they must pass on its high side */
    int sort_value;
    Packing packing;   /* of its unconnected members, if that is `as_array` */
    Box place;         /* its frame in the input, or all zero */
    const Manner *own; /* or NULL, if it is drawn together with its parent */
    TextPlace title_place;
} Cluster;

typedef enum { RANK_SAME, RANK_MIN, RANK_SOURCE, RANK_MAX, RANK_SINK } RankKind;

/* Nodes that share a row. */
typedef struct {
    RankKind kind;
    int cluster;             /* whose first or last row is meant */
    int least_gap, most_gap; /* in place of the spacing's `node` and `most` */
} RankSet;

typedef struct {
    int node_count, edge_count, cluster_count, rank_set_count;
    const Node *nodes;
    const Edge *edges;
    const Cluster *clusters;
    const RankSet *rank_sets;
    Options options;
} Problem;

static inline EndIndex end_other(EndIndex end) { return end == TAIL ? HEAD : TAIL; }

/* The two ends of edge e are numbered 2e and 2e + 1. */
static inline const End *problem_end(const Problem *problem, int end) {
    return &problem->edges[end / 2].end[end % 2];
}

static inline bool edge_is_loop(const Edge *edge) {
    return edge->end[TAIL].node == edge->end[HEAD].node;
}

/* Both ends of such a loop stop at the same frame. */
static inline bool edge_loops_on_frame(const Edge *edge) {
    return edge_is_loop(edge) && edge->end[TAIL].frame != ROOT_CLUSTER;
}

static inline bool edge_has_labels(const Edge *edge) {
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        if (!size_is_empty(edge->label[kind]))
            return true;
    return false;
}

static inline bool edge_stops_at_frame(const Edge *edge) {
    return edge->end[TAIL].frame != ROOT_CLUSTER || edge->end[HEAD].frame != ROOT_CLUSTER;
}

/* Whether an end may meet that side of its node. */
static inline bool end_allows(const End *end, Side side) {
    return !end->sides || end->sides & side_bit(side);
}

/* Whether two ends at one node name the same port, or both name none. */
static inline bool ends_name_same_port(const End *a, const End *b) {
    return a->sides == b->sides && point_distance(box_centre(a->area), box_centre(b->area)) < 1;
}

static inline bool edges_share_node(const Edge *a, const Edge *b) {
    const int tail = a->end[TAIL].node, head = a->end[HEAD].node;
    return tail == b->end[TAIL].node || tail == b->end[HEAD].node || head == b->end[TAIL].node ||
           head == b->end[HEAD].node;
}

/* Whether two edges join the same two nodes, in either direction, and are no loops. */
static inline bool edges_are_parallel(const Edge *a, const Edge *b) {
    const Range first = range_between(a->end[TAIL].node, a->end[HEAD].node);
    const Range second = range_between(b->end[TAIL].node, b->end[HEAD].node);
    return first.low == second.low && first.high == second.high && first.low != first.high;
}

/* Whether `inner` is `outer` or lies in it. */
static inline bool cluster_holds(const Problem *problem, int outer, int inner) {
    return outer <= inner && inner <= problem->clusters[outer].last;
}

/* The innermost cluster that holds both. */
static inline int cluster_around(const Problem *problem, int a, int b) {
    while (!cluster_holds(problem, a, b))
        a = problem->clusters[a].parent;
    return a;
}

/* The innermost cluster that holds both ends of an edge. */
static inline int edge_home(const Problem *problem, const Edge *edge) {
    return cluster_around(problem, problem->nodes[edge->end[TAIL].node].cluster,
                          problem->nodes[edge->end[HEAD].node].cluster);
}

static inline Manner options_manner(const Options *options) {
    return (Manner){options->mode,  options->priority, options->column_width,
                    options->lines, options->sideways, options->reversed};
}

static inline void options_set_manner(Options *options, Manner manner) {
    options->mode = manner.mode;
    options->priority = manner.priority;
    options->column_width = manner.column_width;
    options->lines = manner.lines;
    options->sideways = manner.sideways;
    options->reversed = manner.reversed;
}

/* That of the innermost nest which is or holds a cluster, or else the page's. */
static inline Manner cluster_manner(const Problem *problem, int cluster) {
    while (cluster != ROOT_CLUSTER && !problem->clusters[cluster].own)
        cluster = problem->clusters[cluster].parent;
    return cluster == ROOT_CLUSTER ? options_manner(&problem->options)
                                   : *problem->clusters[cluster].own;
}

/* The heading of the flow where an edge lies, which a nest may have turned. */
static inline Side edge_flow_heading(const Problem *problem, const Edge *edge) {
    const Manner own = cluster_manner(problem, edge_home(problem, edge));
    return own.sideways == problem->options.sideways
               ? side_facing(Y, own.reversed == problem->options.reversed)
               : side_facing(X, !own.reversed);
}

/* How many of an edge's ends lie in a cluster. */
static inline int cluster_ends_held(const Problem *problem, int cluster, const Edge *edge) {
    return cluster_holds(problem, cluster, problem->nodes[edge->end[TAIL].node].cluster) +
           cluster_holds(problem, cluster, problem->nodes[edge->end[HEAD].node].cluster);
}

/* The gaps allowed between two nodes that are neighbours in a row; `high` is 0 for any. */
static inline Range gaps_in_row(const Problem *problem, int a, int b) {
    const int set = problem->nodes[a].rank_set;
    if (set == NONE || set != problem->nodes[b].rank_set)
        return (Range){problem->options.spacing.node, problem->options.spacing.most};
    return (Range){problem->rank_sets[set].least_gap, problem->rank_sets[set].most_gap};
}

/* By 2 * node + EndIndex: how many edges have that end at the node. */
static inline int *problem_degrees(Arena *arena, const Problem *problem) {
    int *degree = NEW(arena, int, 2 * problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        degree[2 * problem_end(problem, end)->node + end % 2]++;
    return degree;
}

static inline Buckets problem_ends_by_node(Arena *arena, const Problem *problem) {
    int *node = NEW(arena, int, 2 * problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        node[end] = problem_end(problem, end)->node;
    return buckets_by_key(arena, problem->node_count, node, 2 * problem->edge_count);
}

/* How far from the middle of a side free ports may lie, if the side runs `along` an axis and
 * reaches `extent` from there. They keep to the shape, and off its overhang. */
static inline int outline_reach(const Problem *problem, int node, Axis along, int extent) {
    extent = max_int(0, extent - (int)problem->nodes[node].overhang.on[along]);
    if (problem->nodes[node].outline == OUTLINE_BOX)
        return max_int(min_int(extent, 1), extent - problem->options.spacing.corner);
    if (problem->nodes[node].outline == OUTLINE_DIAMOND)
        return (extent + 1) / 2;
    const bool is_flat = problem->nodes[node].outline == OUTLINE_ROUNDED_BOX;
    return max_int((extent * 7 + 3) / 10, is_flat ? extent - ROUNDED_CORNER : 0);
}

/* Whether every box is bound to a column. */
static inline bool problem_has_strict_columns(const Problem *problem) {
    return problem->options.column_width <= COLUMNS_EQUAL;
}

static inline bool problem_fixes_places(const Problem *problem) {
    return problem->options.mode == MODE_ROUTE && !problem->options.may_move;
}

/* A loop on a frame needs its cluster drawn as a nest, which given places rule out. */
static inline bool problem_allows_frame_loops(const Problem *problem) {
    return problem->options.mode != MODE_ROUTE && !problem->options.sketched;
}
