#include "layered/shape/columns.h"

#include "model/quality.h"

#include <assert.h>
#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Topology *topology;
    const Problem *problem;
    Columns *columns;
    Spans spans;
    /* A line's variable is the first column that it takes. A line that takes none runs in the
     * gutter left of that column. */
    Separation *program;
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
                separation_require(assignment->program, lines.at[i - 1], lines.at[i],
                                   clearance(assignment, lines.at[i - 1], lines.at[i]));
            last_right[lines.at[i - 1]] = lines.at[i];
        }
    }
}

/* Draws b's centre to a's, as near as whole columns allow. */
static void attract(Assignment *assignment, int a, int b, int64_t weight) {
    const int excess = span_of(assignment, a) - span_of(assignment, b);
    if (excess % 2 == 0) {
        separation_pull(assignment->program, a, b, excess / 2, weight);
    } else {
        separation_prefer(assignment->program, a, b, (excess - 1) / 2, weight);
        separation_prefer(assignment->program, b, a, -(excess + 1) / 2, weight);
    }
}

/* Where a link can be straight, the last column of its length costs two bends too. */
static int64_t link_weight(const Assignment *assignment, int l, int64_t weight, int link_count) {
    const Link *link = &assignment->topology->links.at[l];
    if (link->rigid)
        return WEIGHT_STRAIGHT;
    if (assignment->spans.can_be_straight[l])
        return assignment->spans.is_short[link->edge]
                   ? COLUMN_STRAIGHT_SHORT_FACTOR * weight
                   : COLUMN_STRAIGHT_LONG_FACTOR * weight + COLUMN_STRAIGHT_LONG_BONUS;
    return link_count > 1 ? quality_share(weight, COLUMN_LONG_EDGE_PERCENT) : weight;
}

/* A vertical in a gutter is as near one column as the next, so an edge's two ends attract too. */
static void shorten_edges(Assignment *assignment) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const int first = topology->first_link[e], count = topology->first_link[e + 1] - first;
        const int64_t weight = quality_pull(topology->brief, e);
        if (count != 1 && !edge_is_loop(edge))
            attract(assignment, edge->end[TAIL].node, edge->end[HEAD].node,
                    count > 1 ? quality_share(weight, COLUMN_LONG_EDGE_PERCENT) : weight);
        for (int l = first; l < first + count; l++) {
            const Link *link = &topology->links.at[l];
            attract(assignment, link->line[TAIL], link->line[HEAD],
                    link_weight(assignment, l, weight, count));
        }
    }
    for (int v = 0; v < problem->node_count; v++)
        if (topology->stacked_on[v] != NONE)
            attract(assignment, topology->stacked_on[v], v, COLUMN_STACK);
}

/* Puts a price on the width of the page and of each cluster. */
static void narrow_frames(Assignment *assignment) {
    const Problem *problem = assignment->problem;
    const int per_ten_nodes = assignment->topology->is_plain ? COLUMN_PLAIN_PAGE_PER_TEN_NODES
                                                             : COLUMN_PAGE_PER_TEN_NODES;
    const int page_weight = per_ten_nodes * problem->node_count / 10 + 1;
    for (int c = 0; c < problem->cluster_count; c++)
        separation_pull(assignment->program, wall_line(problem, c, SIDE_LEFT),
                        wall_line(problem, c, SIDE_RIGHT), 0,
                        c == ROOT_CLUSTER ? page_weight : COLUMN_FRAME);
}

/* Holds the columns to their number, nodes to the columns that the search gave them, and
 * neighbours to their greatest gap. */
static void keep_within(Assignment *assignment, Allowance allowance) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    const int left = wall_line(problem, ROOT_CLUSTER, SIDE_LEFT);
    if (allowance.cells == CELLS_FOR_NONE && !topology->column)
        separation_prefer(assignment->program, wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT), left,
                          -allowance.most, WEIGHT_BOUND);
    for (int v = 0; topology->column && v < problem->node_count; v++)
        separation_pull(assignment->program, left, v, topology->column[v], WEIGHT_MOST_GAP);
    for (int p = 0; p < topology->neighbours.count; p++) {
        const Pair pair = topology->neighbours.at[p];
        const Range gaps = gaps_in_row(problem, pair.left, pair.right);
        const int empty =
            (int)(max_int(0, gaps.high - gaps.low) / (problem->nodes[pair.left].size.x + gaps.low));
        if (gaps.high > 0)
            separation_prefer(assignment->program, pair.right, pair.left,
                              -span_of(assignment, pair.left) - empty, WEIGHT_MOST_GAP);
    }
}

/* A vertical beside the column of one of its nodes will run in that column if no box is in its
 * way. */
static void find_free_cells(const Assignment *assignment) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    int *x = assignment->columns->rough_x;
    /* By line: the side_bit of each side on which a box is in the way. */
    unsigned *blocked = NEW(assignment->arena, unsigned, topology->spans.count);
    for (int row = 0; row < topology->row_count; row++) {
        const IntList lines = topology->rows[row];
        for (int pass = 0; pass < 2; pass++) {
            const Side side = pass == 0 ? SIDE_LEFT : SIDE_RIGHT;
            for (int i = 0, box = NONE; i < lines.count; i++) {
                const int line = lines.at[side == SIDE_LEFT ? i : lines.count - 1 - i];
                if (box != NONE && abs(x[box] - x[line]) <= span_of(assignment, box))
                    blocked[line] |= side_bit(side);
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
            !(blocked[vertical] & side_bit(x[node] < x[vertical] ? SIDE_LEFT : SIDE_RIGHT))) {
            x[vertical] = x[node];
            blocked[vertical] = side_bit(SIDE_LEFT) | side_bit(SIDE_RIGHT);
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
    if (problem->options.mode != MODE_ARGUMENT &&
        (!topology->column || !problem_has_strict_columns(problem)))
        columns->balances = siblings_balance(arena, topology, assignment.spans.of_line,
                                             separation_solve(assignment.program));
    const int *x = centring_solve(scratch, assignment.program, columns->balances.at,
                                  columns->balances.count, COLUMN_CENTRING);

    const int origin = x[wall_line(problem, ROOT_CLUSTER, SIDE_LEFT)];
    columns->count = x[wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT)] - origin;
    for (int line = 0; line < line_count; line++)
        columns->rough_x[line] = 2 * (x[line] - origin) + span_of(&assignment, line) - 1;
    for (int v = 0; v < problem->node_count; v++) {
        assert(x[v] >= origin && x[v] - origin + span_of(&assignment, v) <= columns->count);
        if (span_of(&assignment, v) == 1 && problem_has_strict_columns(problem))
            columns->of_node[v] = x[v] - origin;
    }
    find_free_cells(&assignment);
    arena_clear(scratch);
    return columns;
}
