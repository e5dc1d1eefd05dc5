#include "modes.h"

#include "layered/rank/ranks.h"
#include "layered/rank/spine.h"
#include "model/measures.h"
#include "model/quality.h"
#include "orthogonal/orthogonal.h"
#include "page/fit.h"
#include "prepare/limits.h"
#include "prepare/peers.h"

static Candidates draw_in_rows(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    diagnostics_stage(diagnostics, "ranks");
    const bool seeks_clarity = problem->options.priority == PRIORITY_CLARITY;
    if (seeks_clarity)
        problem = peers_find(arena, problem);
    const int *rank = ranks_assign(arena, problem);
    if (seeks_clarity)
        problem = spine_find(arena, problem, rank);
    limits_check_ranks(problem, rank, diagnostics);
    const LayeredDrawing unbounded =
        layered_draw(arena, fit_without_bound(arena, problem), rank, diagnostics);
    return fit_candidates(arena, problem, rank, unbounded, diagnostics);
}

/* The column mode in place of the problem's own. `reason` names what the problem has. */
static Candidates draw_in_columns_instead(Arena *arena, const Problem *problem, const char *reason,
                                          Diagnostics *diagnostics) {
    Problem *columns = CLONE(arena, Problem, problem, 1);
    columns->options.mode = MODE_COLUMN;
    const Candidates candidates = draw_in_rows(arena, columns, diagnostics);
    FOR_EACH (candidate, candidates) {
        Diagnostics notes = {.arena = arena};
        diagnostics_note(&notes, NOTICE_DETAIL,
                         "the component with node %s has %s, so the column mode draws it",
                         problem->nodes[0].name, reason);
        diagnostics_merge(&notes, &candidate->notes);
        candidate->notes = notes;
    }
    return candidates;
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

static Candidates draw_class_diagram(Arena *arena, const Problem *problem,
                                     Diagnostics *diagnostics) {
    const Outcome uml = orthogonal_draw_uml(arena, problem, diagnostics);
    if (!uml.drawing)
        return draw_in_columns_instead(arena, problem, uml.obstacle, diagnostics);
    Candidates own = candidates_of_one(arena, uml.drawing);
    const Size bound = problem->options.bound;
    const bool tangled = is_tangled(arena, problem, uml.drawing);
    const bool overflows = page_shrinking(bound, own.at[0].size) > 1;
    if (!tangled && !overflows)
        return own;
    const Candidates in_columns = draw_in_columns_instead(
        arena, problem, tangled ? "tangled inheritance" : "a bound to meet", diagnostics);
    if (tangled && quality_cost(arena, problem, in_columns.at[0].drawing) <
                       quality_cost(arena, problem, uml.drawing))
        return in_columns;
    /* The two engines weigh flaws differently. The user's mode counts as the one that reads best.
     */
    own.at[0].cost = in_columns.at[0].cost / PAGE_OTHER_MODE;
    for (int i = 0; i < in_columns.count && overflows; i++)
        PUSH(arena, own, in_columns.at[i]);
    return own;
}

static Candidates draw_freely(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Outcome outcome = orthogonal_draw_free(arena, problem, diagnostics);
    return outcome.drawing ? candidates_of_one(arena, outcome.drawing)
                           : draw_in_columns_instead(arena, problem, outcome.obstacle, diagnostics);
}

Candidates modes_draw(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    switch (problem->options.mode) {
    case MODE_UML:
        return draw_class_diagram(arena, problem, diagnostics);
    case MODE_FREE:
        return draw_freely(arena, problem, diagnostics);
    case MODE_ROUTE:
        return candidates_of_one(arena, orthogonal_route(arena, problem, diagnostics));
    default:
        return draw_in_rows(arena, problem, diagnostics);
    }
}
