#include "layered/shape/columns.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Topology *topology;
    const Problem *problem;
    Columns *columns;
    Spans spans;
    /* A line's variable is the first column that it takes. A line that takes none runs in the
     * gutter left of that column. */
    Separation *grid;
} Assignment;

static int span_of(const Assignment *assignment, int line) {
    return assignment->spans.of_line[line];
}

/* How many columns a line keeps its right neighbour off. Verticals can share a cell. */
static int clearance(const Assignment *assignment, int left, int right) {
    const Problem *problem = assignment->problem;
    const bool verticals = !line_is_node(problem, left) && !line_is_node(problem, right);
    return verticals && span_of(assignment, right) > 0 && problem->options.mode != MODE_ARGUMENT
               ? 0
               : span_of(assignment, left);
}

static void keep_order(Assignment *assignment) {
    const Topology *topology = assignment->topology;
    int *last_right = ints_filled(assignment->arena, topology->spans.count, NONE);
    for (int row = 0; row < topology->row_count; row++) {
        const IntList lines = topology->rows[row];
        for (int i = 1; i < lines.count; i++) {
            if (last_right[lines.at[i - 1]] != lines.at[i])
                separation_require(assignment->grid, lines.at[i - 1], lines.at[i],
                                   clearance(assignment, lines.at[i - 1], lines.at[i]));
            last_right[lines.at[i - 1]] = lines.at[i];
        }
    }
}

/* Draws b's centre to `offset` columns right of a's, as near as whole columns allow. */
static void attract(Assignment *assignment, int a, int b, int offset, int64_t weight) {
    const int excess = span_of(assignment, a) - span_of(assignment, b) + 2 * offset;
    if (excess % 2 == 0) {
        separation_pull(assignment->grid, a, b, excess / 2, weight);
    } else {
        separation_prefer(assignment->grid, a, b, (excess - 1) / 2, weight);
        separation_prefer(assignment->grid, b, a, -(excess + 1) / 2, weight);
    }
}

/* -1 or 1 if a port allows only the left or the right side, else 0. */
static int lean_of(const End *end) {
    return (end->sides == side_bit(SIDE_RIGHT)) - (end->sides == side_bit(SIDE_LEFT));
}

/* Where a link can be straight, the last column of its length costs two bends too. */
static int64_t link_weight(const Assignment *assignment, int l, int64_t pull, int link_count) {
    const Link *link = &assignment->topology->links.at[l];
    if (link->rigid)
        return WEIGHT_STRAIGHT;
    if (assignment->spans.can_be_straight[l])
        return assignment->spans.is_short[link->edge] ? 6 * pull : 2 * pull + 4;
    return link_count > 1 ? pull / 2 + 1 : pull;
}

/* A vertical in a gutter is as near one column as the next, so an edge's two ends attract too. */
static void shorten_edges(Assignment *assignment) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const int first = topology->first_link[e], count = topology->first_link[e + 1] - first;
        const int64_t pull = edge_weight(problem, e);
        const int lean = sign_int(lean_of(&edge->end[TAIL]) - lean_of(&edge->end[HEAD]));
        if (count != 1 && !edge_is_loop(edge))
            attract(assignment, edge->end[TAIL].node, edge->end[HEAD].node, lean,
                    count > 1 ? pull / 2 + 1 : pull);
        for (int l = first; l < first + count; l++) {
            const Link *link = &topology->links.at[l];
            attract(assignment, link->line[TAIL], link->line[HEAD], count == 1 ? lean : 0,
                    link_weight(assignment, l, pull, count));
        }
    }
    for (int v = 0; v < problem->node_count; v++)
        if (topology->stacked_on[v] != NONE)
            attract(assignment, topology->stacked_on[v], v, 0, 64 * WEIGHT_EDGE);
}

/* A drawing without crossings may take more width, to centre its parents. */
static void narrow_frames(Assignment *assignment) {
    const Problem *problem = assignment->problem;
    const int page_pull =
        (assignment->topology->is_plain ? 1 : 4) * WEIGHT_EDGE * problem->node_count / 10 + 1;
    for (int c = 0; c < problem->cluster_count; c++)
        separation_pull(assignment->grid, wall_line(problem, c, SIDE_LEFT),
                        wall_line(problem, c, SIDE_RIGHT), 0,
                        c == ROOT_CLUSTER ? page_pull : WEIGHT_EDGE);
}

