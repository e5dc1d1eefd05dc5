/* The modes that the layered engine draws. */
#include "driver/modes.h"

#include "driver/contest.h"
#include "driver/fit.h"
#include "layered/rank/ranks.h"
#include "layered/rank/spine.h"
#include "prepare/limits.h"
#include "prepare/peers.h"

Candidates rows_draw(Arena *arena, const Task *task) {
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
