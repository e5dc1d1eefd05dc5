#include "model/quality.h"

#include "model/measures.h"

int quality_bend_length(const Problem *problem) {
    double sum = 0;
    for (int v = 0; v < problem->node_count; v++)
        sum += fmin(problem->nodes[v].size.x, problem->nodes[v].size.y);
    return (int)(sum / problem->node_count) + problem->options.spacing.node;
}

double quality_cost(Arena *arena, const Problem *problem, const Drawing *drawing) {
    const Measures measures = measures_of(arena, problem, drawing);
    const Size page = box_size(drawing_bounds(drawing));
    const double bend = quality_bend_length(problem), aspect = problem->options.aspect;
    const double framed = fmax(page.x * page.x / aspect, page.y * page.y * aspect);
    const double area = pow(page.x * page.y, 0.75) * pow(framed, 0.25);
    double growth = 0;
    for (int v = 0; v < problem->node_count; v++)
        growth += point_distance(drawing->nodes[v].size, problem->nodes[v].size) *
                  (problem->nodes[v].may_grow ? 1 : 1000);
    return measures.length + growth + area / (3 * bend) +
           bend * (1.5 * (double)measures.bends + 10 * (double)measures.crossings);
}
