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

/* Polish can save more than a crossing costs, above all where labels change sides. So the cheapest
 * draft without crossings is polished too, before it loses to one with them. */
static Candidate choose(Arena *arena, Candidate *drafts, int count, Diagnostics *diagnostics) {
    const bool polishes = polish_has_moves(drafts[0].draft->topology->brief);
    Candidate *best[2] = {NULL, NULL}; /* of the others, and of the plain ones */
    for (int i = 0; i < count; i++) {
        Candidate **rival = &best[polishes && drafts[i].draft->topology->is_plain];
        if (*rival)
            candidate_keep_cheaper(*rival, drafts[i]);
        else
            *rival = &drafts[i];
    }
    if (!best[0] || !best[1])
        return polish(arena, best[0] ? *best[0] : *best[1], diagnostics);
    const bool plain_leads = best[1]->cost <= best[0]->cost;
    Candidate winner = polish(arena, *best[1], diagnostics);
    candidate_keep_cheaper(&winner, plain_leads ? *best[0] : polish(arena, *best[0], diagnostics));
    return winner;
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
    const Candidate best = choose(arena, contest.drafts, count, diagnostics);
    if (problem->options.mode == MODE_ARGUMENT)
        argument_notes_add(arena, best.draft->topology, best.drawing, diagnostics);
    return best;
}
