#include "driver/polish.h"

#include "base/workers.h"
#include "layered/moves.h"
#include "layered/shape/sides.h"
#include "model/quality.h"

/* So many moves are drawn at once, however many threads there are. */
enum { BATCH = 4 };

static double excess_width(const Problem *problem, const Drawing *drawing) {
    return fmax(0, box_size(drawing_bounds(drawing)).x - problem->options.bound.x);
}

/* Drafts are made and thrown away until the best is left, so each has an arena of its own. */
static Candidate draw_plan(Arena *arena, const PortPlan *plan, const Columns *columns,
                           Diagnostics *diagnostics) {
    Arena *own = arena_child(arena);
    const Draft *draft = draft_draw(own, plan, columns, diagnostics);
    const Brief *brief = draft->topology->brief;
    const Problem *problem = &brief->problem;
    diagnostics_stage(diagnostics, "pricing");
    const double cost =
        excess_width(problem, draft->drawing) * DRAWING_EXCESS_WIDTH +
        quality_cost_of_ranks(brief, draft->topology->extra_ranks) +
        (problem->edge_count > MOST_PRICED_EDGES ? 0 : quality_cost(own, brief, draft->drawing));
    return (Candidate){draft->drawing, cost, .draft = draft, .own = own};
}

Candidate polish_first_draft(Arena *arena, const Topology *topology, Allowance allowance,
                             Diagnostics *diagnostics) {
    const FirstPlans plans = draft_plan(arena, topology, allowance, diagnostics);
    Candidate best =
        draw_plan(arena, plans.revised ? plans.revised : plans.bare, plans.columns, diagnostics);
    if (plans.revised && excess_width(topology->problem, best.drawing) > 0)
        candidate_keep_cheaper(&best, draw_plan(arena, plans.bare, plans.columns, diagnostics));
    return best;
}

/* Whether the drafts of a brief gain by local moves, and not only by a revision of their sides. */
static bool has_moves(const Brief *brief) {
    return brief->style.has_side_exits && brief->problem.options.mode != MODE_ARGUMENT;
}

static int count_allowed(const Brief *brief) {
    const Problem *problem = &brief->problem;
    bool is_bare = problem->cluster_count == 1;
    for (int e = 0; e < problem->edge_count; e++)
        is_bare &= !edge_has_labels(&problem->edges[e]);
    return is_bare ? budget_count(brief->budget, EXPENSE_BARE_POLISH, problem_size(problem))
                   : 1 + budget_count(brief->budget, EXPENSE_POLISH, problem_size(problem));
}

typedef struct {
    const Columns *columns;
    int count;
    const PortPlan *plans[BATCH];
    int numbers[BATCH]; /* of the moves that made them */
    Candidate results[BATCH];
} MoveBatch;

static void draw_move(Arena *arena, void *context, int index) {
    MoveBatch *batch = context;
    batch->results[index] =
        draw_plan(arena, batch->plans[index], batch->columns, &(Diagnostics){.arena = arena});
}

/* Returns how many of the batch cost less than `best` did. */
static int keep_best_move(Arena *arena, MoveBatch *batch, Candidate *best) {
    workers_run(arena, best->draft->topology->problem->options.threads, batch->count, draw_move,
                batch);
    int gains = 0;
    for (int i = 0; i < batch->count; i++)
        gains += batch->results[i].cost < best->cost;
    for (int i = 0; i < batch->count; i++)
        candidate_keep_cheaper(best, batch->results[i]);
    return gains;
}

Candidate polish(Arena *arena, Candidate best, Diagnostics *diagnostics) {
    const Brief *brief = best.draft->topology->brief;
    diagnostics_stage(diagnostics, "polish");
    if (excess_width(&brief->problem, best.drawing) > 0 ||
        brief->problem.edge_count > MOST_PRICED_EDGES)
        return best;
    const PortPlan *revised = sides_revise(arena, best.draft->plan);
    const int count = moves_count(best.draft);
    int left = has_moves(brief) ? count_allowed(brief) : revised != NULL;
    Arena *scratch = arena_child(arena);
    for (int next = 0, in_vain = 0; in_vain < count && left > 0; arena_clear(scratch)) {
        const SideExits exits = side_exits_new(scratch, best.draft->plan);
        MoveBatch batch = {best.draft->columns, revised != NULL, {revised}};
        revised = NULL;
        for (; in_vain < count && batch.count < min_int(BATCH, left); in_vain++) {
            batch.plans[batch.count] = moves_make(scratch, best.draft, &exits, next);
            if (batch.plans[batch.count])
                batch.numbers[batch.count++] = next;
            next = (next + 1) % count;
        }
        left -= batch.count;
        const int gains = keep_best_move(arena, &batch, &best);
        /* Only the best of several gains is kept, so the others get another turn. */
        next = gains > 1 ? batch.numbers[0] : next;
        in_vain = gains > 0 ? 0 : in_vain;
    }
    return best;
}
