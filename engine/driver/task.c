#include "driver/task.h"

Candidates task_hand_on(Arena *arena, const Task *task) {
    Diagnostics heard = task_new_notes(task);
    Task next = *task;
    next.steps++;
    next.diagnostics = &heard;
    diagnostics_stage(task->diagnostics, NULL);
    const Candidates candidates = task->steps[0](arena, &next);
    diagnostics_stage(&heard, NULL);

    diagnostics_merge(task->diagnostics, &(Diagnostics){.stages = heard.stages});
    heard.stages.count = 0;
    FOR_EACH (candidate, candidates) {
        Diagnostics notes = task_new_notes(task);
        diagnostics_merge(&notes, &heard);
        diagnostics_merge(&notes, &candidate->notes);
        candidate->notes = notes;
    }
    return candidates;
}
