#include "page/width.h"

#include "layered/order/planarize.h"
#include "prepare/label_boxes.h"

/* The most ranks that the edges of a grid may span together. The search needs memory for each. */
enum { LONGEST_GRID = 10000000 };

static LayeredDrawing narrower(LayeredDrawing a, LayeredDrawing b) {
    return b.width < a.width ? b : a;
}

/* Boxes of unequal width waste room in columns, so as a last resort they leave them. */
static LayeredDrawing without_columns(Arena *arena, LayeredDrawing attempt,
                                      Diagnostics *diagnostics) {
    Problem *problem = CLONE(arena, Problem, attempt.topology->problem, 1);
    bool uneven = false;
    for (int v = 1; v < problem->node_count; v++)
        uneven |= problem->nodes[v].size.x != problem->nodes[0].size.x;
    if (!uneven || problem->options.column_width != COLUMNS_FIT ||
        attempt.width <= problem->options.bound.x)
        return attempt;
    Topology *topology = CLONE(arena, Topology, attempt.topology, 1);
    topology->problem = problem;
    problem->options.column_width = COLUMNS_NONE;
    return narrower(attempt, layered_draw_topology(arena, topology, NARROWEST, diagnostics));
}

/* Keeps the order, and takes fewer columns. */
static LayeredDrawing squeeze(Arena *arena, LayeredDrawing best, double bound,
                              Diagnostics *diagnostics) {
    const Topology *topology = best.topology;
    if (!problem_has_strict_columns(topology->problem)) /* x has gone as far as it can already */
        return best;
    const int in_proportion = (int)(best.column_count * bound / best.width);
    if (in_proportion > 0)
        best = narrower(best, layered_draw_topology(arena, topology,
                                                    (Allowance){CELLS_FOR_NONE, in_proportion},
                                                    diagnostics));
    if (best.width > bound && best.column_count > in_proportion - 1)
        best = narrower(best, layered_draw_topology(arena, topology, NARROWEST, diagnostics));
    return bound > 0 ? without_columns(arena, best, diagnostics) : best;
}

/* Keeps the order, and closes up the gaps that the user has not set. */
static LayeredDrawing tighten(Arena *arena, const Problem *tight, LayeredDrawing attempt,
                              Diagnostics *diagnostics) {
    Topology *topology = CLONE(arena, Topology, attempt.topology, 1);
    topology->problem = tight;
    return narrower(attempt, layered_draw_topology(arena, topology, NARROWEST, diagnostics));
}

/* Searches anew on grids of ever fewer columns. */
static LayeredDrawing rearrange(Arena *arena, const Problem *problem, const int *rank,
                                LayeredDrawing best, Diagnostics *diagnostics) {
    const double bound = problem->options.bound.x, gap = problem->options.spacing.node;
    double pitch = gap;
    for (int v = 0; v < problem->node_count; v++)
        pitch += problem->nodes[v].size.x / problem->node_count;
    int columns = clamp_int((int)((bound + gap) / pitch), 1, problem->node_count);
    for (;;) {
        diagnostics_stage(diagnostics, "topology");
        Grid *grid = grid_deal(arena, problem, rank, columns);
        grid->problem.options.sketched = false; /* the bound comes first */
        if (grid->length > LONGEST_GRID)
            return best;
        LayeredDrawing attempt = without_columns(
            arena,
            layered_draw_topology(arena, planarize_on_grid(arena, grid), NARROWEST, diagnostics),
            diagnostics);
        attempt.drops_ranks = grid->drops_ranks;
        best = narrower(best, attempt);
        if (best.width <= bound || columns == 1)
            return best;
        columns = clamp_int((int)(columns * bound / attempt.width + 0.5), 1, columns - 1);
    }
}

static void report_unmet_wishes(LayeredDrawing attempt, Diagnostics *diagnostics) {
    const Problem *problem = attempt.topology->problem;
    const Node *nodes = problem->nodes;
    if (attempt.drops_ranks)
        diagnostics_note(diagnostics, NOTICE_WARNING,
                         "the bound on the page leaves no room for every rank constraint");
    for (int p = 0; p < attempt.topology->neighbours.count; p++) {
        const Pair pair = attempt.topology->neighbours.at[p];
        const int most = gaps_in_row(problem, pair.left, pair.right).high;
        const double gap = drawing_node_box(attempt.drawing, pair.right).low.x -
                           drawing_node_box(attempt.drawing, pair.left).high.x;
        if (most > 0 && gap > most + 2) {
            diagnostics_note(diagnostics, NOTICE_WARNING,
                             "maxsep=%.3g is not met: what lies between %s and %s needs %.3g",
                             most / 72.0, nodes[pair.left].name, nodes[pair.right].name, gap / 72);
            return;
        }
    }
}

Drawing *width_fit(Arena *arena, const Problem *problem, const int *rank, LayeredDrawing best,
                   Diagnostics *diagnostics) {
    const double bound = problem->options.bound.x;
    if (best.width > bound)
        best = squeeze(arena, best, bound, diagnostics);
    if (best.width > bound) {
        Problem *tight = CLONE(arena, Problem, problem, 1);
        tight->options.spacing = problem->options.tightest;
        best = tighten(arena, problem = tight, best, diagnostics);
    }
    if (best.width > bound && bound > 0)
        best = rearrange(arena, problem, rank, best, diagnostics);
    const LabelBoxes boxes = label_boxes_between_ranks(arena, problem, rank);
    if (best.width > bound && bound > 0 && boxes.count > 0)
        best = rearrange(arena, label_boxes_add(arena, problem, boxes),
                         label_boxes_rank(arena, problem, boxes, rank), best, diagnostics);
    report_unmet_wishes(best, diagnostics);
    if (best.topology->problem->node_count > problem->node_count)
        label_boxes_undo(arena, problem, boxes, best.drawing);
    return best.drawing;
}
