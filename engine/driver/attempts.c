#include "driver/attempts.h"

#include "base/workers.h"
#include "layered/crossing_search.h"
#include "model/inheritance.h"
#include "model/quality.h"
#include "orthogonal/complete/completion.h"
#include "orthogonal/kandinsky/kandinsky.h"
#include "orthogonal/planarize/planarization.h"
#include "orthogonal/route/routing.h"
#include "orthogonal/scene/scene_drawing.h"

enum {
    BATCH = 2, /* attempts that are made at once, however many threads there are */
    COMPACTING_WORK =
        600, /* the steps of the router that a compaction takes as long as, per item */
};

Scene *attempts_place_by_shape(Arena *arena, const Problem *problem, Budget budget,
                               Random *random) {
    if (problem->edge_count == 0)
        return scene_new(arena, problem, &(Point){{0, 0}});
    const MixedGraph *mixed = mixed_build(arena, problem);
    UpwardGraph *upward = planarization_direct_core(arena, mixed, random);
    if (upward) {
        Brief *brief = brief_new(arena, &upward->dag, PRIORITY_CROSSINGS, budget);
        brief->multiplicity = upward->multiplicity;
        upward->rows = crossing_search(arena, brief);
    }
    const Embedding *embedding = planarization_find(arena, mixed, upward, budget, random);
    return embedding ? kandinsky_scene(arena, embedding) : NULL;
}

static Candidate priced(Arena *arena, const Brief *brief, Scene *scene, int64_t shortfall) {
    Drawing *drawing = scene_drawing(arena, scene);
    const double cost = quality_cost(arena, brief, drawing) +
                        ATTEMPT_SHORTFALL * (double)shortfall +
                        ATTEMPT_UPSTREAM * inheritance_count_upstream(scene->problem, drawing) +
                        ATTEMPT_FAULT * scene_crowding(scene);
    return (Candidate){drawing, cost, .scene = scene};
}

/* Routes the edges marked in `again`, or else those without a route. Returns the steps that this
 * and the compaction after it take. */
static int64_t route(Arena *arena, const Brief *brief, Scene *scene, const bool *again) {
    const Problem *problem = &brief->problem;
    const RoutingBudget budget = {
        budget_allows(brief->budget, EXPENSE_BETTER_ROUTES, 0),
        budget_allows(brief->budget, EXPENSE_FIRST_ROUTES, again ? 0 : problem->edge_count),
        budget_allows_retries(brief->budget)};
    return routing_run(arena, scene, again, budget) + COMPACTING_WORK * problem_size(problem);
}

/* Compaction has moved the nodes, so better routes may have opened for edges that bend or cross.
 * Edges that have labels or follow the flow keep their routes. */
static Candidate improved(Arena *arena, const Brief *brief, const Scene *old, int64_t *work) {
    const Problem *problem = &brief->problem;
    Scene *scene = scene_copy(arena, old);
    bool *again = NEW(arena, bool, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        again[e] = !problem->edges[e].flows && !edge_has_labels(&problem->edges[e]);
    *work += route(arena, brief, scene, again);
    return priced(arena, brief, scene, completion_compact(arena, scene));
}

/* Routes, labels and compacts a new scene, and improves it for as long as that pays. */
static Candidate completed(Arena *arena, const Brief *brief, Scene *scene, int64_t *work) {
    const Budget budget = brief->budget;
    *work = route(arena, brief, scene, NULL);
    Candidate best = priced(arena, brief, scene, completion_settle(arena, scene));
    const bool improves =
        budget_allows_retries(budget) && problem_size(&brief->problem) <= IMPROVED_SIZE;
    int left = improves ? budget_count(budget, EXPENSE_IMPROVEMENTS, 0) : 0;
    while (left > 0 && (double)*work < budget_allows(budget, EXPENSE_BETTER_ROUTES, 0) &&
           candidate_keep_cheaper(&best, improved(arena, brief, best.scene, work)))
        left--;
    *work += scene->placing_work;
    return best;
}

typedef struct {
    const Brief *brief;
    const Placer *placers;
    int placer_count;
    int first; /* the number of the batch's first attempt */
    Candidate results[BATCH];
    int64_t work[BATCH];
} Batch;

/* An attempt that fails is charged its whole share of the usual work. */
static void make_attempt(Arena *arena, void *context, int index) {
    Batch *batch = context;
    const Brief *brief = batch->brief;
    const int number = batch->first + index;
    Arena *scratch = arena_child(arena);
    Random random = random_stream(brief->problem.options.seed, number);
    Scene *scene = batch->placers[number % batch->placer_count](scratch, &brief->problem,
                                                                brief->budget, &random);
    batch->results[index] = (Candidate){.cost = INFINITY};
    batch->work[index] = budget_count((Budget){1}, EXPENSE_ALL_ROUTES, 0) / BATCH;
    if (scene) {
        const Candidate result = completed(scratch, brief, scene, &batch->work[index]);
        batch->results[index] =
            (Candidate){.cost = result.cost, .scene = scene_copy(arena, result.scene)};
    }
    arena_clear(scratch);
}

/* Plain graphs are priced as in the papers. Tables and packages are priced as drawings in rows are,
 * where a trunk is crossed once and not once for each of its edges. */
Scene *attempts_best_of(Arena *arena, const Task *task, const Placer *placers, int placer_count,
                        double share) {
    const Problem *problem = &task->problem;
    const Budget budget = task->budget;
    const Priority priority =
        kandinsky_takes(problem) ? PRIORITY_CROSSINGS : problem->options.priority;
    const int allowed = problem_size(problem) > RETRIED_SIZE
                            ? (int)(budget.effort * share)
                            : budget_count(budget_share(budget, share), EXPENSE_ATTEMPTS, 0);
    const int most = max_int(budget_allows_retries(budget) ? placer_count : 1, allowed);
    const double most_in_vain = budget_allows(budget, EXPENSE_ATTEMPTS_IN_VAIN, 0);
    Batch batch = {brief_new(arena, problem, priority, budget), placers, placer_count};
    Candidate best = {.cost = INFINITY};
    int64_t work = 0;
    for (int in_vain = 0; batch.first < most && in_vain < most_in_vain;) {
        const int count = min_int(BATCH, most - batch.first);
        workers_run(arena, problem->options.threads, count, make_attempt, &batch);
        for (int i = 0; i < count; i++) {
            in_vain = candidate_keep_cheaper(&best, batch.results[i]) ? 0 : in_vain + 1;
            work += batch.work[i];
        }
        batch.first += count;
        const double foreseen = (double)work / batch.first * (batch.first + BATCH);
        if (foreseen > budget_allows(budget, EXPENSE_ALL_ROUTES, 0))
            break;
    }
    return best.scene;
}
