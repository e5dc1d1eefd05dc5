#include "page/boxed.h"

#include "model/quality.h"
#include "page/candidates.h"

/* A box could not honour a rank set that has one of its nodes, nor keep the places of a sketch. */
static bool may_box(const Problem *problem) {
    for (int v = 0; v < problem->node_count; v++)
        if (problem->nodes[v].rank_set != NONE && problem->nodes[v].cluster != ROOT_CLUSTER)
            return false;
    return problem->options.mode < MODE_UML && !problem->options.sketched;
}

/* Boxes the outermost clusters, but for those round most of the nodes: their contents must give way
 * instead. Returns NULL if that leaves fewer than two. */
static const Problem *box_clusters(Arena *arena, const Problem *problem) {
    int *held = NEW(arena, int, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++)
        held[problem->nodes[v].cluster]++;
    for (int c = problem->cluster_count - 1; c > ROOT_CLUSTER; c--)
        held[problem->clusters[c].parent] += held[c];
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    int boxes = 0;
    for (int c = 1; c < problem->cluster_count; c++) {
        if (100 * held[c] > PAGE_WRAPPER_PERCENT * problem->node_count)
            continue;
        const Manner manner = cluster_manner(problem, c);
        clusters[c].own = CLONE(arena, Manner, &manner, 1);
        boxes++;
        c = clusters[c].last;
    }
    Problem *boxed = CLONE(arena, Problem, problem, 1);
    boxed->clusters = clusters;
    return boxes > 1 ? boxed : NULL;
}

static double shrinking_of(const Problem *problem, const Drawing *drawing) {
    return page_shrinking(problem->options.bound, box_size(drawing_bounds(drawing)));
}

static double price_of(Arena *arena, const Problem *problem, const Drawing *drawing,
                       double factor) {
    return page_price(shrinking_of(problem, drawing),
                      factor * candidate_cost(arena, problem, drawing));
}

Drawing *boxed_draw(Arena *arena, const Problem *problem, Drawer draw, Diagnostics *diagnostics) {
    Diagnostics notes[] = {{diagnostics->arena, diagnostics->progress, .running = NULL},
                           {diagnostics->arena, diagnostics->progress, .running = NULL}};
    Drawing *joint = nest_draw(arena, problem, draw, &notes[0]);
    diagnostics_stage(&notes[0], NULL);
    const Problem *boxed =
        shrinking_of(problem, joint) > 1 && may_box(problem) ? box_clusters(arena, problem) : NULL;
    Drawing *rival = boxed ? nest_draw(arena, boxed, draw, &notes[1]) : NULL;
    diagnostics_stage(&notes[1], NULL);
    const bool wins =
        rival && shrinking_of(problem, rival) < shrinking_of(problem, joint) &&
        price_of(arena, problem, rival, PAGE_BOXED) < price_of(arena, problem, joint, 1);
    diagnostics_merge(diagnostics, &notes[wins]);
    return wins ? rival : joint;
}
