#include "layered/coordinates/gaps.h"

int gap_for_stop(const Shape *shape, int edge) {
    int gap = 0;
    for (int end = 2 * edge; end <= 2 * edge + 1; end++)
        if (shape->stops_at_frame[end])
            gap = max_int(gap, whole(problem_end(shape->topology->problem, end)->arrow.y));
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
            return line_gap + gap_for_stop(shape, other->edge);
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

/* The gap between a box and the nearest of its own verticals and labels. */
static int side_port_gap(const Shape *shape, int node, Side side) {
    int gap = LABEL_PAD + 1;
    FOR_BUCKET (port, shape->ports_at, SIDE_COUNT * node + (int)side)
        gap = max_int(gap, port_stretch(&shape->ports.at[port]));
    return gap;
}

/* Room for the arrowheads of edges that run straight across from one box to the next. */
static int across_gap(const Shape *shape, const Piece *piece, Side side) {
    if (piece->kind != PIECE_BOX)
        return 0;
    int gap = 0;
    FOR_BUCKET (port, shape->ports_at, SIDE_COUNT * piece->node + (int)side)
        if (shape->topology->across[shape->ports.at[port].edge])
            gap = max_int(gap, port_stretch(&shape->ports.at[port]));
    return gap;
}

int gap_between(const Shape *shape, const Piece *left, const Piece *right) {
    const Problem *problem = shape->topology->problem;
    const Spacing spacing = problem->options.spacing;
    const int across = across_gap(shape, left, SIDE_RIGHT) + across_gap(shape, right, SIDE_LEFT);
    if (left->kind == PIECE_WALL || right->kind == PIECE_WALL)
        return max_int(
            across,
            max_int(left->kind == PIECE_WALL ? wall_gap(shape, left, SIDE_RIGHT, right) : 0,
                    right->kind == PIECE_WALL ? wall_gap(shape, right, SIDE_LEFT, left) : 0));
    if (left->kind == PIECE_BOX && right->kind == PIECE_BOX)
        return max_int(across, gaps_in_row(problem, left->node, right->node).low);
    if (left->node == right->node && (left->kind == PIECE_BOX || right->kind == PIECE_BOX))
        return side_port_gap(shape, left->node, left->kind == PIECE_BOX ? SIDE_RIGHT : SIDE_LEFT);
    if (shows_label(left, SIDE_RIGHT) || shows_label(right, SIDE_LEFT))
        return max_int(across, spacing.edge + LABEL_PAD);
    if (left->kind == PIECE_BOX || right->kind == PIECE_BOX)
        return max_int(across, max_int(spacing.edge, spacing.node / 2));
    const bool in_trunk = shape->trunk[left->edge] != NONE || shape->trunk[right->edge] != NONE;
    return in_trunk || left->node != NONE || right->node != NONE
               ? spacing.edge
               : shape_edge_gap(problem, left->edge, right->edge);
}
