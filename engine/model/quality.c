#include "model/quality.h"

#include "model/measures.h"

int quality_bend_length(const Problem *problem) {
    double sum = 0;
    for (int v = 0; v < problem->node_count; v++)
        sum += fmin(problem->nodes[v].size.x, problem->nodes[v].size.y);
    return (int)(sum / problem->node_count) + problem->options.spacing.node;
}

int64_t quality_edge_weight(const Problem *problem, int edge) {
    const Edge *e = &problem->edges[edge];
    int64_t weight = e->weight == 0 ? WEIGHT_WEIGHTLESS_EDGE : (int64_t)e->weight * WEIGHT_EDGE;
    if (!e->constraint)
        weight = quality_share(weight, WEIGHT_UNCONSTRAINED_PERCENT);
    else if (e->end[TAIL].frame != ROOT_CLUSTER || e->end[HEAD].frame != ROOT_CLUSTER)
        weight = quality_share(weight, WEIGHT_FRAMED_PERCENT);
    const int group = problem->nodes[e->end[TAIL].node].group;
    const bool grouped = group != 0 && group == problem->nodes[e->end[HEAD].node].group;
    return grouped ? WEIGHT_GROUP_FACTOR * weight : weight;
}

double quality_cost(Arena *arena, const Problem *problem, const Drawing *drawing) {
    const Measures measures = measures_of(arena, problem, drawing);
    const Size page = box_size(drawing_bounds(drawing));
    const double step = quality_bend_length(problem), aspect = problem->options.aspect;
    const double framed = fmax(page.x * page.x / aspect, page.y * page.y * aspect);
    const double area =
        pow(page.x * page.y, 1 - DRAWING_ASPECT_SHARE) * pow(framed, DRAWING_ASPECT_SHARE);
    double growth = 0;
    for (int v = 0; v < problem->node_count; v++)
        growth += point_distance(drawing->nodes[v].size, problem->nodes[v].size) *
                  (problem->nodes[v].may_grow ? DRAWING_GROWTH : DRAWING_FIXED_GROWTH);
    return measures.length + growth + area / (DRAWING_AREA_STRIP * step) +
           step * (DRAWING_BEND * (double)measures.bends +
                   DRAWING_CROSSING * (double)measures.crossings);
}
