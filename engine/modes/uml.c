/* UML-Kandinsky (Eiglsperger 2003, section 2.5). */
#include "modes/uml.h"

#include "embedding/embed.h"
#include "figures.h"
#include "finish/drawn_scene.h"
#include "kandinsky/orthogonalize.h"
#include "kandinsky/realize.h"
#include "modes/modes.h"
#include "modes/scenes.h"
#include "place/given.h"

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

static bool overflows(const Problem *problem, const Drawing *drawing) {
    const Size size = box_size(drawing_bounds(drawing)), bound = problem->options.bound;
    return (bound.x > 0 && size.x > bound.x) || (bound.y > 0 && size.y > bound.y);
}

/* Much multiple inheritance makes bars cross, and each crossing costs the model two bends. */
static bool is_tangled(Arena *arena, const Problem *problem, const Drawing *drawing) {
    int flowing = 0;
    for (int e = 0; e < problem->edge_count; e++)
        flowing += problem->edges[e].flows;
    return flowing >= problem->node_count && 2 * flowing > problem->edge_count &&
           !problem->options.sketched && figures_of(arena, problem, drawing).crossings > 0;
}

Drawing *draw_class_diagram(Arena *arena, const Problem *problem, Journal *journal) {
    if (obstacle(problem))
        return draw_in_columns_instead(arena, problem, obstacle(problem), journal);
    journal_stage(journal, "kandinsky");
    const Scene *scene = scene_in_model(arena, problem);
    if (!scene)
        return draw_in_columns_instead(arena, problem, "too many crossings", journal);
    if (scene_crowding(scene) > 0)
        return draw_in_columns_instead(arena, problem, "a label with no room", journal);
    Drawing *drawing = drawing_of_scene(arena, scene);
    if (overflows(problem, drawing))
        return draw_in_columns_instead(arena, problem, "a bound to meet", journal);
    if (!is_tangled(arena, problem, drawing))
        return drawing;
    journal_stage(journal, NULL);
    Journal trial = {journal->arena, journal->progress, .running = NULL};
    Drawing *in_columns = draw_in_columns_instead(arena, problem, "tangled inheritance", &trial);
    if (figures_cost(arena, problem, drawing) <= figures_cost(arena, problem, in_columns))
        return drawing;
    journal_stage(&trial, NULL);
    journal_merge(journal, &trial);
    return in_columns;
}
