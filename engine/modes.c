#include "modes.h"

#include "layered/rank/ranks.h"
#include "layered/rank/spine.h"
#include "model/measures.h"
#include "model/quality.h"
#include "orthogonal/class_diagram.h"
#include "orthogonal/flow.h"
#include "orthogonal/orthogonal.h"
#include "page/fit.h"
#include "page/shelves.h"
#include "prepare/limits.h"
#include "prepare/peers.h"

static Candidates rank_and_fit(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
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

/* If the drawing is too wide for its bound, all but that first candidate have shelves. */
static Candidates draw_in_rows(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Size bound = problem->options.bound;
    if (bound.x == 0 || isinf(bound.x) || !shelves_gather(arena, problem, bound.x))
        return rank_and_fit(arena, problem, diagnostics);
    Candidates candidates = rank_and_fit(arena, fit_without_bound(arena, problem), diagnostics);
    if (candidates.at[0].size.x <= bound.x)
        return rank_and_fit(arena, problem, diagnostics);
    const double cost = candidates.at[0].cost =
        candidate_cost(arena, problem, candidates.at[0].drawing);
    const Shelves *shelves =
        shelves_gather(arena, problem, page_width_in_shape(bound, candidates.at[0].size));
    const Candidates shelved = rank_and_fit(arena, &shelves->problem, diagnostics);
    FOR_EACH (candidate, shelved) {
        shelves_undo(arena, problem, shelves, candidate->drawing);
        PUSH(arena, candidates, *candidate);
        LAST(candidates).cost *= PAGE_CLOSE_GAPS * cost / shelved.at[0].cost;
    }
    return candidates;
}

/* The same problem in the column mode. */
static Problem *in_columns(Arena *arena, const Problem *problem) {
    Problem *columns = CLONE(arena, Problem, problem, 1);
    columns->options.mode = MODE_COLUMN;
    return columns;
}

/* Notes that the column mode stands in for the problem's own. `reason` names what the problem has.
 */
static Candidates with_reason(Arena *arena, const Problem *problem, Candidates candidates,
                              const char *reason) {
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

static Candidates draw_in_columns_instead(Arena *arena, const Problem *problem, const char *reason,
                                          Diagnostics *diagnostics) {
    return with_reason(arena, problem, draw_in_rows(arena, in_columns(arena, problem), diagnostics),
                       reason);
}

/* How far the nodes are from their places in the sketch, a shift of the whole aside. */
static double distance_from_sketch(const Problem *problem, const Drawing *drawing) {
    Point shift = xy(0, 0);
    for (int v = 0, count = 0; v < problem->node_count; v++)
        if (problem->nodes[v].placed)
            shift = point_between(shift,
                                  point_subtract(drawing->nodes[v].centre, problem->nodes[v].place),
                                  1.0 / ++count);
    double sum = 0;
    for (int v = 0; v < problem->node_count; v++)
        if (problem->nodes[v].placed)
            sum +=
                point_distance(drawing->nodes[v].centre, point_add(problem->nodes[v].place, shift));
    return sum;
}

/* The words for why a drawing in rows is better than another, or NULL if it is not. */
static const char *advantage_of_rows(Arena *arena, const Problem *problem, const Drawing *rows,
                                     const Drawing *other) {
    if (problem->options.sketched)
        return distance_from_sketch(problem, rows) < distance_from_sketch(problem, other)
                   ? "a sketch that is kept better in rows"
                   : NULL;
    const int gain = flow_count_upstream(problem, other) - flow_count_upstream(problem, rows);
    if (gain != 0)
        return gain > 0 ? "inheritance that follows the flow better in rows" : NULL;
    return class_diagram_cost(arena, problem, rows) < class_diagram_cost(arena, problem, other)
               ? "a clearer drawing in rows"
               : NULL;
}

/* Inheritance that is tangled in rows gets a second drawing, which seeks few crossings. */
static Candidates draw_rival(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const Candidates first =
        draw_in_rows(arena, class_diagram_in_rows(arena, problem), diagnostics);
    if (problem->options.priority == PRIORITY_CROSSINGS || flow_count(problem) == 0 ||
        measures_of(arena, problem, first.at[0].drawing).crossings == 0)
        return first;
    Problem *untangled = class_diagram_in_rows(arena, problem);
    untangled->options.priority = PRIORITY_CROSSINGS;
    const Candidates second = draw_in_rows(arena, untangled, diagnostics);
    return advantage_of_rows(arena, problem, second.at[0].drawing, first.at[0].drawing) ? second
                                                                                        : first;
}

/* Adds a second drawing of a class diagram that overflows its bounds, which aims at their shape. */
static void add_in_page_shape(Arena *arena, const Problem *problem, Candidates *own,
                              Diagnostics *diagnostics) {
    const Size bound = problem->options.bound;
    if (!isfinite(bound.x + bound.y) || bound.x * bound.y == 0 || problem->options.sketched)
        return;
    Problem *shaped = CLONE(arena, Problem, problem, 1);
    shaped->options.aspect = bound.x / bound.y;
    Drawing *drawing = orthogonal_draw_uml(arena, shaped, diagnostics).drawing;
    if (!drawing)
        return;
    Candidate candidate = candidate_of(arena, drawing);
    candidate.cost = own->at[0].cost * class_diagram_cost(arena, problem, drawing) /
                     class_diagram_cost(arena, problem, own->at[0].drawing);
    PUSH(arena, *own, candidate);
}

static Candidates draw_class_diagram(Arena *arena, const Problem *problem,
                                     Diagnostics *diagnostics) {
    const Outcome uml = orthogonal_draw_uml(arena, problem, diagnostics);
    if (!uml.drawing)
        return draw_in_columns_instead(arena, class_diagram_in_rows(arena, problem), uml.obstacle,
                                       diagnostics);
    Candidates own = candidates_of_one(arena, uml.drawing);
    const bool overflows = page_shrinking(problem->options.bound, own.at[0].size) > 1;
    if (!uml.rows_may_suit && !overflows)
        return own;
    const Candidates rival = draw_rival(arena, problem, diagnostics);
    const char *advantage =
        uml.rows_may_suit ? advantage_of_rows(arena, problem, rival.at[0].drawing, uml.drawing)
                          : NULL;
    if (advantage)
        return with_reason(arena, problem, rival, advantage);
    if (!overflows)
        return own;
    /* The two engines weigh flaws differently. The user's mode counts as the one that reads best.
     */
    own.at[0].cost = rival.at[0].cost / PAGE_OTHER_MODE;
    add_in_page_shape(arena, problem, &own, diagnostics);
    const Candidates bounded = with_reason(arena, problem, rival, "a bound to meet");
    FOR_EACH (candidate, bounded)
        PUSH(arena, own, *candidate);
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
        return draw_class_diagram(arena, class_diagram_find_hierarchy(arena, problem), diagnostics);
    case MODE_FREE:
        return draw_freely(arena, problem, diagnostics);
    case MODE_ROUTE:
        return candidates_of_one(arena, orthogonal_route(arena, problem, diagnostics));
    default:
        return draw_in_rows(arena, problem, diagnostics);
    }
}
