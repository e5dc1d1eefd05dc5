/* The free mode. Attempts alternate between a placement by stress and the Kandinsky pipeline. With
 * ports or clusters, a placement by annealing takes the turn of the latter. The best scene is then
 * nudged. */
#include "driver/modes.h"

#include "driver/attempts.h"
#include "orthogonal/kandinsky/kandinsky.h"
#include "orthogonal/place/lattice.h"
#include "orthogonal/place/stress_scene.h"
#include "orthogonal/route/nudging.h"
#include "orthogonal/scene/scene_drawing.h"

static Candidate draw_without_rows(Arena *arena, const Task *task) {
    const Problem *problem = &task->problem;
    /* Without the Kandinsky attempts, stress alone would leave many times the crossings. */
    if (kandinsky_is_too_large(problem))
        return (Candidate){.obstacle = "too many edges"};
    diagnostics_stage(task->diagnostics, "routing");
    const bool is_plain = kandinsky_takes(problem);
    const Placer placers[] = {stress_scene, is_plain ? attempts_place_by_shape : lattice_scene};
    Scene *scene =
        attempts_best_of(arena, task, placers, is_plain || lattice_takes(problem) ? 2 : 1, 1);
    if (scene_crowding(scene) > 0)
        return (Candidate){.obstacle = "a label with no room"};
    diagnostics_stage(task->diagnostics, "nudging");
    nudging_run(arena, scene, MOVE_ALL, task->diagnostics);
    return (Candidate){scene_drawing(arena, scene)};
}

Candidates free_draw(Arena *arena, const Task *task) {
    const Candidate own = draw_without_rows(arena, task);
    if (own.drawing)
        return candidates_of(arena, own);
    Task in_columns = *task;
    in_columns.problem.options.mode = MODE_COLUMN;
    return rows_stand_in(task, rows_draw(arena, &in_columns), own.obstacle);
}
