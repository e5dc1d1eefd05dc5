#include "nest/turning.h"

#include "model/clearances.h"

Point turning_point(Turning turning, Point p) {
    p.y = turning.from->reversed ? 0 - p.y : p.y;
    p = turning.from->sideways == turning.to->sideways ? p : xy(p.y, p.x);
    p.y = turning.to->reversed ? 0 - p.y : p.y;
    return p;
}

static Size turn_size(Turning turning, Size size) {
    return turning.from->sideways == turning.to->sideways ? size : xy(size.y, size.x);
}

static Box turn_box(Turning turning, Box box) {
    return box_spanning(turning_point(turning, box.low), turning_point(turning, box.high));
}

Side turning_side(Turning turning, Side side) {
    return heading_between(xy(0, 0), turning_point(turning, point_stepped(xy(0, 0), side, 1)));
}

/* A sketch holds the nest's nodes in their order, but not its routes. */
Options turning_options(const Options *parent, Manner manner) {
    Options own = *parent;
    options_set_manner(&own, manner);
    const Turning turning = {parent, &own};
    own.bound = turn_size(turning, parent->bound);
    for (int axis = X; axis <= Y; axis++) { /* edges of the parent may have to pass */
        const double room = own.bound.on[axis] - 2 * (FRAME_GAP + parent->spacing.edge);
        own.bound.on[axis] = room > 0 ? room : own.bound.on[axis];
    }
    own.aspect = own.sideways == parent->sideways ? parent->aspect : 1 / parent->aspect;
    own.sketched &= own.mode != MODE_FREE;
    own.tidy_sketch = own.revises = false;
    return own;
}

static void turn_node(Turning turning, Node *node) {
    node->size = turn_size(turning, node->size);
    node->xlabel = turn_size(turning, node->xlabel);
    node->overhang = turn_size(turning, node->overhang);
    node->place = turning_point(turning, node->place);
    node->placed_size = turn_size(turning, node->placed_size);
}

static void turn_edge(Turning turning, Edge *edge) {
    for (End *end = edge->end; end < edge->end + COUNT_OF(edge->end); end++) {
        const unsigned sides = end->sides;
        end->sides = 0;
        for (Side side = SIDE_TOP; side < SIDE_COUNT; side++)
            end->sides |= sides & side_bit(side) ? side_bit(turning_side(turning, side)) : 0;
        end->area = turn_box(turning, end->area);
    }
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        edge->label[kind] = turn_size(turning, edge->label[kind]);
    edge->route = (Path){0};
}

static void turn_cluster(Turning turning, Cluster *cluster) {
    const Point align =
        turning_point(turning, point_on(side_axis(cluster->title_side), 0, cluster->title_align));
    cluster->title_align = (int)(align.x + align.y);
    cluster->title_side = turning_side(turning, cluster->title_side);
    cluster->title = turn_size(turning, cluster->title);
    cluster->place = turn_box(turning, cluster->place);
}

Problem turning_problem(Arena *arena, const Problem *problem, const Options *to) {
    const Turning turning = {&problem->options, to};
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++)
        turn_node(turning, &nodes[v]);
    for (int e = 0; e < problem->edge_count; e++)
        turn_edge(turning, &edges[e]);
    for (int c = 1; c < problem->cluster_count; c++)
        turn_cluster(turning, &clusters[c]);
    Problem turned = *problem;
    turned.nodes = nodes;
    turned.edges = edges;
    turned.clusters = clusters;
    turned.options = *to;
    return turned;
}

static void turn_in_place(void *turning, Point *point) {
    *point = turning_point(*(const Turning *)turning, *point);
}

void turning_undo(Drawing *drawing, const Problem *turned, const Options *original) {
    Turning back = {&turned->options, original};
    drawing_visit_all(drawing, turned, turn_in_place, &back);
    for (int v = 0; v < turned->node_count; v++)
        drawing->nodes[v].size = turn_size(back, drawing->nodes[v].size);
    for (int c = 1; c < turned->cluster_count; c++)
        drawing->clusters[c].frame =
            box_spanning(drawing->clusters[c].frame.low, drawing->clusters[c].frame.high);
}
