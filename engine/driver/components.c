#include "driver/steps.h"

#include "base/workers.h"
#include "driver/choice.h"
#include "prepare/balance.h"
#include "prepare/sketch.h"

typedef struct {
    const Task *whole;
    Components components;
    Candidates *candidates;   /* by component */
    Diagnostics *diagnostics; /* likewise */
} Batch;

static void draw_component(Arena *arena, void *context, int index) {
    const Batch *batch = context;
    const Component *component = &batch->components.at[index];
    Task task = task_with(batch->whole, &component->problem);
    bool *at_nest = NEW(arena, bool, 2 * task.problem.edge_count);
    for (int end = 0; end < 2 * task.problem.edge_count && task.at_nest; end++)
        at_nest[end] = task.at_nest[2 * component->edges[end / 2] + end % 2];
    task.at_nest = at_nest;
    if (2 * task.problem.edge_count < batch->whole->problem.edge_count)
        task.problem.options.threads = 1; /* the components share the threads out already */
    task.diagnostics = &batch->diagnostics[index];
    *task.diagnostics = (Diagnostics){arena, batch->whole->diagnostics->progress, .running = NULL};

    Arena *scratch = arena_child(arena);
    const Candidates drawn = task_hand_on(scratch, &task);
    FOR_EACH (candidate, drawn)
        PUSH(arena, batch->candidates[index],
             (Candidate){drawing_copy(arena, candidate->drawing, &task.problem), candidate->cost,
                         candidate->notes, .handicap = candidate->handicap});
    arena_clear(scratch);
}

/* The free mode has no rows, so a rank set must not join its components. */
static const Problem *without_rank_sets(Arena *arena, const Problem *problem) {
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        nodes[v].rank_set = NONE;
    Problem *unranked = CLONE(arena, Problem, problem, 1);
    unranked->nodes = nodes;
    unranked->rank_set_count = 0;
    return unranked;
}

/* The problem with all that ties its nodes together. */
static const Problem *with_ties(Arena *arena, const Problem *problem) {
    if (problem->options.mode == MODE_FREE)
        return without_rank_sets(arena, problem);
    if (problem->options.sketched)
        return sketch_tidy_up(arena, problem);
    return problem->options.balance == BALANCE_ANYWHERE ? problem
                                                        : balance_add_rank_sets(arena, problem);
}

Candidates components_step(Arena *arena, const Task *task) {
    const Problem *problem = with_ties(arena, &task->problem);
    const Components components = components_split(arena, problem);
    Batch batch = {task, components, NEW(arena, Candidates, components.count),
                   NEW(arena, Diagnostics, components.count)};
    workers_run(arena, problem->options.threads, components.count, draw_component, &batch);
    for (int i = 0; i < components.count; i++)
        diagnostics_merge(task->diagnostics, &batch.diagnostics[i]);

    diagnostics_stage(task->diagnostics, "packing");
    return candidates_of(
        arena, choice_fill_page(arena, problem, components, batch.candidates, task->diagnostics));
}
