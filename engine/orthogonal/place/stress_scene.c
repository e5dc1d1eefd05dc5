#include "orthogonal/place/stress_scene.h"

#include "model/measures.h"
#include "model/sizes.h"
#include "orthogonal/place/overlaps.h"
#include "orthogonal/place/stress.h"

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

Scene *stress_scene(Arena *arena, const Problem *problem, Budget budget, Random *random) {
    const int count =
        problem->node_count > MOST_COMPARED_NODES ? 1 : budget_count(budget, EXPENSE_PLACEMENTS, 0);
    Point *centres = stress_place(arena, problem, random);
    for (int i = 1; i < count && straight_crossings(arena, problem, centres) > 0; i++) {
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
