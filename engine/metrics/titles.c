#include "metrics/titles.h"

#include "metrics/gaps.h"

#include <stdlib.h>

static int clearance(const Cluster *cluster) { return half(cluster->title.x) + FRAME_GAP; }

static int wanted_x(const Model *model, int c) {
    const Problem *problem = model->shape->topology->problem;
    const Cluster *cluster = &problem->clusters[c];
    const int left = model->x[wall_line(problem, c, SIDE_LEFT)];
    const int right = model->x[wall_line(problem, c, SIDE_RIGHT)];
    if (side_axis(cluster->title_side) == X)
        return cluster->title_side == SIDE_LEFT ? left + TITLE_PAD + half(cluster->title.x)
                                                : right - TITLE_PAD - half(cluster->title.x);
    if (cluster->title_align == 0)
        return (left + right) / 2;
    return cluster->title_align < 0 ? left + clearance(cluster) : right - clearance(cluster);
}

/* Whether an edge stops at this cluster's frame or at one further out. */
static bool stops_outside(const Shape *shape, int edge, int cluster) {
    const Problem *problem = shape->topology->problem;
    for (int end = 2 * edge; end <= 2 * edge + 1; end++)
        if (shape->stops_at_frame[end] &&
            cluster_holds(problem, problem_end(problem, end)->frame, cluster))
            return true;
    return false;
}

/* The walls, and between them the verticals that cross the title's side of the frame. */
static IntList posts_of(const Model *model, int c) {
    const Shape *shape = model->shape;
    const Problem *problem = shape->topology->problem;
    const Side side = problem->clusters[c].title_side;
    const int left = wall_line(problem, c, SIDE_LEFT), right = wall_line(problem, c, SIDE_RIGHT);
    const Range rows = shape->topology->spans.at[left];
    const Piece *piece = shape->rows[side == SIDE_TOP ? rows.low : rows.high].at;
    while (piece->line != left)
        piece++;
    IntList posts = {0};
    PUSH(model->arena, posts, left);
    for (; piece->line != right; piece++) {
        if (piece->kind == PIECE_LANE && shape->topology->ear_side[piece->edge] == NONE &&
            (piece->node != NONE || !stops_outside(shape, piece->edge, c)))
            PUSH(model->arena, posts, piece->line);
        if (piece->kind == PIECE_BOX)
            FOR_BUCKET (p, shape->ports_at, SIDE_COUNT * piece->node + (int)side)
                if (shape->ports.at[p].edge_count > 1 ||
                    !stops_outside(shape, shape->ports.at[p].edge, c))
                    PUSH(model->arena, posts, shape->ports.at[p].line);
    }
    PUSH(model->arena, posts, right);
    return posts;
}

static Berth choose_berth(const Model *model, const int *node_of, int c) {
    const Cluster *cluster = &model->shape->topology->problem->clusters[c];
    const IntList posts = posts_of(model, c);
    const int wanted = wanted_x(model, c), reach = clearance(cluster);
    Berth best = {0};
    int64_t least = INT64_MAX;
    for (int i = 1; i < posts.count; i++) {
        const Berth berth = {posts.at[i - 1], posts.at[i]};
        const int low = model->x[berth.left] + reach, high = model->x[berth.right] - reach;
        const int shortage = max_int(0, low - high);
        const int64_t cost =
            4 * (int64_t)shortage +
            abs(wanted - (shortage > 0 ? (low + high) / 2 : clamp_int(wanted, low, high)));
        const bool one_node =
            node_of[berth.left] != NONE && node_of[berth.left] == node_of[berth.right];
        if (cost < least && !(one_node && shortage > 0)) {
            least = cost;
            best = berth;
        }
    }
    return best;
}

Berth *titles_make_room(Model *model) {
    const Shape *shape = model->shape;
    const Problem *problem = shape->topology->problem;
    Berth *berths = NEW(model->arena, Berth, problem->cluster_count);
    if (problem->cluster_count == 1)
        return berths;
    int *node_of = ints_filled(model->arena, shape->line_count, NONE);
    for (int p = 0; p < shape->ports.count; p++)
        if (side_axis(shape->ports.at[p].side) == Y)
            node_of[shape->ports.at[p].line] = shape->ports.at[p].node;
    for (int c = 1; c < problem->cluster_count; c++) {
        const Cluster *cluster = &problem->clusters[c];
        if (size_is_empty(cluster->title) || side_axis(cluster->title_side) == X)
            continue;
        berths[c] = choose_berth(model, node_of, c);
        model_prefer(model, berths[c].left, berths[c].right, 2 * clearance(cluster),
                     WEIGHT_OVERRIDING);
    }
    model_solve(model);
    return berths;
}

int *titles_place(Arena *arena, const Model *model, const Berth *berths) {
    const Problem *problem = model->shape->topology->problem;
    int *x = NEW(arena, int, problem->cluster_count);
    for (int c = 1; c < problem->cluster_count; c++) {
        const int reach = clearance(&problem->clusters[c]);
        x[c] = wanted_x(model, c);
        if (berths[c].left != berths[c].right)
            x[c] = clamp_int(x[c], model->x[berths[c].left] + reach,
                             model->x[berths[c].right] - reach);
    }
    return x;
}
