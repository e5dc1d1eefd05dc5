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
    overlaps_remove(arena, problem, centres,
                    2 * max_int(problem->options.spacing.node, LEAST_MARGIN));
    return scene_new(arena, problem, centres);
}
