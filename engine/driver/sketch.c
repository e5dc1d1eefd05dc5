#include "driver/steps.h"

#include "driver/revision.h"
#include "page/price.h"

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

/* A drawing from a sketch may fall short because a demand is new, or because nothing better could
 * be done: a bound overrides `rank`, and not every bound can be met. A drawing without the sketch
 * tells the two apart. It is made once, and only if it is needed. */
static Candidate without_sketch(Arena *arena, const Task *task, Candidate *fresh) {
    Task plain = *task;
    Options *options = &plain.problem.options;
    options->sketched = options->tidy_sketch = options->revises = false;
    if (!fresh->drawing)
        *fresh = task_draw(arena, &plain);
    return *fresh;
}

static bool fits_worse(const Problem *problem, Candidate one, Candidate other) {
    const double least = candidate_shrinking(problem, other);
    return candidate_shrinking(problem, one) > (least > 1 ? USUAL_SPREAD * least : 1);
}

/* The words for a demand that a new drawing meets better than the revision does, or NULL. The free
 * mode ignores both demands, and a sketch file is known to be made for its bounds. */
static const char *find_unmet_demand(Arena *arena, const Task *task, Candidate revised,
                                     Candidate *fresh) {
    const Problem *problem = &task->problem;
    if (problem->options.mode == MODE_FREE)
        return NULL;
    if (!keeps_ranks(arena, problem, revised.drawing) &&
        keeps_ranks(arena, problem, without_sketch(arena, task, fresh).drawing))
        return "rank constraints to meet";
    if (problem->options.doubts_settings && candidate_shrinking(problem, revised) > 1 &&
        fits_worse(problem, revised, without_sketch(arena, task, fresh)))
        return "a bound to meet";
    return NULL;
}

/* Whether the order of the sketch keeps a drawing from fitting its bounds, or makes it fold badly.
 */
static bool order_gives_way(Arena *arena, const Task *task, Candidate ordered, Candidate *fresh) {
    const Problem *problem = &task->problem;
    if (candidate_shrinking(problem, ordered) == 1 && !drawing_is_folded(ordered.drawing, problem))
        return false;
    if (fits_worse(problem, ordered, without_sketch(arena, task, fresh)))
        return true;
    const Brief *brief = task_brief(arena, task);
    return !fits_worse(problem, *fresh, ordered) &&
           page_cost(arena, brief, ordered.drawing) >
               WORTH_OF_ORDER * page_cost(arena, brief, fresh->drawing);
}

Candidates sketch_step(Arena *arena, const Task *task) {
    const Options *options = &task->problem.options;
    Candidate fresh = {0};
    if (options->revises) {
        diagnostics_stage(task->diagnostics, "revising");
        const Candidate revised =
            revision_draw(arena, edit_read(arena, &task->problem), task->budget);
        const char *obstacle =
            revised.drawing ? find_unmet_demand(arena, task, revised, &fresh) : revised.obstacle;
        if (!obstacle)
            return candidates_of(arena, revised);
        diagnostics_note(task->diagnostics, NOTICE_WARNING,
                         "the graph is drawn anew in spite of its sketch, since it has %s",
                         obstacle);
    }
    if (!options->sketched || options->mode == MODE_ROUTE)
        return task_hand_on(arena, task);
    if (options->mode == MODE_FREE) {
        diagnostics_note(
            task->diagnostics, NOTICE_WARNING,
            "the sketch is dropped, since the free mode has no rows to keep its order in");
        return candidates_of(arena, without_sketch(arena, task, &fresh));
    }
    const Candidate ordered = task_draw(arena, task);
    if (!order_gives_way(arena, task, ordered, &fresh))
        return candidates_of(arena, ordered);
    diagnostics_note(
        task->diagnostics, NOTICE_WARNING,
        "the graph is drawn anew without its sketch, whose order does not suit the bound");
    return candidates_of(arena, fresh);
}