/* Holds the columns to their number, nodes to the columns that the search gave them, and
 * neighbours to their greatest gap. */
static void keep_within(Assignment *assignment, Allowance allowance) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    const int left = wall_line(problem, ROOT_CLUSTER, SIDE_LEFT);
    if (allowance.cells == CELLS_FOR_NONE && !topology->column)
        separation_prefer(assignment->grid, wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT), left,
                          -allowance.most, WEIGHT_BOUND);
    for (int v = 0; topology->column && v < problem->node_count; v++)
        separation_pull(assignment->grid, left, v, topology->column[v], WEIGHT_MOST_GAP);
    for (int p = 0; p < topology->neighbours.count; p++) {
        const Pair pair = topology->neighbours.at[p];
        const Range gaps = gaps_in_row(problem, pair.left, pair.right);
        const int empty =
            (int)(max_int(0, gaps.high - gaps.low) / (problem->nodes[pair.left].size.x + gaps.low));
        if (gaps.high > 0)
            separation_prefer(assignment->grid, pair.right, pair.left,
                              -span_of(assignment, pair.left) - empty, WEIGHT_MOST_GAP);
    }
}

/* A vertical beside the column of one of its nodes will run in that column if no box is in its way.
 */
static void find_free_cells(const Assignment *assignment) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    int *x = assignment->columns->rough_x;
    /* By line: 1 if a box is in the way on its left, plus 2 on its right. */
    int *blocked = NEW(assignment->arena, int, topology->spans.count);
    for (int row = 0; row < topology->row_count; row++) {
        const IntList lines = topology->rows[row];
        for (int side = 0; side < 2; side++) {
            for (int i = 0, box = NONE; i < lines.count; i++) {
                const int line = lines.at[side == 0 ? i : lines.count - 1 - i];
                if (box != NONE && abs(x[box] - x[line]) <= span_of(assignment, box))
                    blocked[line] |= 1 << side;
                box = span_of(assignment, line) > 0 ? line : box;
            }
        }
    }
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (link_at_end(topology, end) == NONE)
            continue;
        const int *line = topology->links.at[link_at_end(topology, end)].line;
        const int node = line[end % 2], vertical = line[1 - end % 2];
        if (span_of(assignment, vertical) == 0 && abs(x[node] - x[vertical]) == 1 &&
            !(blocked[vertical] & (x[node] < x[vertical] ? 1 : 2))) {
            x[vertical] = x[node];
            blocked[vertical] = 3;
        }
    }
}

Columns *columns_assign(Arena *arena, const Topology *topology, Allowance allowance) {
    const Problem *problem = topology->problem;
    const int line_count = topology->spans.count;
    Columns *columns = NEW(arena, Columns, 1);
    columns->of_node = ints_filled(arena, problem->node_count, NONE);
    columns->rough_x = NEW(arena, int, line_count);
    Arena *scratch = arena_child(arena);
    Assignment assignment = {arena,
                             topology,
                             problem,
                             columns,
                             spans_find(scratch, topology, allowance.cells),
                             separation_new(scratch, line_count)};
    keep_order(&assignment);
    shorten_edges(&assignment);
    narrow_frames(&assignment);
    keep_within(&assignment, allowance);
    if (problem->options.mode != MODE_ARGUMENT && !topology->column)
        columns->balances = siblings_balance(arena, topology, assignment.spans.of_line,
                                             separation_solve(assignment.grid));
    const int *x = centring_solve(scratch, assignment.grid, columns->balances.at,
                                  columns->balances.count, 18 * WEIGHT_EDGE);

    const int origin = x[wall_line(problem, ROOT_CLUSTER, SIDE_LEFT)];
    columns->count = x[wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT)] - origin;
    for (int line = 0; line < line_count; line++)
        columns->rough_x[line] = 2 * (x[line] - origin) + span_of(&assignment, line) - 1;
    for (int v = 0; v < problem->node_count; v++)
        if (span_of(&assignment, v) == 1 && problem->options.column_width != COLUMNS_NONE)
            columns->of_node[v] = x[v] - origin;
    find_free_cells(&assignment);
    arena_clear(scratch);
    return columns;
}
