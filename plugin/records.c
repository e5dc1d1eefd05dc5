#include "records.h"

#include "frame.h"

#include "table.h"
#include <stdio.h>
#include <stdlib.h>

static void bind_as_given(node_t *node) {
    agbindrec(node, "Agnodeinfo_t", sizeof(Agnodeinfo_t), true);
    common_init_node(node);
    gv_nodesize(node, GD_flip(agraphof(node)));
}

/* Whether all that shows of a node is its table, though its shape is larger than a box round that.
 * Files get this by setting penwidth=0 on the default ellipse. */
static bool is_table_in_unpainted_shape(node_t *node) {
    if (!ND_label(node)->html || shapeOf(node) != SH_POLY)
        return false;
    return ((const polygon_t *)ND_shape_info(node))->sides <= 2 && shape_is_unpainted(node);
}

/* An unpainted shape would keep end labels and neighbours far from its table, so it becomes a box.
 * The attribute changes only for as long as that takes. */
static void bind_node(node_t *node) {
    bind_as_given(node);
    if (!is_table_in_unpainted_shape(node))
        return;
    if (!N_shape)
        N_shape = agattr(agroot(node), AGNODE, "shape", "");
    char given[32];
    (void)snprintf(given, sizeof given, "%s", agxget(node, N_shape));
    agxset(node, N_shape, "box");
    gv_cleanup_node(node);
    bind_as_given(node);
    agxset(node, N_shape, given);
}

void records_bind_nodes(graph_t *graph) {
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        bind_node(node);
}

void records_bind_edge(edge_t *edge) {
    agbindrec(edge, "Agedgeinfo_t", sizeof(Agedgeinfo_t), true);
    common_init_edge(edge);
}

void records_bind_cluster(graph_t *cluster) {
    agbindrec(cluster, "Agraphinfo_t", sizeof(Agraphinfo_t), true);
    do_graph_label(cluster);
}

/* Drops the pointers into a node's shape and label, which are about to be freed. Ports have one to
 * their cell. Older releases of Graphviz also remember the last polygon in which they have tested a
 * point, until they are asked without a context.
 */
static void forget_shape(node_t *node) {
    graph_t *root = agroot(node);
    for (edge_t *edge = agfstedge(root, node); edge; edge = agnxtedge(root, edge, node)) {
        if (!aggetrec(edge, "Agedgeinfo_t", false))
            continue;
        if (agtail(edge) == node)
            ED_tail_port(edge).bp = NULL;
        if (aghead(edge) == node)
            ED_head_port(edge).bp = NULL;
    }
    if (shapeOf(node) == SH_POLY)
        ND_shape(node)->fns->insidefn(NULL, (pointf){0, 0});
}

/* Graphviz sizes a shape by attributes alone, so they change for as long as that takes. */
void records_ask_for_size(node_t *node, Size size) {
    graph_t *root = agroot(node);
    const Size wanted = frame_size(frame_of(root), (pointf){size.x, size.y});
    Agsym_t **symbols[] = {&N_width, &N_height};
    char *names[] = {"width", "height"}, given[2][32];
    for (int axis = X; axis <= Y; axis++) {
        char inches[32];
        (void)snprintf(inches, sizeof inches, "%.8g", PS2INCH(wanted.on[axis]));
        if (!*symbols[axis])
            *symbols[axis] = agattr(root, AGNODE, names[axis], "");
        (void)snprintf(given[axis], sizeof given[axis], "%s", agxget(node, *symbols[axis]));
        agxset(node, *symbols[axis], inches);
    }
    const int id = ND_id(node);
    forget_shape(node);
    gv_cleanup_node(node);
    bind_node(node);
    ND_id(node) = id;
    for (int axis = X; axis <= Y; axis++)
        agxset(node, *symbols[axis], given[axis]);
}

/* The attributes size the innermost border, and Graphviz adds the others round it. What those take
 * depends on the angles of the shape, so it is measured. */
void records_enlarge_node(node_t *node, Size size) {
    records_ask_for_size(node, size);
    if (shapeOf(node) != SH_POLY || ((const polygon_t *)ND_shape_info(node))->peripheries < 2)
        return;
    const Size outer = xy(ND_lw(node) + ND_rw(node), ND_ht(node));
    records_ask_for_size(node, point_subtract(size, point_subtract(outer, size)));
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds the depth. */
static void release_clusters(graph_t *graph) {
    for (graph_t *sub = agfstsubg(graph); sub; sub = agnxtsubg(sub)) {
        release_clusters(sub);
        if (aggetrec(sub, "Agraphinfo_t", false)) {
            free(GD_clust(sub));
            free_label(GD_label(sub));
            agdelrec(sub, "Agraphinfo_t");
        }
    }
}

void records_release(graph_t *graph) {
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            gv_cleanup_edge(edge);
        gv_cleanup_node(node);
    }
    release_clusters(graph);
    free(GD_clust(graph));
    GD_clust(graph) = NULL;
    GD_n_cluster(graph) = 0;
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds the depth. */
static void drop_subgraph_records(graph_t *graph) {
    for (graph_t *sub = agfstsubg(graph); sub; sub = agnxtsubg(sub)) {
        drop_subgraph_records(sub);
        if (aggetrec(sub, "Agraphinfo_t", false))
            agdelrec(sub, "Agraphinfo_t");
    }
}

/* In Graphviz 2.42, osage forgets them. */
static void release_remaining_edges(graph_t *graph) {
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            if (aggetrec(edge, "Agedgeinfo_t", false))
                gv_cleanup_edge(edge);
}

/* An engine's cleanup expects that the graph's own record goes next. So it may free what Graphviz
 * has just put there for the new layout, or the record itself, and it may leave dangling pointers
 * in the records of subgraphs. */
void records_release_earlier(graph_t *graph) {
    if (!GD_cleanup(graph))
        return;
    Agraphinfo_t kept = *(Agraphinfo_t *)AGDATA(graph);
    GD_drawing(graph) = NULL;
    GD_label(graph) = NULL;
    GD_cleanup(graph)(graph);
    release_remaining_edges(graph);
    drop_subgraph_records(graph);
    Agraphinfo_t *record = agbindrec(graph, "Agraphinfo_t", sizeof *record, true);
    kept.hdr = record->hdr;
    *record = kept;
    GD_cleanup(graph) = NULL;
    GD_clust(graph) = NULL;
    GD_n_cluster(graph) = 0;
}
