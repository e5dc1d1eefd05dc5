/* Hegemann and Wolff's pipeline (2023), with a placement of its own. */
#include "orthogonal/orthogonal.h"

#include "model/measures.h"
#include "orthogonal/attempts.h"
#include "orthogonal/drawn_scene.h"
#include "orthogonal/place/overlaps.h"
#include "orthogonal/place/stress.h"
#include "orthogonal/route/nudging.h"
#include "orthogonal/uml.h"

enum { PLACEMENTS = 3, LARGEST_COMPARED = 400, PORT_PITCH = 8 };

static int64_t straight_crossings(Arena *arena, const Problem *problem, const Point *centres) {
    Drawing *drawing = drawing_new(arena, problem);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        PUSH(arena, drawing->edges[end / 2].path, centres[problem_end(problem, end)->node]);
    return measures_of(arena, problem, drawing).crossings;
}

/* The same problem with each node as large as its ports may need. */
static const Problem *with_room_for_ports(Arena *arena, const Problem *problem) {
    Problem *roomy = CLONE(arena, Problem, problem, 1);
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    const Buckets ends = problem_ends_by_node(arena, problem);
    for (int v = 0; v < problem->node_count; v++) {
        const double side = nodes[v].may_grow ? bucket_size(ends, v) * PORT_PITCH / 4.0 : 0;
        nodes[v].size = xy(fmax(nodes[v].size.x, side), fmax(nodes[v].size.y, side));
    }
    roomy->nodes = nodes;
    return roomy;
}

static Scene *place_by_forces(Arena *arena, const Problem *problem, Random *random) {
    Point *centres = stress_place(arena, problem, random);
    for (int i = 1; i < PLACEMENTS && problem->node_count <= LARGEST_COMPARED &&
                    straight_crossings(arena, problem, centres) > 0;
         i++) {
        Point *other = stress_place(arena, problem, random);
        centres =
            straight_crossings(arena, problem, other) < straight_crossings(arena, problem, centres)
                ? other
                : centres;
    }
    const Problem *roomy = with_room_for_ports(arena, problem);
    overlaps_remove(arena, roomy, centres, 2 * max_int(problem->options.spacing.node, 18));
    Scene *scene = scene_new(arena, roomy, centres);
    scene->problem = problem;
    for (int v = 0; v < problem->node_count; v++)
        scene->blocks.at[v].size = size_made_even(problem->nodes[v].size);
    return scene;
}

Outcome orthogonal_draw_free(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    if (uml_is_too_large(problem)) /* forces alone would leave many times the crossings */
        return (Outcome){.obstacle = "too many edges"};
    diagnostics_stage(diagnostics, "routing");
    Scene *scene = scenes_best_of(arena, problem, (Attempt[]){place_by_forces, uml_kandinsky}, 2);
    if (scene_crowding(scene) > 0)
        return (Outcome){.obstacle = "a label with no room"};
    if (scene_has_trespass(scene))
        return (Outcome){.obstacle = "a cluster in an edge's way"};
    diagnostics_stage(diagnostics, "nudging");
    nudge(arena, scene, MOVE_ALL, diagnostics);
    return (Outcome){.drawing = drawing_of_scene(arena, scene)};
}
