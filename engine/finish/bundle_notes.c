#include "finish/bundle_notes.h"

#include "model/measures.h"

static const double ROUNDING = 1.5; /* in points, of ports and of flattened curves */

/* An end whose place along the side of its node is the engine's choice. */
static bool is_free_port(const Problem *problem, const Drawing *drawing, int end) {
    const End *own = problem_end(problem, end);
    return problem->edges[end / 2].lines == LINES_ORTHOGONAL &&
           drawing->edges[end / 2].path.count > 1 && !own->sides && own->frame == ROOT_CLUSTER;
}

/* Ends at one place share a trunk, and need no gap. */
static void find_short_sides(Arena *arena, const Problem *problem, const Drawing *drawing,
                             bool *is_tight) {
    int64_t *key = NEW(arena, int64_t, 2 * problem->edge_count);
    IntList ends = {0};
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (!is_free_port(problem, drawing, end))
            continue;
        const Path path = drawing->edges[end / 2].path;
        const Point tip = end % 2 == TAIL ? path.at[0] : LAST(path);
        const Side side = heading_between(tip, path.at[end % 2 == TAIL ? 1 : path.count - 2]);
        key[end] = key_pair(SIDE_COUNT * problem_end(problem, end)->node + (int)side,
                            (int)lround(tip.on[axis_across(side_axis(side))]));
        PUSH(arena, ends, end);
    }
    sort_by_key(arena, ends.at, ends.count, key);
    for (int i = 1; i < ends.count; i++) {
        const double gap = (double)(key[ends.at[i]] - key[ends.at[i - 1]]);
        if (gap > 0 && gap < problem->options.spacing.bundle - ROUNDING)
            is_tight[problem_end(problem, ends.at[i])->node] = true;
    }
}

static void find_close_lines(Arena *arena, const Problem *problem, const Drawing *drawing,
                             bool *is_tight) {
    int64_t *key = NEW(arena, int64_t, problem->edge_count);
    Point *middle = NEW(arena, Point, problem->edge_count);
    IntList lines = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        if (edge->lines == LINES_ORTHOGONAL || drawing->edges[e].path.count < 2 ||
            edge_is_loop(edge))
            continue;
        const Range nodes = range_between(edge->end[TAIL].node, edge->end[HEAD].node);
        key[e] = key_pair(nodes.low, nodes.high);
        middle[e] = path_middle(measures_polyline(arena, &drawing->edges[e]));
        PUSH(arena, lines, e);
    }
    sort_by_key(arena, lines.at, lines.count, key);
    for (int i = 0; i < lines.count; i++) {
        const int e = lines.at[i], tail = problem->edges[e].end[TAIL].node;
        for (int k = i + 1; k < lines.count && key[lines.at[k]] == key[e] && !is_tight[tail]; k++)
            is_tight[tail] = point_distance(middle[e], middle[lines.at[k]]) <
                             problem->options.spacing.bundle - ROUNDING;
    }
}

void bundle_notes_report(Arena *arena, const Problem *problem, const Drawing *drawing,
                         Diagnostics *diagnostics) {
    if (!problem->options.has_given_bundle_gap)
        return;
    bool *is_tight = NEW(arena, bool, problem->node_count);
    find_short_sides(arena, problem, drawing, is_tight);
    find_close_lines(arena, problem, drawing, is_tight);
    Subjects nodes = {0};
    for (int v = 0; v < problem->node_count; v++)
        if (is_tight[v])
            PUSH(arena, nodes, (Subject){problem->nodes[v].name});
    diagnostics_warn_of(diagnostics, nodes,
                        "bundlesep is not met at %s: the edges there have too little room");
}
