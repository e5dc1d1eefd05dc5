/* The free mode. Attempts alternate between the pipeline of Hegemann and Wolff (2023), here with a
 * placement by stress, and the Kandinsky pipeline. With ports or clusters, a placement on a grid
 * takes the turn of the latter. The best scene is then nudged. */
#include "orthogonal/orthogonal.h"

#include "model/measures.h"
#include "orthogonal/attempts.h"
#include "orthogonal/kandinsky/kandinsky.h"
#include "orthogonal/place/grid.h"
#include "orthogonal/place/overlaps.h"
#include "orthogonal/place/stress.h"
#include "orthogonal/route/nudging.h"
#include "orthogonal/scene_drawing.h"

/* An attempt takes the least crossed of so many placements, if it has at most so many nodes. */
enum { PLACEMENTS = 3, LARGEST_COMPARED = 400 };

/* In points: the least room that each node gets round itself for edges to pass. */
enum { LEAST_MARGIN = 18 };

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

static Scene *place_by_stress(Arena *arena, const Problem *problem, Random *random) {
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
    overlaps_remove(arena, roomy, centres,
                    2 * max_int(problem->options.spacing.node, LEAST_MARGIN));
    Scene *scene = scene_new(arena, roomy, centres);
    scene->problem = problem;
    for (int v = 0; v < problem->node_count; v++)
        scene->blocks.at[v].size = size_made_even(problem->nodes[v].size);
    return scene;
}

Outcome orthogonal_draw_free(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    /* Without the Kandinsky attempts, stress alone would leave many times the crossings. */
    if (kandinsky_is_too_large(problem))
        return (Outcome){.obstacle = "too many edges"};
    diagnostics_stage(diagnostics, "routing");
    const bool is_plain = kandinsky_takes(problem);
    const Attempt kinds[] = {place_by_stress, is_plain ? kandinsky_scene : grid_scene};
    Scene *scene =
        attempts_best_of(arena, problem, kinds, is_plain || grid_takes(problem) ? 2 : 1, 1);
    if (scene_crowding(scene) > 0)
        return (Outcome){.obstacle = "a label with no room"};
    diagnostics_stage(diagnostics, "nudging");
    nudging_run(arena, scene, MOVE_ALL, diagnostics);
    return (Outcome){.drawing = scene_drawing(arena, scene)};
}
