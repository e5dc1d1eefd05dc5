#include "driver/contest.h"

#include "base/workers.h"
#include "driver/polish.h"
#include "layered/argument_notes.h"
#include "layered/order/planarize.h"
#include "model/sizes.h"

Candidate contest_draw_topology(Arena *arena, const Topology *topology, Allowance allowance,
                                Diagnostics *diagnostics) {
    return polish(arena, polish_first_draft(arena, topology, allowance, diagnostics), diagnostics);
}

/* In strict columns, each topology is drawn twice: long edges often look better with a cell each.
 */
typedef struct {
    Topologies topologies;
    int variants;
    Candidate *drafts;
} Contest;

static void draw_contender(Arena *arena, void *context, int index) {
    const Contest *contest = context;
    const Allowance allowance = {.cells =
                                     index % contest->variants ? CELLS_FOR_ALL : CELLS_FOR_SOME};
    contest->drafts[index] =
        polish_first_draft(arena, contest->topologies.at[index / contest->variants], allowance,
                           &(Diagnostics){.arena = arena});
}

Candidate contest_draw(Arena *arena, const Brief *brief, const int *rank,
                       Diagnostics *diagnostics) {
    const Problem *problem = &brief->problem;
    diagnostics_stage(diagnostics, "topology");
    if (problem->options.sketched)
        return contest_draw_topology(arena,
                                     planarize_on_grid(arena, grid_from_sketch(arena, brief, rank)),
                                     NARROWEST, diagnostics);

    const int allowed = budget_count(brief->budget, EXPENSE_CONTENDERS, problem_size(problem));
    const bool has_rivals =
        budget_allows_retries(brief->budget) && problem->edge_count <= MOST_COMPARED_EDGES;
    const int most = brief->style.compares_orderings && has_rivals ? max_int(2, allowed) : 1;
    Contest contest = {planarize(arena, brief, rank, most, diagnostics),
                       problem_has_strict_columns(problem) && has_rivals ? 2 : 1, NULL};
    diagnostics_stage(diagnostics, "drafts");
    const int count = contest.variants * contest.topologies.count;
    contest.drafts = NEW(arena, Candidate, count);
    workers_run(arena, problem->options.threads, count, draw_contender, &contest);
    for (int i = 1; i < count; i++)
        candidate_keep_cheaper(&contest.drafts[0], contest.drafts[i]);
    const Candidate best = polish(arena, contest.drafts[0], diagnostics);
    if (problem->options.mode == MODE_ARGUMENT)
        argument_notes_add(arena, best.draft->topology, best.drawing, diagnostics);
    return best;
}
