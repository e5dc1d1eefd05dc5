#include "page/price.h"

#include "model/quality.h"

double page_shrinking(Size bound, Size size) {
    double shrinking = 1;
    for (int axis = X; axis <= Y; axis++)
        if (bound.on[axis] > 0)
            shrinking = fmax(shrinking, size.on[axis] / bound.on[axis]);
    return shrinking;
}

double page_width_in_shape(Size bound, Size size) {
    const double aspect = bound.y > 0 ? bound.x / bound.y : 0;
    return floor(fmax(bound.x, sqrt(size.x * size.y * aspect)));
}

double page_price(double shrinking, double cost) {
    return (shrinking > 1 ? PAGE_UNMET * shrinking : 1) * pow(cost, PAGE_COST_EXPONENT);
}

static double length_of(Path path) {
    double length = 0;
    for (int i = 1; i < path.count; i++)
        length += point_distance(path.at[i - 1], path.at[i]);
    return length;
}

double page_cost(Arena *arena, const Brief *brief, const Drawing *drawing) {
    const Problem *problem = &brief->problem;
    double cost = PAGE_STEPS_PER_NODE * (double)quality_step(problem) * problem->node_count;
    if (problem->edge_count <= MOST_INSPECTED_EDGES) {
        Arena *scratch = arena_child(arena);
        cost += quality_cost(scratch, brief, drawing);
        arena_clear(scratch);
        return cost;
    }
    for (int e = 0; e < problem->edge_count; e++)
        cost += length_of(drawing->edges[e].path);
    return cost;
}
