#include "shape/columns.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Topology *topology;
    const Problem *problem;
    Columns *columns;
    /* A line's variable is the first column that it takes, and `span` is how many. A line that
     * takes none runs in the gutter left of that column. */
    Separation *grid;
    int *span;
    bool *can_be_straight; /* by link */
    bool *is_short;        /* by edge: it passes no row of boxes */
} Assignment;

int64_t edge_pull(const Problem *problem, int edge) {
    const Edge *e = &problem->edges[edge];
    const int group = problem->nodes[e->end[TAIL].node].group;
    const bool grouped = group != 0 && group == problem->nodes[e->end[HEAD].node].group;
    const int64_t pull = e->weight == 0 ? 1 : (int64_t)e->weight * PULL_UNIT;
    return (grouped ? 16 : 1) * (e->constraint ? pull : pull / 4 + 1);
}

/* A box may be somewhat wider than the unit before it takes further columns. It takes them in
 * pairs, to keep a middle one for its neighbours to line up with. */
static int columns_taken(double width, double unit, int gap) {
    return 1 + 2 * max_int(0, whole(((width + gap) / (unit + gap) - 1.5) / 2));
}

/* The usual width of a column: of a few of the boxes' widths, the one that wastes least. */
static double choose_unit(Arena *arena, const Problem *problem) {
    enum { TRIES = 8 };
    const int n = problem->node_count, gap = problem->options.spacing.node;
    int64_t *width = NEW(arena, int64_t, n);
    for (int v = 0; v < n; v++)
        width[v] = whole(problem->nodes[v].size.x);
    const int *by_width = order_by_key(arena, n, width);
    double best = 0, least = INFINITY;
    for (int i = TRIES; i >= TRIES / 2; i--) {
        const int box = by_width[(int64_t)(n - 1) * i / TRIES];
        const double unit = (double)width[box];
        double used = 0;
        for (int v = 0; v < n; v++) {
            const int taken = columns_taken((double)width[v], unit, gap);
            used += fmax(taken * (unit + gap), (double)width[v] + gap) * (taken > 1 ? 1.3 : 1);
        }
        if (used < least) {
            least = used;
            best = unit;
        }
    }
    return best;
}

static void measure_spans(Assignment *assignment) {
    const Problem *problem = assignment->problem;
    const bool equal =
        problem->options.column_width == COLUMNS_EQUAL || assignment->topology->column;
    const double unit = equal ? INFINITY : choose_unit(assignment->arena, problem);
    for (int v = 0; v < problem->node_count; v++)
        assignment->span[v] =
            columns_taken(problem->nodes[v].size.x, unit, problem->options.spacing.node);
}

/* For each line, how many of the lines left of it go on into the next row: first for the row above
 * its first, then for the row below its last. Lines with equal counts can be in line. */
static int *count_passing(const Assignment *assignment) {
    const Topology *topology = assignment->topology;
    int *passing = NEW(assignment->arena, int, 2 * topology->spans.count);
    for (int row = 0; row < topology->row_count; row++) {
        for (int i = 0, from_above = 0, to_below = 0; i < topology->rows[row].count; i++) {
            const int line = topology->rows[row].at[i];
            const Range span = topology->spans.at[line];
            if (row == span.low)
                passing[2 * line] = from_above;
            passing[2 * line + 1] = to_below;
            from_above += span.low < row;
            to_below += span.high > row;
        }
    }
    return passing;
}

/* A lane that could run straight on from one of its nodes takes an empty cell, not a gutter. */
static void find_straight_links(Assignment *assignment) {
    const Topology *topology = assignment->topology;
    const int *passing = count_passing(assignment);
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        assignment->can_be_straight[l] = link->below[TAIL] != link->below[HEAD] &&
                                         passing[2 * link->line[TAIL] + !link->below[TAIL]] ==
                                             passing[2 * link->line[HEAD] + !link->below[HEAD]];
    }
}

static void find_short_edges(Assignment *assignment) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    int *rank = NEW(assignment->arena, int, topology->row_count); /* counts only rows of boxes */
    for (int v = 0; v < problem->node_count; v++)
        rank[topology->node_row[v]] = 1;
    for (int row = 1; row < topology->row_count; row++)
        rank[row] += rank[row - 1];
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        assignment->is_short[e] = abs(rank[topology->node_row[ends[TAIL].node]] -
                                      rank[topology->node_row[ends[HEAD].node]]) == 1;
    }
}

/* A lane that could run straight on from one of its nodes takes an empty cell, not a gutter. A long
 * edge leaves that place to a short one. */
