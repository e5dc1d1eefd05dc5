/* UML-Kandinsky (Eiglsperger 2003, section 2.5). */
#include "modes/uml.h"

#include "embedding/embed.h"
#include "figures.h"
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
static Drawing *draw_in_model(Arena *arena, const Problem *problem, Journal *journal) {
    if (!problem->options.sketched) {
        const Scene *best = scenes_best_of(arena, problem, (Attempt[]){uml_kandinsky}, 1);
        return best ? scenes_finish(arena, best, journal) : NULL;
    }
    Scene *scene = given_sketch(arena, problem);
    scenes_complete(arena, scene);
    return scenes_finish(arena, scene, journal);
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
    journal_stage(journal, "kandinsky");
    const char *reason = obstacle(problem);
    Drawing *drawing = reason ? NULL : draw_in_model(arena, problem, journal);
    if (!reason && (!drawing || overflows(problem, drawing)))
        reason = drawing ? "a bound to meet" : "too many crossings";
    if (!reason && !is_tangled(arena, problem, drawing))
        return drawing;
    Drawing *in_columns = draw_in_columns(arena, problem, journal);
    if (!reason &&
        figures_cost(arena, problem, drawing) <= figures_cost(arena, problem, in_columns))
        return drawing;
    journal_note(journal, NOTICE_DETAIL,
                 "the part with node %s has %s, so the column pipeline draws it",
                 problem->nodes[0].name, reason ? reason : "tangled inheritance");
    return in_columns;
}
