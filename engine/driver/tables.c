#include "driver/steps.h"

#include "prepare/tables.h"

Candidates tables_step(Arena *arena, const Task *task) {
    const Tables tables = tables_add(arena, &task->problem);
    Task tied = task_with(task, &tables.problem);
    if (task->at_nest)
        tied.at_nest = arena_copy(arena, task->at_nest, 2 * task->problem.edge_count,
                                  2 * tables.problem.edge_count, sizeof(bool));
    const Candidates candidates = task_hand_on(arena, &tied);
    FOR_EACH (candidate, candidates)
        tables_undo(&task->problem, &tables, candidate->drawing);
    return candidates;
}
