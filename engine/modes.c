#include "modes.h"

#include "layered/rank/ranks.h"
#include "layered/rank/spine.h"
#include "model/measures.h"
#include "model/quality.h"
#include "orthogonal/orthogonal.h"
#include "page/fold.h"
#include "page/width.h"
#include "prepare/limits.h"
#include "prepare/peers.h"

static Drawing *draw_in_rows(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    diagnostics_stage(diagnostics, "ranks");
    const bool seeks_clarity = problem->options.priority == PRIORITY_CLARITY;
    if (seeks_clarity)
        problem = peers_find(arena, problem);
    const int *rank = ranks_assign(arena, problem);
    if (seeks_clarity)
        problem = spine_find(arena, problem, rank);
    limits_check_ranks(problem, rank, diagnostics);
    const LayeredDrawing unbounded = layered_draw(arena, problem, rank, diagnostics);
    Drawing *drawing = width_fit(arena, problem, rank, unbounded, diagnostics);
    fold_into_bands(arena, drawing, problem);
    return drawing;
}

/* The column mode in place of the problem's own. `reason` names what the problem has. */
static Drawing *draw_in_columns_instead(Arena *arena, const Problem *problem, const char *reason,
                                        Diagnostics *diagnostics) {
    diagnostics_note(diagnostics, NOTICE_DETAIL,
                     "the component with node %s has %s, so the column mode draws it",
                     problem->nodes[0].name, reason);
    Problem *columns = CLONE(arena, Problem, problem, 1);
    columns->options.mode = MODE_COLUMN;
    return draw_in_rows(arena, columns, diagnostics);
}

static bool overflows(const Problem *problem, const Drawing *drawing) {
    const Size size = box_size(drawing_bounds(drawing)), bound = problem->options.bound;
    return (bound.x > 0 && size.x > bound.x) || (bound.y > 0 && size.y > bound.y);
}

/* Much multiple inheritance makes bars cross, and each crossing costs the Kandinsky model two
 * bends. */
static bool is_tangled(Arena *arena, const Problem *problem, const Drawing *drawing) {
    int flowing = 0;
    for (int e = 0; e < problem->edge_count; e++)
        flowing += problem->edges[e].flows;
    return flowing >= problem->node_count && 2 * flowing > problem->edge_count &&
           !problem->options.sketched && measures_of(arena, problem, drawing).crossings > 0;
}

static Drawing *draw_class_diagram(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Outcome uml = orthogonal_draw_uml(arena, problem, diagnostics);
    if (!uml.drawing)
        return draw_in_columns_instead(arena, problem, uml.obstacle, diagnostics);
    if (overflows(problem, uml.drawing))
        return draw_in_columns_instead(arena, problem, "a bound to meet", diagnostics);
    if (!is_tangled(arena, problem, uml.drawing))
        return uml.drawing;
    diagnostics_stage(diagnostics, NULL);
    Diagnostics trial = {diagnostics->arena, diagnostics->progress, .running = NULL};
    Drawing *in_columns = draw_in_columns_instead(arena, problem, "tangled inheritance", &trial);
    if (quality_cost(arena, problem, uml.drawing) <= quality_cost(arena, problem, in_columns))
        return uml.drawing;
    diagnostics_stage(&trial, NULL);
    diagnostics_merge(diagnostics, &trial);
    return in_columns;
}

static Drawing *draw_freely(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Outcome outcome = orthogonal_draw_free(arena, problem, diagnostics);
    return outcome.drawing ? outcome.drawing
                           : draw_in_columns_instead(arena, problem, outcome.obstacle, diagnostics);
}

Drawing *modes_draw(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    switch (problem->options.mode) {
    case MODE_UML:
        return draw_class_diagram(arena, problem, diagnostics);
    case MODE_FREE:
        return draw_freely(arena, problem, diagnostics);
    case MODE_ROUTE:
        return orthogonal_route(arena, problem, diagnostics);
    default:
        return draw_in_rows(arena, problem, diagnostics);
    }
}
