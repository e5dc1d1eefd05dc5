#include "driver/contest.h"

#include "base/workers.h"
#include "driver/climb.h"
#include "driver/polish.h"
#include "layered/argument_notes.h"
#include "layered/order/planarize.h"
#include "model/sizes.h"

Candidate contest_draw_topology(Arena *arena, const Topology *topology, Allowance allowance,
                                Diagnostics *diagnostics) {
    return polish(arena, polish_first_draft(arena, topology, allowance, diagnostics), diagnostics);
}

static bool has_rivals(const Brief *brief) {
    return budget_allows_retries(brief->budget) && brief->problem.edge_count <= MOST_COMPARED_EDGES;
}

/* In strict columns, each ordering is drawn twice: long edges often look better with a cell each.
 */
static void enter(Arena *arena, Contenders *contenders, Start start, int most,
                  Diagnostics *diagnostics) {
    const ScoredOrderings found = planarize(arena, start.brief, start.rank, most, diagnostics);
    FOR_EACH (order, found) {
        PUSH(arena, *contenders, (Contender){*order, {.cells = CELLS_FOR_SOME}});
        if (problem_has_strict_columns(&start.brief->problem) && has_rivals(start.brief))
            PUSH(arena, *contenders, (Contender){*order, {.cells = CELLS_FOR_ALL}});
    }
}

static void draw_contender(Arena *arena, void *context, int index) {
    contender_draw(arena, (Contender *)context + index);
}

typedef struct {
    Candidate drawn;
    int start;
} Winner;

static Winner run_round(Arena *arena, const Start *given, int count, Budget budget, int round,
                        Diagnostics *diagnostics) {
    Brief *briefs = NEW(arena, Brief, count);
    Arena *scratch = arena_child(arena);
    const int size = problem_size(&given->brief->problem);
    const bool compares = given->brief->style.compares_orderings && has_rivals(given->brief);
    const int most =
        compares ? max_int(2, budget_count(budget, EXPENSE_CONTENDERS, size) / count) : 1;
    diagnostics_stage(diagnostics, "topology");
    Contenders contenders = {0};
    for (int s = 0; s < count; s++) {
        briefs[s] = *given[s].brief;
        briefs[s].budget = budget;
        briefs[s].problem.options.seed += (uint64_t)round << 48;
        enter(scratch, &contenders, (Start){&briefs[s], given[s].rank}, most, diagnostics);
    }
    diagnostics_stage(diagnostics, "drafts");
    workers_run(arena, briefs->problem.options.threads, contenders.count, draw_contender,
                contenders.at);
    diagnostics_stage(diagnostics, "climb");
    const bool climbs = compares && briefs->problem.options.mode != MODE_ARGUMENT &&
                        (contenders.count > 1 || !search_is_needless(contenders.at->order));
    const Contender best =
        climb(arena, contenders, climbs ? budget_count(budget, EXPENSE_CLIMB, size) : 0);
    arena_clear(scratch);
    const Candidate drawn = polish(arena, best.drawn, diagnostics);
    return (Winner){drawn, (int)(drawn.draft->topology->brief - briefs)};
}

static Winner run_rounds(Arena *arena, const Start *starts, int count, Diagnostics *diagnostics) {
    const Brief *brief = starts->brief;
    if (brief->budget.effort <= 1 || brief->problem.edge_count > MOST_PRICED_EDGES)
        return run_round(arena, starts, count, brief->budget, 0, diagnostics);
    Winner best = run_round(arena, starts, count, (Budget){1}, 0, diagnostics);
    for (int round = 1; ldexp(1, round) <= brief->budget.effort; round++) {
        const Winner next = run_round(arena, starts, count, (Budget){ldexp(1, round)}, round,
                                      &(Diagnostics){.arena = arena});
        best = next.drawn.cost < best.drawn.cost ? next : best;
    }
    return best;
}

Candidate contest_draw(Arena *arena, Start *starts, int count, Diagnostics *diagnostics) {
    const Problem *problem = &starts->brief->problem;
    if (problem->options.sketched) {
        diagnostics_stage(diagnostics, "topology");
        const Grid *grid = grid_from_sketch(arena, starts->brief, starts->rank);
        return contest_draw_topology(arena, planarize_on_grid(arena, grid), NARROWEST, diagnostics);
    }
    const Winner best =
        run_rounds(arena, starts, has_rivals(starts->brief) ? count : 1, diagnostics);
    starts[0] = starts[best.start];
    if (problem->options.mode == MODE_ARGUMENT)
        argument_notes_add(arena, best.drawn.draft->topology, best.drawn.drawing, diagnostics);
    return best.drawn;
}
