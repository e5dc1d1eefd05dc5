/* A Graphviz graph, read as a problem for the engine. */
#pragma once

#include "base/diagnostics.h"
#include "frame.h"
#include "model/problem.h"
#include "read/attributes.h"
#include "table.h"

/* The arrays of Graphviz's objects run parallel to the problem's. A node's number is its ND_id. */
typedef struct {
    Arena *arena;
    graph_t *graph;
    Rankdir frame;
    Attributes attributes;
    Problem problem;
    node_t **nodes;
    edge_t **edges;
    int *leads;    /* by edge: another whose line stands for it too, or NONE */
    Table *tables; /* by node */
    Box *stops;    /* by edge end: see read_port */
    LIST(graph_t *) clusters;
    pointf bound; /* on the page as it is shown, and as the user gave it */
} Input;

/* The nodes must have their records. */
Input *input_read(Arena *arena, graph_t *graph, Diagnostics *diagnostics);

/* Each of these fills its part of the problem, and needs the parts before it. */
void read_options(Input *input);
void read_drawn_sizes(Input *input);
Node *read_nodes(Input *input);
Cluster *read_subgraphs(Input *input, Node *nodes);
Edge *read_edges(Input *input);
void read_opposites(Input *input, Edge *edges);
void read_concentrate(Input *input, Edge *edges);
void read_places(Input *input, Node *nodes, Cluster *clusters, Edge *edges);

/* Counts the blank margin round a table as overhang, so that free ends keep to the table. The
 * sizes stay, so this comes after the other overhangs have been added to them. */
void read_table_margins(const Input *input, Node *nodes);

Manner read_page_manner(Input *input);

/* Gives each cluster that is to be drawn differently from its parent a manner of its own. */
void read_cluster_manners(Input *input, Cluster *clusters);

/* The `pack` and `packmode` of the page or a cluster. It needs the spacing. */
Packing read_packing(const Input *input, graph_t *graph);

/* A gap in whole points, at least one. */
int read_gap(Input *input, graph_t *graph, Attribute attribute, int unset);

#define STOP_AT_OUTLINE ((Box){{{-INFINITY, -INFINITY}}, {{INFINITY, INFINITY}}})

/* Sets the sides and the area of an end from its port. A compass point on a cell may move along its
 * side by `leeway`. Returns the box, from the node's centre, at whose side the line is to stop. A
 * side at infinity stands for the node's outline. */
Box read_port(const Input *input, const port *given, double leeway, End *end);

/* Whether the style of an edge names this one. */
bool read_style(const Input *input, edge_t *edge, const char *style);

/* The width of the pen that draws a node or an edge. */
double read_pen(const Input *input, void *object);

/* What a thick border adds on each side of a node's box. It is nothing for a plain line. */
typedef struct {
    double room;    /* that is kept free for it, in whole points */
    double outline; /* how far outside the box this Graphviz has the outline, where edges end */
} Border;

Border read_border(const Input *input, node_t *node);

/* How many colours run side by side along an edge. */
int read_stripes(const Input *input, edge_t *edge);

/* The width of all of them together, where the edge is widest. */
double read_paint_width(const Input *input, edge_t *edge);

/* Whether an end stops at the outline, instead of going on to the centre of its port or node. */
bool read_clipping(Input *input, edge_t *edge, EndIndex end);

/* The room that the arrowhead at one end of an edge takes. */
Size read_arrow(Input *input, edge_t *edge, EndIndex end);

/* Whether that arrowhead is the hollow triangle of inheritance. */
bool read_triangle(Input *input, edge_t *edge, EndIndex end);

/* NULL if the edge has none of that kind. */
static inline textlabel_t *edge_label(edge_t *edge, LabelKind kind) {
    textlabel_t *const labels[] = {ED_tail_label(edge), ED_head_label(edge), ED_label(edge),
                                   ED_xlabel(edge)};
    return labels[kind];
}
