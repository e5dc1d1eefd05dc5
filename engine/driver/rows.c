/* The modes that the layered engine draws. */
#include "driver/modes.h"

#include "driver/contest.h"
#include "driver/fit.h"
#include "layered/rank/ranks.h"
#include "layered/rank/spine.h"
#include "model/quality.h"
#include "page/price.h"
#include "page/shelves.h"
#include "prepare/limits.h"
#include "prepare/peers.h"

static Candidates rank_and_fit(Arena *arena, const Task *task) {
    const Problem *problem = &task->problem;
    diagnostics_stage(task->diagnostics, "ranks");
    const int *rank = ranks_assign(arena,
                                   problem->options.priority == PRIORITY_CLARITY &&
                                           problem->options.mode != MODE_ARGUMENT
                                       ? READING_AUTHORS
                                       : READING_SHORTEST,
                                   problem);
    limits_check_ranks(problem, rank, task->diagnostics);
    Brief *brief = task_brief(arena, task);
    if (problem->options.priority == PRIORITY_CLARITY) {
        brief->peers = peers_find(arena, problem, rank);
        brief->on_spine = spine_find(arena, problem, rank);
    }
    Brief *unbounded = CLONE(arena, Brief, brief, 1);
    unbounded->problem.options.bound = xy(INFINITY, INFINITY);
    return fit_candidates(arena, task, brief, rank,
                          contest_draw(arena, unbounded, rank, task->diagnostics));
}

/* If the drawing is too wide for its bound, all but that first candidate have shelves. */
Candidates rows_draw(Arena *arena, const Task *task) {
    const Problem *problem = &task->problem;
    const Size bound = problem->options.bound;
    if (bound.x == 0 || isinf(bound.x) || !shelves_gather(arena, problem, bound.x))
        return rank_and_fit(arena, task);
    const Task unbounded = task_without_bound(task);
    Candidates candidates = rank_and_fit(arena, &unbounded);
    const Size size = candidate_size(candidates.at[0]);
    if (size.x <= bound.x)
        return rank_and_fit(arena, task);
    const double cost = candidates.at[0].cost =
        page_cost(arena, task_brief(arena, task), candidates.at[0].drawing);
    const Shelves *shelves = shelves_gather(arena, problem, page_width_in_shape(bound, size));
    const Task with_shelves = task_with(task, &shelves->problem);
    const Candidates shelved = rank_and_fit(arena, &with_shelves);
    FOR_EACH (candidate, shelved) {
        shelves_undo(arena, problem, shelves, candidate->drawing);
        PUSH(arena, candidates, *candidate);
        LAST(candidates).cost *= PAGE_CLOSE_GAPS * cost / shelved.at[0].cost;
    }
    return candidates;
}

Candidates rows_stand_in(const Task *task, Candidates candidates, const char *reason) {
    FOR_EACH (candidate, candidates) {
        Diagnostics notes = task_new_notes(task);
        diagnostics_note(&notes, NOTICE_DETAIL,
                         "the component with node %s has %s, so the column mode draws it",
                         task->problem.nodes[0].name, reason);
        diagnostics_merge(&notes, &candidate->notes);
        candidate->notes = notes;
    }
    return candidates;
}
