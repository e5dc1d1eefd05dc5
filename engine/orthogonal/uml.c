/* UML-Kandinsky (Eiglsperger 2003, section 2.5). */
#include "orthogonal/uml.h"

#include "orthogonal/attempts.h"
#include "orthogonal/drawn_scene.h"
#include "orthogonal/kandinsky/orthogonalize.h"
#include "orthogonal/kandinsky/realize.h"
#include "orthogonal/orthogonal.h"
#include "orthogonal/place/given.h"
#include "orthogonal/planarize/embed.h"

bool uml_is_too_large(const Problem *problem) {
    enum { MOST_ITEMS = 2500 };
    return max_int(problem->node_count, problem->edge_count) > MOST_ITEMS;
}

/* What the Kandinsky model cannot hold, or NULL. */
static const char *obstacle(const Problem *problem) {
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (problem_end(problem, end)->sides)
            return "ports";
    if (problem->cluster_count > 1)
        return "clusters";
    if (problem->rank_set_count > 0)
        return "rank constraints";
    return uml_is_too_large(problem) ? "too many edges" : NULL;
}

Scene *uml_kandinsky(Arena *arena, const Problem *problem, Random *random) {
    if (obstacle(problem))
        return NULL;
    if (problem->edge_count == 0)
        return scene_new(arena, problem, &(Point){{0, 0}});
    const Map *map = embed(arena, mixed_build(arena, problem), random);
    const Bearing *bearings = map ? orthogonalize(arena, map) : NULL;
    return bearings ? realize(arena, map, bearings) : NULL;
}

/* NULL if the model finds no shape. */
static const Scene *scene_in_model(Arena *arena, const Problem *problem) {
    if (!problem->options.sketched)
        return scenes_best_of(arena, problem, (Attempt[]){uml_kandinsky}, 1);
    Scene *scene = given_sketch(arena, problem);
    scenes_complete(arena, scene);
    return scene;
}

Outcome orthogonal_draw_uml(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    if (obstacle(problem))
        return (Outcome){.obstacle = obstacle(problem)};
    diagnostics_stage(diagnostics, "kandinsky");
    const Scene *scene = scene_in_model(arena, problem);
    if (!scene)
        return (Outcome){.obstacle = "too many crossings"};
    if (scene_crowding(scene) > 0)
        return (Outcome){.obstacle = "a label with no room"};
    return (Outcome){.drawing = drawing_of_scene(arena, scene)};
}