static void give_lanes_cells(Assignment *assignment, bool generously) {
    const Topology *topology = assignment->topology;
    bool *claimed = NEW(assignment->arena, bool, 2 * topology->spans.count); /* by line, and top */
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        for (int end = TAIL; end <= HEAD; end++)
            claimed[2 * link->line[end] + link->below[end]] |=
                assignment->can_be_straight[l] && assignment->is_short[link->edge];
    }
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        const bool may =
            generously && assignment->can_be_straight[l] && !leads_into_comb(topology, link->edge);
        for (int end = TAIL; end <= HEAD; end++) {
            const bool yields = !assignment->is_short[link->edge] &&
                                claimed[2 * link->line[1 - end] + link->below[1 - end]];
            if (!line_is_node(assignment->problem, link->line[end]) &&
                (link->rigid || (may && !yields)))
                assignment->span[link->line[end]] = 1;
        }
    }
}

/* How many columns a line keeps its right neighbour off. Lanes can share a cell. */
static int clearance(const Assignment *assignment, int left, int right) {
    const Problem *problem = assignment->problem;
    const bool lanes = !line_is_node(problem, left) && !line_is_node(problem, right);
    return lanes && assignment->span[right] > 0 && problem->options.mode != MODE_ARGUMENT
               ? 0
               : assignment->span[left];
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
    const int excess = assignment->span[a] - assignment->span[b] + 2 * offset;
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
static int64_t link_pull(const Assignment *assignment, int l, int64_t pull, int link_count) {
    const Link *link = &assignment->topology->links.at[l];
    if (link->rigid)
        return WEIGHT_STRAIGHT;
    if (assignment->can_be_straight[l])
        return assignment->is_short[link->edge] ? 6 * pull : 2 * pull + 4;
    return link_count > 1 ? pull / 2 + 1 : pull;
}

/* A lane in a gutter is as near one column as the next, so an edge's two ends attract too.
 */
static void shorten_edges(Assignment *assignment) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const int first = topology->first_link[e], count = topology->first_link[e + 1] - first;
        const int64_t pull = edge_pull(problem, e);
        const int lean = sign_int(lean_of(&edge->end[TAIL]) - lean_of(&edge->end[HEAD]));
        if (count != 1 && !edge_is_loop(edge))
            attract(assignment, edge->end[TAIL].node, edge->end[HEAD].node, lean,
                    count > 1 ? pull / 2 + 1 : pull);
        for (int l = first; l < first + count; l++) {
            const Link *link = &topology->links.at[l];

            attract(assignment, link->line[TAIL], link->line[HEAD], count == 1 ? lean : 0,
                    link_pull(assignment, l, pull, count));
        }
    }
    for (int v = 0; v < problem->node_count; v++)
        if (topology->stacked_on[v] != NONE)
            attract(assignment, topology->stacked_on[v], v, 0, 64 * PULL_UNIT);
}

/* A drawing without crossings may take more width, to centre its parents. */
static void narrow_frames(Assignment *assignment) {
    const Problem *problem = assignment->problem;
    const int page_pull =
        (assignment->topology->is_plain ? 1 : 4) * PULL_UNIT * problem->node_count / 10 + 1;
    for (int c = 0; c < problem->cluster_count; c++)
        separation_pull(assignment->grid, wall_line(problem, c, SIDE_LEFT),
                        wall_line(problem, c, SIDE_RIGHT), 0,
                        c == ROOT_CLUSTER ? page_pull : PULL_UNIT);
}

/* Holds the columns to their number, nodes to the columns that the search gave them, and
 * neighbours to their greatest gap. */
static void keep_within(Assignment *assignment, int most) {
    const Topology *topology = assignment->topology;
    const Problem *problem = assignment->problem;
    const int left = wall_line(problem, ROOT_CLUSTER, SIDE_LEFT);
    if (most != ANY_NUMBER && !topology->column)
        separation_prefer(assignment->grid, wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT), left,
                          -most, WEIGHT_BOUND);
    for (int v = 0; topology->column && v < problem->node_count; v++)
        separation_pull(assignment->grid, left, v, topology->column[v], WEIGHT_MOST_GAP);
    for (int p = 0; p < topology->neighbours.count; p++) {
        const Pair pair = topology->neighbours.at[p];
        const Range gaps = gaps_in_row(problem, pair.left, pair.right);
        const int empty =
            (int)(max_int(0, gaps.high - gaps.low) / (problem->nodes[pair.left].size.x + gaps.low));
        if (gaps.high > 0)
            separation_prefer(assignment->grid, pair.right, pair.left,
                              -assignment->span[pair.left] - empty, WEIGHT_MOST_GAP);
    }
}

/* The neighbours on one side of a node. */
typedef struct {
    int first, last; /* the outermost two */
    int count;
    bool level;     /* all stand in one row */
    bool exclusive; /* none has a second neighbour on the side that faces the node */
    int64_t pull;   /* of each edge, or 0 if they differ */
} Brood;

