/* The modes that the layered engine draws. */
#include "driver/modes.h"

#include "driver/fit.h"
#include "layered/rank/loose_ends.h"
#include "layered/rank/ranks.h"
#include "layered/rank/spine.h"
#include "model/inheritance.h"
#include "model/quality.h"
#include "model/sizes.h"
#include "prepare/limits.h"
#include "prepare/peers.h"
#include <string.h>

/* Lines that just keep the default gaps read as a cable, and a turn right behind an arrowhead looks
 * jammed. So a small graph gets more room, and the more so the larger its boxes are. */
static void widen_gaps(Problem *problem) {
    const Options *options = &problem->options;
    if (options->has_firm_edge_gap || options->sketched || options->lines != LINES_ORTHOGONAL)
        return;
    Spacing *spacing = &problem->options.spacing;
    const double lane =
        clamp(quality_step(problem) * LANE_PERCENT / 100.0, spacing->edge, WIDEST_LANE);
    const double share =
        clamp((double)(MOST_TOLD_EDGES - problem->edge_count) / (MOST_TOLD_EDGES - MOST_AIRY_EDGES),
              0, 1);
    spacing->widening = (int)(share * (lane - spacing->edge));
    spacing->air = (int)(share * lane * AIR_PERCENT / 100);
    spacing->edge += spacing->widening;
    if (!options->has_given_bundle_gap)
        spacing->bundle += spacing->widening * BUNDLE_WIDENING_PERCENT / 100;
}

static Start start_from(Arena *arena, const Task *task, Reading reading, const int *authors_rank) {
    const Problem *problem = &task->problem;
    const int *rank = ranks_assign(arena, reading, problem);
    limits_check_ranks(problem, rank, task->diagnostics);
    problem = loose_ends_settle(arena, problem, rank);
    const Task settled = task_with(task, problem);
    Brief *brief = task_brief(arena, &settled);
    brief->problem.options.bound = xy(INFINITY, INFINITY);
    if (problem->options.priority == PRIORITY_CLARITY) {
        widen_gaps(&brief->problem);
        brief->peers = peers_find(arena, problem, rank);
        brief->on_spine = spine_find(arena, problem, rank);
    }
    brief->authors_rank = authors_rank ? authors_rank : rank;
    return (Start){brief, rank};
}

/* The author's reading is left only for a plain gain. The papers, and the modes that promise edges
 * along the flow, know only the shortest. */
static int find_starts(Arena *arena, const Task *task, Start starts[2]) {
    const Problem *problem = &task->problem;
    const bool follows_author = problem->options.priority == PRIORITY_CLARITY &&
                                problem->options.mode != MODE_ARGUMENT &&
                                inheritance_count(problem) == 0;
    starts[0] = start_from(arena, task, follows_author ? READING_AUTHORS : READING_SHORTEST, NULL);
    if (!follows_author || problem->edge_count > MOST_COMPARED_EDGES)
        return 1;
    starts[1] = start_from(arena, task, READING_SHORTEST, starts[0].rank);
    return 1 +
           (memcmp(starts[0].rank, starts[1].rank, (size_t)problem->node_count * sizeof(int)) != 0);
}

Candidates rows_draw(Arena *arena, const Task *task) {
    diagnostics_stage(task->diagnostics, "ranks");
    Start starts[2];
    return fit_candidates(arena, task, starts, find_starts(arena, task, starts));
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
