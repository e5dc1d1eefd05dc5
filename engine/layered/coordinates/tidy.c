#include "layered/coordinates/tidy.h"

#include "layered/coordinates/gaps.h"
#include "model/quality.h"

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
