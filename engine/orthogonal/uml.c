/* The uml mode. A sketch gives the shape if there is one. Otherwise the Kandinsky pipeline finds
 * it, or, with ports or clusters, a placement on a grid and the router. */
#include "orthogonal/orthogonal.h"

#include "orthogonal/attempts.h"
#include "orthogonal/kandinsky/kandinsky.h"
#include "orthogonal/place/given.h"
#include "orthogonal/place/grid.h"
#include "orthogonal/scene_drawing.h"

/* The edges that flow or point one way. */
static int count_directed(const Problem *problem) {
    int count = 0;
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        count += edge->flows || (edge->end[TAIL].arrow.y > 0) != (edge->end[HEAD].arrow.y > 0);
    }
    return count;
}

/* The more of a diagram is directed, the likelier it is best in rows, and the less work goes here.
 */
static double kandinsky_share(const Problem *problem) {
    return 1 - 0.7 * count_directed(problem) / max_int(1, problem->edge_count);
}

/* NULL if the Kandinsky model finds no shape. */
static const Scene *find_scene(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    const bool is_plain = kandinsky_takes(problem);
    diagnostics_stage(diagnostics, is_plain ? "kandinsky" : "routing");
    if (problem->options.sketched) {
        Scene *scene = problem->cluster_count == 1
                           ? given_sketch(arena, problem)
                           : given_without_overlaps(arena, problem, diagnostics);
        attempts_complete(arena, scene);
        return scene;
    }
    if (is_plain)
        return attempts_best_of(arena, problem, (Attempt[]){kandinsky_scene}, 1,
                                kandinsky_share(problem));
    return attempts_best_of(arena, problem, (Attempt[]){grid_scene}, 1, 1);
}

Outcome orthogonal_draw_uml(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    if (problem->rank_set_count > 0)
        return (Outcome){.obstacle = "rank constraints"};
    if (!kandinsky_takes(problem) && !grid_takes(problem))
        return (Outcome){.obstacle = "too many edges"};
    const Scene *scene = find_scene(arena, problem, diagnostics);
    if (!scene)
        return (Outcome){.obstacle = "too many crossings"};
    if (scene_crowding(scene) > 0)
        return (Outcome){.obstacle = "a label with no room"};
    return (Outcome){.drawing = scene_drawing(arena, scene),
                     .rows_may_suit = count_directed(problem) > 0 || !kandinsky_takes(problem)};
}
