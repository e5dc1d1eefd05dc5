#include "layered/shape/spans.h"

#include "model/quality.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Topology *topology;
    const Problem *problem;
    Spans spans;
} SpanFinder;

/* A box may be somewhat wider than the unit before it takes further columns. It takes them in
 * pairs, to keep a middle one for its neighbours to line up with. */
static int columns_taken(double width, double unit, int gap) {
    return 1 + 2 * max_int(0, whole(((width + gap) / (unit + gap) - COLUMN_WIDEST_UNSPANNED) / 2));
}

/* The usual width of a column: of a few of the boxes' widths, the one that wastes least. */
static double choose_unit(Arena *arena, const Problem *problem) {
    enum { QUANTILES = 8 }; /* those from the median up are tried, each in linear time */
    const int n = problem->node_count, gap = problem->options.spacing.node;
    int64_t *width = NEW(arena, int64_t, n);
    for (int v = 0; v < n; v++)
        width[v] = whole(problem->nodes[v].size.x);
    const int *by_width = order_by_key(arena, n, width);
    double best = 0, least = INFINITY;
    for (int i = QUANTILES; i >= QUANTILES / 2; i--) {
        const int box = by_width[(int64_t)(n - 1) * i / QUANTILES];
        const double unit = (double)width[box];
        double used = 0;
        for (int v = 0; v < n; v++) {
            const int taken = columns_taken((double)width[v], unit, gap);
            used += fmax(taken * (unit + gap), (double)width[v] + gap) *
                    (taken > 1 ? COLUMN_SPANNING_FACTOR : 1);
        }
        if (used < least) {
            least = used;
            best = unit;
        }
    }
    return best;
}

static void measure_boxes(SpanFinder *finder) {
    const Problem *problem = finder->problem;
    const bool equal = problem->options.column_width == COLUMNS_EQUAL || finder->topology->column;
    const double unit = equal ? INFINITY : choose_unit(finder->arena, problem);
    for (int v = 0; v < problem->node_count; v++)
        finder->spans.of_line[v] =
            columns_taken(problem->nodes[v].size.x, unit, problem->options.spacing.node);
}

/* For each line, how many of the lines left of it go on into the next row: first for the row above
 * its first, then for the row below its last. Lines with equal counts can be in line. */
static int *count_passing(const SpanFinder *finder) {
    const Topology *topology = finder->topology;
    int *passing = NEW(finder->arena, int, 2 * topology->spans.count);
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
static void find_straight_links(SpanFinder *finder) {
    const Topology *topology = finder->topology;
    const int *passing = count_passing(finder);
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        finder->spans.can_be_straight[l] = link->below[TAIL] != link->below[HEAD] &&
                                           passing[2 * link->line[TAIL] + !link->below[TAIL]] ==
                                               passing[2 * link->line[HEAD] + !link->below[HEAD]];
    }
}

/* Where all verticals get cells, a label's vertical is just one more of them. */
static void find_short_edges(SpanFinder *finder, VerticalCells cells) {
    const Topology *topology = finder->topology;
    const Problem *problem = finder->problem;
    int *rank = NEW(finder->arena, int, topology->row_count); /* counts only rows of boxes */
    for (int v = 0; v < problem->node_count; v++)
        rank[topology->node_row[v]] = 1;
    for (int row = 1; row < topology->row_count; row++)
        rank[row] += rank[row - 1];
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        const int drop =
            rank[topology->node_row[ends[HEAD].node]] - rank[topology->node_row[ends[TAIL].node]];
        const bool has_vertical = topology->first_link[e + 1] - topology->first_link[e] > 1;
        finder->spans.is_short[e] = abs(drop) == 1 && !(has_vertical && cells == CELLS_FOR_ALL);
    }
}

static void give_verticals_cells(SpanFinder *finder, VerticalCells cells) {
    const Topology *topology = finder->topology;
    /* By 2 * line, plus 1 for its top: a short edge can run straight on from there. */
    bool *claimed = NEW(finder->arena, bool, 2 * topology->spans.count);
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        for (int end = TAIL; end <= HEAD; end++)
            claimed[2 * link->line[end] + link->below[end]] |=
                finder->spans.can_be_straight[l] && finder->spans.is_short[link->edge];
    }
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &topology->links.at[l];
        const bool may = cells != CELLS_FOR_NONE && finder->spans.can_be_straight[l] &&
                         !leads_into_comb(topology, link->edge);
        for (int end = TAIL; end <= HEAD; end++) {
            const bool yields = cells == CELLS_FOR_SOME && !finder->spans.is_short[link->edge] &&
                                claimed[2 * link->line[1 - end] + link->below[1 - end]];
            if (!line_is_node(finder->problem, link->line[end]) &&
                (link->rigid || (may && !yields)))
                finder->spans.of_line[link->line[end]] = 1;
        }
    }
}

Spans spans_find(Arena *arena, const Topology *topology, VerticalCells cells) {
    const Problem *problem = topology->problem;
    SpanFinder finder = {arena,
                         topology,
                         problem,
                         {NEW(arena, int, topology->spans.count),
                          NEW(arena, bool, topology->links.count),
                          NEW(arena, bool, problem->edge_count)}};
    measure_boxes(&finder);
    find_straight_links(&finder);
    find_short_edges(&finder, cells);
    give_verticals_cells(&finder, cells);
    return finder.spans;
}
