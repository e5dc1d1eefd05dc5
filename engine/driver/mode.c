#include "driver/steps.h"

#include "driver/modes.h"

Candidates mode_step(Arena *arena, const Task *task) {
    switch (task->problem.options.mode) {
    case MODE_UML:
        return uml_draw(arena, task);
    case MODE_FREE:
        return free_draw(arena, task);
    case MODE_ROUTE:
        return route_draw(arena, task);
    default:
        return rows_draw(arena, task);
    }
}
