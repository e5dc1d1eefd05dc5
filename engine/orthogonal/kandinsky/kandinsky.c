#include "orthogonal/kandinsky/kandinsky.h"

#include "orthogonal/kandinsky/orthogonalize.h"
#include "orthogonal/kandinsky/realize.h"
#include "orthogonal/planarize/planarization.h"

/* With more nodes or edges than this, planarization and the network take too long. */
enum { MOST_ITEMS = 2500 };

bool kandinsky_is_too_large(const Problem *problem) {
    return max_int(problem->node_count, problem->edge_count) > MOST_ITEMS;
}

bool kandinsky_takes(const Problem *problem) {
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (problem_end(problem, end)->sides)
            return false;
    return problem->cluster_count == 1 && !kandinsky_is_too_large(problem);
}

Scene *kandinsky_scene(Arena *arena, const Problem *problem, Random *random) {
    if (!kandinsky_takes(problem))
        return NULL;
    if (problem->edge_count == 0)
        return scene_new(arena, problem, &(Point){{0, 0}});
    const Embedding *embedding = planarization_find(arena, mixed_build(arena, problem), random);
    const DartShape *representation = embedding ? orthogonalize(arena, embedding) : NULL;
    return representation ? realize_scene(arena, embedding, representation) : NULL;
}
