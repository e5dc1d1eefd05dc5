#include "page/boxed.h"

#include "model/quality.h"

/* A box could not honour a rank set that has one of its nodes, nor keep the places of a sketch. */
static bool may_box(const Problem *problem) {
    for (int v = 0; v < problem->node_count; v++)
        if (problem->nodes[v].rank_set != NONE && problem->nodes[v].cluster != ROOT_CLUSTER)
            return false;
    const Size bound = problem->options.bound;
    return problem->options.mode < MODE_UML && !problem->options.sketched && bound.x > 0 &&
           bound.y > 0 && isfinite(fmin(bound.x, bound.y)) && problem->cluster_count > 1;
}

/* Whether a drawing must shrink for its length, and a cluster takes most of that. */
static bool is_too_long(const Problem *problem, const Drawing *drawing, int c) {
    const Size bound = problem->options.bound;

    const Size size = box_size(drawing_bounds(drawing));
    return size.y / bound.y > fmax(1, size.x / bound.x) &&
           100 * box_size(drawing->clusters[c].frame).y > PAGE_LONG_CLUSTER_PERCENT * size.y;
}

const Problem *boxed_clusters(Arena *arena, const Problem *problem, const Drawing *joint) {
    if (!may_box(problem))
        return NULL;
    int *held = NEW(arena, int, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++)
        held[problem->nodes[v].cluster]++;
    for (int c = problem->cluster_count - 1; c > ROOT_CLUSTER; c--)
        held[problem->clusters[c].parent] += held[c];
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    int boxes = 0;
    bool folds = false, changes = false;
    for (int c = 1; c < problem->cluster_count; c++) {
        const bool is_long =
            held[c] < held[clusters[c].parent] && held[c] > 2 && is_too_long(problem, joint, c);
        if (!is_long && 100 * held[c] > PAGE_WRAPPER_PERCENT * problem->node_count)
            continue;
        changes |= !clusters[c].own;
        const Manner manner = cluster_manner(problem, c);
        clusters[c].own = CLONE(arena, Manner, &manner, 1);
        boxes++;
        folds |= is_long;
        c = is_long ? c : clusters[c].last;
    }
    Problem *boxed = CLONE(arena, Problem, problem, 1);
    boxed->clusters = clusters;
    return changes && (folds || boxes > 1) ? boxed : NULL;
}
