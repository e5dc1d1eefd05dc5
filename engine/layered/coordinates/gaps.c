#include "layered/coordinates/gaps.h"

int gap_for_stop(const Shape *shape, int edge, Axis axis) {
    const Edge *own = &shape->topology->problem->edges[edge];
    int gap = 0;
    for (int end = TAIL; end <= HEAD; end++)
        if (own->end[end].frame != ROOT_CLUSTER)
            gap = max_int(gap, whole(greater(own->end[end].arrow.y, own->label[end].on[axis])));
    return gap;
}

/* Whether a piece has a label at its edge on that side. */
static bool shows_label(const Piece *piece, Side side) {
    return piece->kind == PIECE_LABEL ||
           (piece->kind == PIECE_VERTICAL && (side == SIDE_LEFT ? piece->left : piece->right) > 0);
}

/* What a wall asks for on its `side`, toward `other`. */
static int wall_gap(const Shape *shape, const Piece *wall, Side side, const Piece *other) {
    const Problem *problem = shape->topology->problem;
    const int c = wall_cluster(problem, wall->line);
    const Cluster *cluster = &problem->clusters[c];
    const int line_gap = max_int(FRAME_GAP, problem->options.spacing.edge);
    if (c == ROOT_CLUSTER)
        return 0;
    if (wall_side(problem, wall->line) == side) { /* outside */
        if (other->kind == PIECE_VERTICAL)
            return line_gap + gap_for_stop(shape, other->edge, X);
        const bool is_parent =
            other->kind == PIECE_WALL && wall_cluster(problem, other->line) == cluster->parent;
        return is_parent ? 0 : max_int(FRAME_GAP, problem->options.spacing.node * 2 / 3);
    }
    const int inside =
        other->kind == PIECE_VERTICAL ? max_int(cluster->margin, line_gap) : cluster->margin;
    const bool has_title =
        cluster->title_side == side_opposite(side) && !size_is_empty(cluster->title);
    return has_title ? 2 * half(cluster->title.x) + TITLE_PAD + max_int(inside, TITLE_PAD) : inside;
}

/* The room that the edges on the left or right side of a box need before anything else. A self-loop
 * needs more, to be read as one. */
static int side_port_gap(const Shape *shape, const Piece *piece, Side side) {
    if (piece->kind != PIECE_BOX)
        return 0;
    int gap = 0;
    FOR_BUCKET (p, shape->ports_at, SIDE_COUNT * piece->node + (int)side) {
        const Port *port = &shape->ports.at[p];
        const bool is_loop = shape->topology->loop_side[port->edge] != NONE;
        gap = max_int(gap, max_int(port_stretch(shape, port), is_loop ? LOOP_REACH : 0));
    }
    return gap;
}

static int spread_of(const Shape *shape, const Piece *piece) {
    return piece->kind == PIECE_VERTICAL ? shape->topology->problem->edges[piece->edge].spread : 0;
}

/* The gap that two pieces would keep if lines had no width and boxes no side ports. */
static int bare_gap(const Shape *shape, const Piece *left, const Piece *right) {
    const Problem *problem = shape->topology->problem;
    const Spacing spacing = problem->options.spacing;
    if (left->kind == PIECE_WALL || right->kind == PIECE_WALL)
        return max_int(left->kind == PIECE_WALL ? wall_gap(shape, left, SIDE_RIGHT, right) : 0,
                       right->kind == PIECE_WALL ? wall_gap(shape, right, SIDE_LEFT, left) : 0);
    const bool has_box = left->kind == PIECE_BOX || right->kind == PIECE_BOX;
    if (left->kind == PIECE_BOX && right->kind == PIECE_BOX)
        return gaps_in_row(problem, left->node, right->node).low;
    if (has_box && left->node == right->node)
        return LABEL_PAD + 1;
    if (shows_label(left, SIDE_RIGHT) || shows_label(right, SIDE_LEFT))
        return spacing.edge + LABEL_PAD + spacing.air;
    if (has_box)
        return max_int(spacing.edge, spacing.node / 2);
    const bool in_trunk = shape->trunk[left->edge] != NONE || shape->trunk[right->edge] != NONE;
    const int gap = shape_edge_gap(shape, left->edge, right->edge);
    return in_trunk || left->node != NONE || right->node != NONE ? max_int(spacing.edge, gap) : gap;
}

/* Two boxes face each other with side ports only if a flat edge joins them, which needs one stub
 * less. */
int gap_between(const Shape *shape, const Piece *left, const Piece *right) {
    const int after = side_port_gap(shape, left, SIDE_RIGHT);
    const int before = side_port_gap(shape, right, SIDE_LEFT);
    const int for_ports = after > 0 && before > 0 ? after + before - SIDE_STUB : after + before;
    const bool has_wall = left->kind == PIECE_WALL || right->kind == PIECE_WALL;
    const int air = has_wall ? shape->topology->problem->options.spacing.air
                             : 0; /* which would stretch a frame */
    return max_int(for_ports - air, bare_gap(shape, left, right)) + spread_of(shape, left) +
           spread_of(shape, right);
}

/* The free ports of a side that lead up all lie above those that lead down, so their verticals
 * never meet. */
static bool are_stacked(const Piece *a, const Piece *b) {
    return a->is_free && b->is_free && a->node == b->node && a->rises != b->rises;
}

int gap_neighbours(const Piece *piece, const Piece *on_left[2]) {
    const Piece *nearest = piece - 1;
    while (are_stacked(nearest, piece))
        nearest--;
    const Piece *next = nearest - nearest->is_free;
    while (next->is_free && next->node == nearest->node && !are_stacked(next, nearest))
        next--;
    on_left[0] = nearest;
    on_left[1] = next;
    return 1 + (are_stacked(next, nearest) && !are_stacked(next, piece));
}
