/* The modes with a flow, and the ways in which they give in to a bound on the width. */
#include "modes/modes.h"

#include "figures.h"
#include "finish/fold.h"
#include "finish/trace.h"
#include "prepare/label_boxes.h"
#include "prepare/limits.h"
#include "prepare/ranks.h"
#include "topology/planarize.h"

enum { LONGEST_GRID = 10000000 }; /* in ranks of edge: the search needs memory for each */

enum { MOST_COMPARED = 300 }; /* in edges */

static const Allowance NARROWEST = {CELLS_FOR_NONE, 0};

typedef struct {
    Drawing *drawing;
    double width;
    int column_count;
    const Topology *topology;
    bool drops_ranks;
} Attempt;

static Attempt draw_topology(Arena *arena, const Topology *topology, Allowance allowance,
                             Journal *journal) {
    Arena *scratch = arena_child(arena);
    journal_stage(journal, "columns");
    const Columns *columns = columns_assign(scratch, topology, allowance);
    journal_stage(journal, "shape");
    const Shape *shape = shape_build(scratch, topology, columns);
    journal_stage(journal, "x");
    const Abscissas *abscissas = abscissas_solve(scratch, shape);
    journal_stage(journal, "y");
    const Ordinates *ordinates = ordinates_solve(scratch, shape, abscissas);
    Drawing *drawing = trace(arena, shape, abscissas, ordinates);
    const Attempt attempt = {drawing, box_size(drawing_bounds(drawing)).x, columns->count, topology,
                             false};
    arena_clear(scratch);
    return attempt;
}

/* A small graph often looks better with a cell for every lane, so it tries that too. */
static Attempt draw_at_ease(Arena *arena, const Topology *topology, Journal *journal) {
    const Problem *problem = topology->problem;
    const Attempt tight =
        draw_topology(arena, topology, (Allowance){.cells = CELLS_FOR_SOME}, journal);
    if (problem->edge_count > MOST_COMPARED || topology->links.count == problem->edge_count ||
        problem->options.effort == 0)
        return tight;
    const Attempt roomy =
        draw_topology(arena, topology, (Allowance){.cells = CELLS_FOR_ALL}, journal);
    const bool is_better =
        roomy.width <= fmax(tight.width, problem->options.bound.x) &&
        figures_cost(arena, problem, roomy.drawing) < figures_cost(arena, problem, tight.drawing);
    return is_better ? roomy : tight;
}

static Attempt narrower(Attempt a, Attempt b) { return b.width < a.width ? b : a; }

/* Boxes of unequal width waste room in columns, so as a last resort they leave them. */
static Attempt without_columns(Arena *arena, Attempt attempt, Journal *journal) {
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
    return narrower(attempt, draw_topology(arena, topology, NARROWEST, journal));
}

/* Keeps the order, and takes fewer columns. */
static Attempt squeeze(Arena *arena, Attempt best, double bound, Journal *journal) {
    const Topology *topology = best.topology;
    const int in_proportion = (int)(best.column_count * bound / best.width);
    if (in_proportion > 0)
        best = narrower(best, draw_topology(arena, topology,
                                            (Allowance){CELLS_FOR_NONE, in_proportion}, journal));
    if (best.width > bound && best.column_count > in_proportion - 1)
        best = narrower(best, draw_topology(arena, topology, NARROWEST, journal));
    return bound > 0 ? without_columns(arena, best, journal) : best;
}

/* Searches anew on grids of ever fewer columns. */
static Attempt rearrange(Arena *arena, const Problem *problem, const int *rank, Attempt best,
                         Journal *journal) {
    const double bound = problem->options.bound.x, gap = problem->options.spacing.node;
    double pitch = gap;
    for (int v = 0; v < problem->node_count; v++)
        pitch += problem->nodes[v].size.x / problem->node_count;
    int columns = clamp_int((int)((bound + gap) / pitch), 1, problem->node_count);
    for (;;) {
        journal_stage(journal, "topology");
        Grid *grid = grid_deal(arena, problem, rank, columns);
        grid->problem.options.sketched = false; /* the bound comes first */
        if (grid->length > LONGEST_GRID)
            return best;
        Attempt attempt = without_columns(
            arena, draw_topology(arena, planarize_on_grid(arena, grid), NARROWEST, journal),
            journal);
        attempt.drops_ranks = grid->drops_ranks;
        best = narrower(best, attempt);
        if (best.width <= bound || columns == 1)
            return best;
        columns = clamp_int((int)(columns * bound / attempt.width + 0.5), 1, columns - 1);
    }
}

static void report_unmet_wishes(Attempt attempt, Journal *journal) {
    const Problem *problem = attempt.topology->problem;
    const Node *nodes = problem->nodes;
    if (attempt.drops_ranks)
        journal_note(journal, NOTICE_WARNING,
                     "the bound on the page leaves no room for every rank constraint");
    for (int p = 0; p < attempt.topology->neighbours.count; p++) {
        const Pair pair = attempt.topology->neighbours.at[p];
        const int most = gaps_in_row(problem, pair.left, pair.right).high;
        const double gap = drawing_node_box(attempt.drawing, pair.right).low.x -
                           drawing_node_box(attempt.drawing, pair.left).high.x;
        if (most > 0 && gap > most + 2) {
            journal_note(journal, NOTICE_WARNING,
                         "maxsep=%.3g is not met: what lies between %s and %s needs %.3g",
                         most / 72.0, nodes[pair.left].name, nodes[pair.right].name, gap / 72);
            return;
        }
    }
}

/* Each step gives up more of the drawing's quality than the one before. */
static Drawing *fit_width(Arena *arena, const Problem *problem, const int *rank, Attempt best,
                          Journal *journal) {
    const double bound = problem->options.bound.x;
    if (best.width > bound)
        best = squeeze(arena, best, bound, journal);
    if (best.width > bound && bound > 0)
        best = rearrange(arena, problem, rank, best, journal);
    const LabelBoxes boxes = label_boxes_between_ranks(arena, problem, rank);
    if (best.width > bound && bound > 0 && boxes.count > 0)
        best = rearrange(arena, label_boxes_add(arena, problem, boxes),
                         label_boxes_rank(arena, problem, boxes, rank), best, journal);
    report_unmet_wishes(best, journal);
    if (best.topology->problem->node_count > problem->node_count)
        label_boxes_undo(arena, problem, boxes, best.drawing);
    return best.drawing;
}

Drawing *draw_with_flow(Arena *arena, const Problem *problem, Journal *journal) {
    journal_stage(journal, "ranks");
    const int *rank = ranks_assign(arena, problem);
    limits_check_ranks(problem, rank, journal);
    journal_stage(journal, "topology");
    const Topology *topology =
        problem->options.sketched ? planarize_on_grid(arena, grid_from_sketch(arena, problem, rank))
                                  : planarize(arena, problem, rank, journal);
    const Attempt first = topology->column ? draw_topology(arena, topology, NARROWEST, journal)
                                           : draw_at_ease(arena, topology, journal);
    Drawing *drawing = fit_width(arena, problem, rank, first, journal);
    fold_into_bands(arena, drawing, problem);
    return drawing;
}

Drawing *draw_in_columns_instead(Arena *arena, const Problem *problem, const char *reason,
                                 Journal *journal) {
    journal_note(journal, NOTICE_DETAIL,
                 "the part with node %s has %s, so the column pipeline draws it",
                 problem->nodes[0].name, reason);
    Problem *columns = CLONE(arena, Problem, problem, 1);
    columns->options.mode = MODE_COLUMN;
    return draw_with_flow(arena, columns, journal);
}
