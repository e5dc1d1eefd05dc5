/* The uml mode. It runs the Kandinsky pipeline, unless a sketch gives the shape already. */
#include "orthogonal/orthogonal.h"

#include "orthogonal/attempts.h"
#include "orthogonal/kandinsky/kandinsky.h"
#include "orthogonal/place/given.h"
#include "orthogonal/scene_drawing.h"

/* NULL if the model finds no shape. */
static const Scene *scene_in_model(Arena *arena, const Problem *problem) {
    if (!problem->options.sketched)
        return attempts_best_of(arena, problem, (Attempt[]){kandinsky_scene}, 1);
    Scene *scene = given_sketch(arena, problem);
    attempts_complete(arena, scene);
    return scene;
}

Outcome orthogonal_draw_uml(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const char *obstacle = kandinsky_obstacle(problem);
    if (obstacle)
        return (Outcome){.obstacle = obstacle};
    diagnostics_stage(diagnostics, "kandinsky");
    const Scene *scene = scene_in_model(arena, problem);
    if (!scene)
        return (Outcome){.obstacle = "too many crossings"};
    if (scene_crowding(scene) > 0)
        return (Outcome){.obstacle = "a label with no room"};
    return (Outcome){.drawing = scene_drawing(arena, scene)};
}
