/* Everything that needs room in a row, and where each edge meets its nodes.
 *
 * The shape adds lines to the topology's: one for each port, and one for each label that has no
 * vertical to stand beside. Its links join ports and verticals, never nodes. */
#pragma once

#include "layered/shape/columns.h"
#include "layered/shape/port_plan.h"
#include "model/clearances.h"

/* Where one edge, or a trunk of several, meets a node. On the left or right side its line is the
 * vertical in which it goes on beside the node, and `offset` is a fixed y. */
typedef struct {
    int node;
    Side side;
    int line;
    int offset;  /* from the node's centre, along the side: the place that it prefers */
    Range range; /* of the offsets that it may take */
    int edge;    /* the first */
    int edge_count;
    Size arrow;    /* the largest */
    Size label;    /* the largest head or tail label there */
    int pitch;     /* the largest: see port_pitch */
    bool on_spine; /* its edge asks for the very middle of the side */
} Port;

typedef enum { PIECE_BOX, PIECE_VERTICAL, PIECE_LABEL, PIECE_WALL } PieceKind;

/* One thing in a row. */
typedef struct {
    PieceKind kind;
    int line;
    int left, right; /* how far it reaches from its line */
    int edge;        /* of a vertical or an edge's label, else NONE */
    int node;        /* that it is or stands beside, else NONE */
    int passes;      /* the lines of the topology between it and that node */
    bool rises;      /* a vertical beside a node that leads up from there */
    bool is_free;    /* such a vertical that starts at a free port */
} Piece;

typedef LIST(Piece) Pieces;

typedef struct {
    int edge; /* NONE for a node's xlabel */
    LabelKind kind;
    Size size;
    int row, line;
    int x_offset; /* of its centre, from the line */
    int node;     /* whose y it follows; NONE beside a vertical, where it may slide */
    int y_offset;
} Label;

typedef struct {
    const Topology *topology;
    const Columns *columns;
    const PortPlan *plan;
    int line_count;
    Pieces *rows;
    Link *links; /* as in the topology, with ports for nodes */
    LIST(Port) ports;
    int *port_of_end; /* NONE on an invisible edge */
    Buckets ports_at; /* by SIDE_COUNT * node + side, in order along the side */
    LIST(Label) labels;
    int *trunk; /* by edge: the port whose other edges it may run together with, or NONE */
} Shape;

/* Adds a port without edges, on a line of its own; returns its number. */
int port_add(Arena *arena, Shape *shape, int node, Side side);

/* Attaches an edge end to a port. */
void port_attach(Shape *shape, int port, int end);

/* The least gap between two edges that run side by side. */
int shape_edge_gap(const Shape *shape, int a, int b);

static inline const Port *shape_port(const Shape *shape, int end) {
    return &shape->ports.at[shape->port_of_end[end]];
}

static inline int shape_half(const Shape *shape, int node, Axis axis) {
    return half(shape->topology->problem->nodes[node].size.on[axis]);
}

/* The gap between two neighbouring ports that keeps their lines and arrowheads apart. */
static inline int ports_pitch(const Port *a, const Port *b) {
    return (a->pitch + b->pitch + 1) / 2;
}

/* How long an edge must run straight out of a port, for its arrowhead and its end label. */
static inline int port_stretch(const Shape *shape, const Port *port) {
    const Axis axis = side_axis(port->side);
    const int label =
        size_is_empty(port->label) ? 0 : whole(port->label.on[axis]) + LABEL_PAD + STUB;
    return max_int(label, stub_length(shape->topology->problem, axis, port->arrow.y));
}

static inline bool end_stops_at_frame(const Problem *problem, int end) {
    return problem_end(problem, end)->frame != ROOT_CLUSTER;
}
