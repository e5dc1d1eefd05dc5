#include "layered/coordinates/tidy.h"

#include "base/skyline.h"
#include "layered/coordinates/gaps.h"
#include "model/quality.h"
#include <stdlib.h>

void tidy_columns(XProgram *program) {
    const Problem *problem = program->shape->topology->problem;
    const int n = problem->node_count,
              reach = quality_step(problem) * X_NEARLY_IN_LINE_PERCENT / 100;
    int64_t *key = NEW(program->arena, int64_t, n);
    for (int v = 0; v < n; v++)
        key[v] = key_pair(program->shape->topology->node_row[v] / ROWS_IN_VIEW, program->x[v]);
    const int *order = order_by_key(program->arena, n, key);
    for (int i = 1, first = order[0]; i < n; i++) {
        if (key[order[i]] - key[first] > reach)
            first = order[i];
        else
            x_program_pull(program, order[i - 1], order[i], 0, X_IN_LINE);
    }
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        const int offset = abs(program->x[ends[TAIL].node] - program->x[ends[HEAD].node]);
        if (program->shape->topology->brief->on_spine[e] && offset > 0 && offset <= reach &&
            !ends[TAIL].sides && !ends[HEAD].sides)
            x_program_pull(program, ends[TAIL].node, ends[HEAD].node, 0, X_SPINE_IN_LINE);
    }
    x_program_solve(program);
}

static Range frame_rows(const Topology *topology, int cluster) {
    return topology->spans.at[wall_line(topology->problem, cluster, SIDE_LEFT)];
}

static Range frame_x(const XProgram *program, int cluster) {
    const Problem *problem = program->shape->topology->problem;
    return (Range){program->x[wall_line(problem, cluster, SIDE_LEFT)],
                   program->x[wall_line(problem, cluster, SIDE_RIGHT)]};
}

/* Frames are laid on a skyline from the top down, so each meets those right above it. */
void tidy_frames(XProgram *program) {
    const Topology *topology = program->shape->topology;
    const Problem *problem = topology->problem;
    if (problem->cluster_count < 3)
        return;
    int64_t *key = NEW(program->arena, int64_t, problem->cluster_count);
    for (int c = 0; c < problem->cluster_count; c++)
        key[c] = key_pair(problem->clusters[c].parent, frame_rows(topology, c).low);
    const int *order = order_by_key(program->arena, problem->cluster_count, key);
    const int reach = quality_step(problem);
    Skyline skyline = {.arena = program->arena};
    for (int i = 1; i < problem->cluster_count; i++) {
        const int c = order[i];
        if (problem->clusters[c].parent != problem->clusters[order[i - 1]].parent)
            skyline_clear(&skyline);
        const IntList above =
            skyline_cover(&skyline, frame_x(program, c).low, frame_x(program, c).high, c);
        for (int k = 0; k < 2 * above.count; k++) {
            const Side side = side_facing(X, k % 2);
            const int upper = wall_line(problem, above.at[k / 2], side),
                      own = wall_line(problem, c, side);
            x_program_pull(program, upper, own, 0,
                           abs(program->x[upper] - program->x[own]) <= reach ? X_FLUSH_FRAMES
                                                                             : X_STACKED_FRAMES);
        }
    }
    x_program_solve(program);
}

/* The first points of more room are worth most, so neighbouring gaps share what there is. */
void tidy_gaps(XProgram *program) {
    const Shape *shape = program->shape;
    const Problem *problem = shape->topology->problem;
    for (int v = 1; v < problem->node_count; v++)
        x_program_pull(program, 0, v, program->x[v] - program->x[0], X_BOX_STAYS);
    int *last_right = ints_filled(program->arena, shape->line_count, NONE);
    for (int row = 0; row < shape->topology->row_count; row++) {
        for (int i = 2; i + 1 < shape->rows[row].count; i++) {
            const Piece *right = &shape->rows[row].at[i], *neighbours[2];
            gap_neighbours(right, neighbours);
            const Piece *left = neighbours[0];
            const bool has_line = left->kind == PIECE_VERTICAL || right->kind == PIECE_VERTICAL;
            if (!has_line || last_right[left->line] == right->line)
                continue;
            last_right[left->line] = right->line;
            const int least = gap_between(shape, left, right);
            for (int tier = 1; tier <= 2; tier++)
                if (least < ROOMY_GAP)
                    x_program_prefer(program, left->line, right->line,
                                     left->right + right->left + least +
                                         (ROOMY_GAP - least) * tier / 2,
                                     X_ROOMY_GAP);
        }
    }
    x_program_solve(program);
}
