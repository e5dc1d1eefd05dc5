#include "layered/coordinates/titles.h"

#include "layered/coordinates/gaps.h"
#include "model/quality.h"

#include <stdlib.h>

static int clearance(const Cluster *cluster) { return half(cluster->title.x) + FRAME_GAP; }

static int wanted_x(const XProgram *program, int c) {
    const Problem *problem = program->shape->topology->problem;
    const Cluster *cluster = &problem->clusters[c];
    const int left = program->x[wall_line(problem, c, SIDE_LEFT)];
    const int right = program->x[wall_line(problem, c, SIDE_RIGHT)];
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
        if (end_stops_at_frame(shape->topology->problem, end) &&
            cluster_holds(problem, problem_end(problem, end)->frame, cluster))
            return true;
    return false;
}

/* The walls, and between them the verticals that cross the title's side of the frame. */
static IntList dividers_of(const XProgram *program, int c) {
    const Shape *shape = program->shape;
    const Problem *problem = shape->topology->problem;
    const Side side = problem->clusters[c].title_side;
    const int left = wall_line(problem, c, SIDE_LEFT), right = wall_line(problem, c, SIDE_RIGHT);
    const Range rows = shape->topology->spans.at[left];
    const Piece *piece = shape->rows[side == SIDE_TOP ? rows.low : rows.high].at;
    while (piece->line != left)
        piece++;
    IntList dividers = {0};
    PUSH(program->arena, dividers, left);
    for (; piece->line != right; piece++) {
        if (piece->kind == PIECE_VERTICAL && shape->topology->loop_side[piece->edge] == NONE &&
            (piece->node == NONE ? !stops_outside(shape, piece->edge, c)
                                 : piece->rises == (side == SIDE_TOP)))
            PUSH(program->arena, dividers, piece->line);
        if (piece->kind == PIECE_BOX)
            FOR_BUCKET (p, shape->ports_at, SIDE_COUNT * piece->node + (int)side)
                if (shape->ports.at[p].edge_count > 1 ||
                    !stops_outside(shape, shape->ports.at[p].edge, c))
                    PUSH(program->arena, dividers, shape->ports.at[p].line);
    }
    PUSH(program->arena, dividers, right);
    return dividers;
}

static TitleSlot choose_slot(const XProgram *program, const int *node_of, int c) {
    const Cluster *cluster = &program->shape->topology->problem->clusters[c];
    const IntList dividers = dividers_of(program, c);
    const int wanted = wanted_x(program, c), reach = clearance(cluster);
    TitleSlot best = {0};
    int64_t least = INT64_MAX;
    for (int i = 1; i < (cluster->title_stays ? 2 : dividers.count); i++) {
        const TitleSlot slot = {dividers.at[i - 1], dividers.at[i]};
        const int low = program->x[slot.left] + reach, high = program->x[slot.right] - reach;
        const int shortage = max_int(0, low - high);
        const int64_t cost =
            TITLE_SHORTAGE * (int64_t)shortage +
            abs(wanted - (shortage > 0 ? (low + high) / 2 : clamp_int(wanted, low, high)));
        const bool one_node =
            node_of[slot.left] != NONE && node_of[slot.left] == node_of[slot.right];
        if (cost < least && !(one_node && shortage > 0)) {
            least = cost;
            best = slot;
        }
    }
    return best;
}

TitleSlot *titles_make_room(XProgram *program) {
    const Shape *shape = program->shape;
    const Problem *problem = shape->topology->problem;
    TitleSlot *slots = NEW(program->arena, TitleSlot, problem->cluster_count);
    if (problem->cluster_count == 1)
        return slots;
    int *node_of = ints_filled(program->arena, shape->line_count, NONE);
    for (int p = 0; p < shape->ports.count; p++)
        if (side_axis(shape->ports.at[p].side) == Y)
            node_of[shape->ports.at[p].line] = shape->ports.at[p].node;
    for (int c = 1; c < problem->cluster_count; c++) {
        const Cluster *cluster = &problem->clusters[c];
        if (size_is_empty(cluster->title) || side_axis(cluster->title_side) == X)
            continue;
        slots[c] = choose_slot(program, node_of, c);
        x_program_prefer(program, slots[c].left, slots[c].right, 2 * clearance(cluster),
                         WEIGHT_OVERRIDING);
    }
    x_program_solve(program);
    return slots;
}

int *titles_place(Arena *arena, const XProgram *program, const TitleSlot *slots) {
    const Problem *problem = program->shape->topology->problem;
    int *x = NEW(arena, int, problem->cluster_count);
    for (int c = 1; c < problem->cluster_count; c++) {
        const int reach = clearance(&problem->clusters[c]);
        x[c] = wanted_x(program, c);
        if (slots[c].left != slots[c].right)
            x[c] = clamp_int(x[c], program->x[slots[c].left] + reach,
                             program->x[slots[c].right] - reach);
    }
    return x;
}
