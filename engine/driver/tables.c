#include "driver/steps.h"

#include "prepare/tables.h"

Candidates tables_step(Arena *arena, const Task *task) {
    const Tables tables = tables_add(arena, &task->problem);
    const Task tied = task_with(task, &tables.problem);
    const Candidates candidates = task_hand_on(arena, &tied);
    FOR_EACH (candidate, candidates)
        tables_undo(&task->problem, &tables, candidate->drawing);
    return candidates;
}
