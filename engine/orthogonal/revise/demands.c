#include "orthogonal/revise/demands.h"

#include "page/boxed.h"
#include "page/candidates.h"

/* Two runs on one graph differ by about this factor in the shrinking that they need. */
static const double USUAL_SPREAD = 1.15;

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

/* The free mode ignores both demands. A sketch file is known to be made for its bounds. */
const char *demands_find_unmet(Arena *arena, const Problem *problem, const Drawing *revised,
                               Drawer draw, const Diagnostics *diagnostics) {
    const bool breaks_ranks = !keeps_ranks(arena, problem, revised);
    const double shrinking = problem->options.doubts_settings ? shrinking_of(problem, revised) : 1;
    if (problem->options.mode == MODE_FREE || (!breaks_ranks && shrinking <= 1))
        return NULL;
    Problem plain = *problem;
    plain.options.sketched = plain.options.tidy_sketch = plain.options.revises = false;
    Diagnostics unheard = {arena, diagnostics->progress, .running = NULL};
    const Drawing *fresh = boxed_draw(arena, &plain, draw, &unheard);
    if (breaks_ranks && keeps_ranks(arena, problem, fresh))
        return "rank constraints to meet";
    const double least = shrinking_of(problem, fresh);
    return shrinking > (least > 1 ? USUAL_SPREAD * least : 1) ? "a bound to meet" : NULL;
}
