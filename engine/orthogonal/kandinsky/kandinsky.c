#include "orthogonal/kandinsky/kandinsky.h"

#include "model/sizes.h"
#include "orthogonal/kandinsky/orthogonalize.h"
#include "orthogonal/kandinsky/realize.h"

bool kandinsky_is_too_large(const Problem *problem) {
    return max_int(problem->node_count, problem->edge_count) > MOST_KANDINSKY_ITEMS;
}

bool kandinsky_takes(const Problem *problem) {
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (problem_end(problem, end)->sides)
            return false;
    return problem->cluster_count == 1 && !kandinsky_is_too_large(problem);
}

Scene *kandinsky_scene(Arena *arena, const Embedding *embedding) {
    const DartShape *representation = orthogonalize(arena, embedding);
    return representation ? realize_scene(arena, embedding, representation) : NULL;
}