/* Two for each node: what lies above it, then what lies below. */
static Brood *find_broods(const Assignment *assignment, const int *x) {
    const Problem *problem = assignment->problem;
    const int *row = assignment->topology->node_row;
    Brood *broods = NEW(assignment->arena, Brood, 2 * problem->node_count);
    for (int pass = 0; pass < 2; pass++) {
        for (int end = 0; end < 2 * problem->edge_count; end++) {
            const int node = problem_end(problem, end)->node;
            const int other = problem_end(problem, end ^ 1)->node;
            if (link_at_end(assignment->topology, end) == NONE || row[node] == row[other])
                continue;
            Brood *brood = &broods[2 * node + (row[other] > row[node])];
            if (pass == 1) {
                brood->exclusive &= broods[2 * other + (row[node] > row[other])].count == 1;
                continue;
            }
            if (brood->count++ == 0)
                *brood = (Brood){other, other, 1, true, true, edge_pull(problem, end / 2)};
            brood->level &= row[other] == row[brood->first] && !problem->edges[end / 2].straight;
            brood->pull = brood->pull == edge_pull(problem, end / 2) ? brood->pull : 0;
            brood->first = x[other] < x[brood->first] ? other : brood->first;
            brood->last = x[other] > x[brood->last] ? other : brood->last;
        }
    }
    return broods;
}

/* In a drawing without crossings, a narrow node is worth a column of its own to stand centred. */
static void centre_parents(Assignment *assignment) {
    enum { WIDEST_CENTRED = 126 };
    const Problem *problem = assignment->problem;
    const int *span = assignment->span;
    const Brood *broods = find_broods(assignment, separation_solve(assignment->grid));
    bool regular = assignment->topology->is_plain;
    for (int b = 0; b < 2 * problem->node_count; b++)
        regular &= broods[b].count == 0 || broods[b].level;
    Columns *columns = assignment->columns;
    for (int b = 0; b < 2 * problem->node_count; b++) {
        const Brood *brood = &broods[b];
        if (brood->first != brood->last && brood->level && brood->pull > 0 &&
            (regular || brood->exclusive) && span[brood->first] == span[b / 2] &&
            span[b / 2] == span[brood->last])
            PUSH(assignment->arena, columns->balances,
                 (Balance){brood->first, b / 2, brood->last,
                           assignment->topology->is_plain &&
                               problem->nodes[b / 2].size.x <= WIDEST_CENTRED});
    }
}

/* A lane beside the column of one of its nodes will run in that column if no box is in its way. */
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
                if (box != NONE && abs(x[box] - x[line]) <= assignment->span[box])
                    blocked[line] |= 1 << side;
                box = assignment->span[line] > 0 ? line : box;
            }
        }
    }
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (link_at_end(topology, end) == NONE)
            continue;
        const int *line = topology->links.at[link_at_end(topology, end)].line;
        const int node = line[end % 2], lane = line[1 - end % 2];
        if (assignment->span[lane] == 0 && abs(x[node] - x[lane]) == 1 &&
            !(blocked[lane] & (x[node] < x[lane] ? 1 : 2))) {
            x[lane] = x[node];
            blocked[lane] = 3;
        }
    }
}

Columns *columns_assign(Arena *arena, const Topology *topology, int most) {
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
                             separation_new(scratch, line_count),
                             NEW(scratch, int, line_count),
                             NEW(scratch, bool, topology->links.count),
                             NEW(scratch, bool, problem->edge_count)};
    measure_spans(&assignment);
    find_straight_links(&assignment);
    find_short_edges(&assignment);
    give_lanes_cells(&assignment, most == ANY_NUMBER);
    keep_order(&assignment);
    shorten_edges(&assignment);
    narrow_frames(&assignment);
    keep_within(&assignment, most);
    if (problem->options.mode != MODE_ARGUMENT && !topology->column)
        centre_parents(&assignment);
    const int *x = centring_solve(scratch, assignment.grid, columns->balances.at,
                                  columns->balances.count, 18 * PULL_UNIT);

    const int origin = x[wall_line(problem, ROOT_CLUSTER, SIDE_LEFT)];
    columns->count = x[wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT)] - origin;
    for (int line = 0; line < line_count; line++)
        columns->rough_x[line] = 2 * (x[line] - origin) + assignment.span[line] - 1;
    for (int v = 0; v < problem->node_count; v++)
        if (assignment.span[v] == 1 && problem->options.column_width != COLUMNS_NONE)
            columns->of_node[v] = x[v] - origin;
    find_free_cells(&assignment);
    arena_clear(scratch);
    return columns;
}
