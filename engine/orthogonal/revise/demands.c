#include "orthogonal/revise/demands.h"

#include "page/boxed.h"
#include "page/candidates.h"

/* Two runs on one graph differ by about this factor in the shrinking that they need. */
static const double USUAL_SPREAD = 1.15;

/* A page that is folded in the order of a sketch may cost so many times as much as a new one. */
static const double WORTH_OF_ORDER = 1.2;

/* The nodes of a rank set are level, and those of a first or last rank have none beyond them. */
static bool keeps_ranks(Arena *arena, const Problem *problem, const Drawing *drawing) {
    int *first = ints_filled(arena, problem->rank_set_count, NONE);
    for (int v = 0; v < problem->node_count; v++) {
        const int s = problem->nodes[v].rank_set;
        if (s == NONE)
            continue;
        first[s] = first[s] == NONE ? v : first[s];
        const double y = drawing->nodes[v].centre.y;
        if (fabs(y - drawing->nodes[first[s]].centre.y) > 1)
            return false;
        const RankSet *set = &problem->rank_sets[s];
        const int sign = set->kind == RANK_MIN || set->kind == RANK_SOURCE ? 1 : -1;
        const int least = set->kind == RANK_SOURCE || set->kind == RANK_SINK;
        for (int w = 0; w < problem->node_count && set->kind != RANK_SAME && first[s] == v; w++)
            if (problem->nodes[w].rank_set != s &&
                cluster_holds(problem, set->cluster, problem->nodes[w].cluster) &&
                sign * (drawing->nodes[w].centre.y - y) < least)
                return false;
    }
    return true;
}

static double shrinking_of(const Problem *problem, const Drawing *drawing) {
    return page_shrinking(problem->options.bound, box_size(drawing_bounds(drawing)));
}

static Drawing *draw_without_sketch(Arena *arena, const Problem *problem, Drawer draw,
                                    Diagnostics *diagnostics) {
    Problem *plain = CLONE(arena, Problem, problem, 1);
    plain->options.sketched = plain->options.tidy_sketch = plain->options.revises = false;
    return boxed_draw(arena, plain, draw, diagnostics);
}

static bool fits_worse(const Problem *problem, const Drawing *drawing, const Drawing *fresh) {
    const double least = shrinking_of(problem, fresh);
    return shrinking_of(problem, drawing) > (least > 1 ? USUAL_SPREAD * least : 1);
}

Drawing *demands_draw(Arena *arena, const Problem *problem, Drawer draw, Diagnostics *diagnostics) {
    if (!problem->options.sketched || problem->options.mode == MODE_ROUTE)
        return boxed_draw(arena, problem, draw, diagnostics);
    Diagnostics notes[2];
    diagnostics_stage(diagnostics, NULL);
    for (int i = 0; i < COUNT_OF(notes); i++)
        notes[i] = (Diagnostics){diagnostics->arena, diagnostics->progress, .running = NULL};
    Drawing *ordered = boxed_draw(arena, problem, draw, &notes[0]);
    const bool is_strained =
        shrinking_of(problem, ordered) > 1 || drawing_is_folded(ordered, problem);
    Drawing *fresh = is_strained ? draw_without_sketch(arena, problem, draw, &notes[1]) : NULL;
    const bool gives_way = fresh && (fits_worse(problem, ordered, fresh) ||
                                     (!fits_worse(problem, fresh, ordered) &&
                                      candidate_cost(arena, problem, ordered) >
                                          WORTH_OF_ORDER * candidate_cost(arena, problem, fresh)));
    diagnostics_merge(diagnostics, &notes[gives_way]);
    if (gives_way)
        diagnostics_note(diagnostics, NOTICE_DETAIL,
                         "the order of the sketch gives way to the bound");
    return gives_way ? fresh : ordered;
}

/* The free mode ignores both demands. A sketch file is known to be made for its bounds. */
const char *demands_find_unmet(Arena *arena, const Problem *problem, const Drawing *revised,
                               Drawer draw, const Diagnostics *diagnostics) {
    const bool breaks_ranks = !keeps_ranks(arena, problem, revised);
    const double shrinking = problem->options.doubts_settings ? shrinking_of(problem, revised) : 1;
    if (problem->options.mode == MODE_FREE || (!breaks_ranks && shrinking <= 1))
        return NULL;
    Diagnostics unheard = {arena, diagnostics->progress, .running = NULL};
    const Drawing *fresh = draw_without_sketch(arena, problem, draw, &unheard);
    if (breaks_ranks && keeps_ranks(arena, problem, fresh))
        return "rank constraints to meet";
    return shrinking > 1 && fits_worse(problem, revised, fresh) ? "a bound to meet" : NULL;
}
