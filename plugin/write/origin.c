#include "write/origin.h"

#include "read/input.h"

pointf origin_find_landmark(graph_t *graph) {
    const pointf at = ND_coord(agfstnode(graph));
    const Rankdir frame = frame_of(graph);
    if (frame_is_sideways(frame))
        return (pointf){frame == GV_LR ? -at.y : at.y, at.x};
    return (pointf){at.x, frame == GV_TB ? at.y : -at.y};
}

static void shift(pointf *point, pointf by) { *point = (pointf){point->x + by.x, point->y + by.y}; }

static void shift_label(textlabel_t *label, pointf by) {
    if (label)
        shift(&label->pos, by);
}

static void shift_edge(edge_t *edge, pointf by) {
    splines *route = ED_spl(edge);
    if (!route)
        return;
    for (bezier *curve = route->list; curve < route->list + route->size; curve++) {
        for (pointf *point = curve->list; point < curve->list + curve->size; point++)
            shift(point, by);
        shift(&curve->sp, by);
        shift(&curve->ep, by);
    }
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        shift_label(edge_label(edge, (LabelKind)kind), by);
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds the depth */
static void shift_frames(graph_t *graph, pointf by) {
    shift(&GD_bb(graph).LL, by);
    shift(&GD_bb(graph).UR, by);
    shift_label(GD_label(graph), by);
    for (int c = 1; c <= GD_n_cluster(graph); c++)
        shift_frames(GD_clust(graph)[c], by);
}

void origin_restore(graph_t *graph, pointf landmark) {
    const pointf now = ND_coord(agfstnode(graph));
    const pointf by = {landmark.x - now.x, landmark.y - now.y};
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        shift(&ND_coord(node), by);
        shift_label(ND_xlabel(node), by);
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            shift_edge(edge, by);
    }
    shift_frames(graph, by);
}
