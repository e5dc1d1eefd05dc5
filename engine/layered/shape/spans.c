#include "layered/shape/spans.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Topology *topology;
    const Problem *problem;
    Spans spans;
} Spanner;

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

static void measure_boxes(Spanner *spanner) {
    const Problem *problem = spanner->problem;
    const bool equal = problem->options.column_width == COLUMNS_EQUAL || spanner->topology->column;
    const double unit = equal ? INFINITY : choose_unit(spanner->arena, problem);
    for (int v = 0; v < problem->node_count; v++)
        spanner->spans.of_line[v] =
            columns_taken(problem->nodes[v].size.x, unit, problem->options.spacing.node);
}

/* For each line, how many of the lines left of it go on into the next row: first for the row above
 * its first, then for the row below its last. Lines with equal counts can be in line. */
static int *count_passing(const Spanner *spanner) {
    const Topology *topology = spanner->topology;
    int *passing = NEW(spanner->arena, int, 2 * topology->spans.count);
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

/* A vertical that could run straight on from one of its nodes takes an empty cell, not a gutter. */
static void find_straight_links(Spanner *spanner) {
    const Topology *topology = spanner->topology;
    const int *passing = count_passing(spanner);
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        spanner->spans.can_be_straight[l] = link->below[TAIL] != link->below[HEAD] &&
                                            passing[2 * link->line[TAIL] + !link->below[TAIL]] ==
                                                passing[2 * link->line[HEAD] + !link->below[HEAD]];
    }
}

/* Where all verticals get cells, a label's vertical is just one more of them. */
static void find_short_edges(Spanner *spanner, VerticalCells cells) {
    const Topology *topology = spanner->topology;
    const Problem *problem = spanner->problem;
    int *rank = NEW(spanner->arena, int, topology->row_count); /* counts only rows of boxes */
    for (int v = 0; v < problem->node_count; v++)
        rank[topology->node_row[v]] = 1;
    for (int row = 1; row < topology->row_count; row++)
        rank[row] += rank[row - 1];
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        const int drop =
            rank[topology->node_row[ends[HEAD].node]] - rank[topology->node_row[ends[TAIL].node]];
        const bool has_vertical = topology->first_link[e + 1] - topology->first_link[e] > 1;
        spanner->spans.is_short[e] = abs(drop) == 1 && !(has_vertical && cells == CELLS_FOR_ALL);
    }
}

static void give_verticals_cells(Spanner *spanner, VerticalCells cells) {
    const Topology *topology = spanner->topology;
    bool *claimed = NEW(spanner->arena, bool, 2 * topology->spans.count); /* by line, and top */
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        for (int end = TAIL; end <= HEAD; end++)
            claimed[2 * link->line[end] + link->below[end]] |=
                spanner->spans.can_be_straight[l] && spanner->spans.is_short[link->edge];
    }
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        const bool may = cells != CELLS_FOR_NONE && spanner->spans.can_be_straight[l] &&
                         !leads_into_comb(topology, link->edge);
        for (int end = TAIL; end <= HEAD; end++) {
            const bool yields = cells == CELLS_FOR_SOME && !spanner->spans.is_short[link->edge] &&
                                claimed[2 * link->line[1 - end] + link->below[1 - end]];
            if (!line_is_node(spanner->problem, link->line[end]) &&
                (link->rigid || (may && !yields)))
                spanner->spans.of_line[link->line[end]] = 1;
        }
    }
}

Spans spans_find(Arena *arena, const Topology *topology, VerticalCells cells) {
    const Problem *problem = topology->problem;
    Spanner spanner = {arena,
                       topology,
                       problem,
                       {NEW(arena, int, topology->spans.count),
                        NEW(arena, bool, topology->links.count),
                        NEW(arena, bool, problem->edge_count)}};
    measure_boxes(&spanner);
    find_straight_links(&spanner);
    find_short_edges(&spanner, cells);
    give_verticals_cells(&spanner, cells);
    return spanner.spans;
}
