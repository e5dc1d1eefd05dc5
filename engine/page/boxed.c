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
           bound.y > 0 && isfinite(fmin(bound.x, bound.y)) && problem->cluster_count > 1;
}

/* Whether a drawing must shrink for its length, and a cluster takes most of that. Without a
 * drawing, whether that could be so. */
static bool is_too_long(const Problem *problem, const Drawing *drawing, int c) {
    const Size bound = problem->options.bound;
    if (!drawing)
        return isfinite(bound.y);
    const Size size = box_size(drawing_bounds(drawing));
    return size.y / bound.y > fmax(1, size.x / bound.x) &&
           100 * box_size(drawing->clusters[c].frame).y > PAGE_LONG_CLUSTER_PERCENT * size.y;
}

/* Boxes the outermost clusters, but for those round most of the nodes: their contents must give way
 * instead. A cluster that is too long in the `joint` drawing is boxed too, so that it can fold
 * inside. Returns NULL if there is none such, and fewer than two others. */
static const Problem *box_clusters(Arena *arena, const Problem *problem, const Drawing *joint) {
    int *held = NEW(arena, int, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++)
        held[problem->nodes[v].cluster]++;
    for (int c = problem->cluster_count - 1; c > ROOT_CLUSTER; c--)
        held[problem->clusters[c].parent] += held[c];
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    int boxes = 0;
    bool folds = false;
    for (int c = 1; c < problem->cluster_count; c++) {
        const bool is_long =
            held[c] < held[clusters[c].parent] && held[c] > 2 && is_too_long(problem, joint, c);
        if (!is_long && 100 * held[c] > PAGE_WRAPPER_PERCENT * problem->node_count)
            continue;
        const Manner manner = cluster_manner(problem, c);
        clusters[c].own = CLONE(arena, Manner, &manner, 1);
        boxes++;
        folds |= is_long;
        c = is_long ? c : clusters[c].last;
    }
    Problem *boxed = CLONE(arena, Problem, problem, 1);
    boxed->clusters = clusters;
    return folds || boxes > 1 ? boxed : NULL;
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
    const bool has_rival = may_box(problem) && box_clusters(arena, problem, NULL);
    PageTrial best =
        try_page(arena, has_rival ? fit_without_bound(arena, problem) : problem, draw, diagnostics);
    const double most = shrinking_of(problem, best.drawing);
    if (has_rival && most > 1) {
        best = try_page(arena, problem, draw, diagnostics);
        const Problem *boxed = box_clusters(arena, problem, best.drawing);
        const PageTrial rival = boxed ? try_page(arena, boxed, draw, diagnostics) : best;
        if (boxed && shrinking_of(problem, rival.drawing) <= most &&
            price_of(arena, problem, rival.drawing, PAGE_BOXED) <
                price_of(arena, problem, best.drawing, 1))
            best = rival;
    }
    diagnostics_merge(diagnostics, &best.notes);
    return best.drawing;
}
