#include "page/boxed.h"

#include "model/quality.h"
#include "page/fit.h"

/* A box could not honour a rank set that has one of its nodes, nor keep the places of a sketch. */
static bool may_box(const Problem *problem) {
    for (int v = 0; v < problem->node_count; v++)
        if (problem->nodes[v].rank_set != NONE && problem->nodes[v].cluster != ROOT_CLUSTER)
            return false;
    const Size bound = problem->options.bound;
    return problem->options.mode < MODE_UML && !problem->options.sketched && bound.x > 0 &&
           bound.y > 0;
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

typedef struct {
    Drawing *drawing;
    Diagnostics notes;
} PageTrial;

static PageTrial try_page(Arena *arena, const Problem *problem, Drawer draw,
                          const Diagnostics *parent) {
    PageTrial trial = {.notes = {parent->arena, parent->progress, .running = NULL}};
    trial.drawing = nest_draw(arena, problem, draw, &trial.notes);
    diagnostics_stage(&trial.notes, NULL);
    return trial;
}

Drawing *boxed_draw(Arena *arena, const Problem *problem, Drawer draw, Diagnostics *diagnostics) {
    const Problem *boxed = may_box(problem) ? box_clusters(arena, problem) : NULL;
    PageTrial best =
        try_page(arena, boxed ? fit_without_bound(arena, problem) : problem, draw, diagnostics);
    const double most = shrinking_of(problem, best.drawing);
    if (boxed && most > 1) {
        best = try_page(arena, problem, draw, diagnostics);
        const PageTrial rival = try_page(arena, boxed, draw, diagnostics);
        if (shrinking_of(problem, rival.drawing) <= most &&
            price_of(arena, problem, rival.drawing, PAGE_BOXED) <
                price_of(arena, problem, best.drawing, 1))
            best = rival;
    }
    diagnostics_merge(diagnostics, &best.notes);
    return best.drawing;
}
