#include "model/quality.h"

#include "model/irregularities.h"
#include "model/measures.h"

/* The drawing that is easiest to read. A reader follows a clean crossing about as easily as two
 * corners, and loses an edge that goes a long way round. */
static const Weights CLARITY = {
    .length = 1.4,
    .ink = 0.5,
    .detour = 3,
    .bend = 0.3,
    .corner = 1.8,
    .crossing = 0.5,
    .seen_crossing = 3.9,
    .first_crossings = 5,
    .jog = 3,
    .spine_bend = 0.6,
    .side_port = 0.35,
    .hook = 2,
    .mixed_branch = 1.5,
    .extra_rank = 3.5,
    .stray = 5,
    .unlike_edge = 2,
    .inversion = 0.4,
    .lopsided_fan = 2.5,
    .off_middle_port = 1.3,
    .area_strip = 4,
    .order_rank = ORDER_CROSSING,
    .order_column = ORDER_CROSSING / 2,
    .order_detour = 8 * ORDER_CROSSING,
    .order_bends = ORDER_CROSSING / 4,
    .order_stray = 3 * ORDER_CROSSING,
    .has_true_lengths = true,
    .has_trunks = true,
    .has_side_exits = true,
    .relieving_ends = 1,
};

/* The same for direct lines. They have no corners or trunks, and hide a step aside in their slant,
 * so crossings count for more. */
static const Weights DIRECT_CLARITY = {
    .length = 1.4,
    .detour = 1,
    .crossing = 11,
    .first_crossings = 5,
    .spine_bend = 0.6,
    .extra_rank = 1.8,
    .stray = 5,
    .inversion = 0.4,
    .lopsided_fan = 2.5,
    .area_strip = 1.2,
    .order_rank = ORDER_CROSSING * 2 / 3,
    .order_column = ORDER_CROSSING / 5,
    .order_detour = ORDER_CROSSING * 2 / 5,
    .order_bends = ORDER_CROSSING / 8,
    .order_stray = ORDER_CROSSING,
    .has_true_lengths = true,
};

/* The papers' drawing, in which a crossing is worth many bends and a long way round. */
static const Weights FEWEST_CROSSINGS = {
    .length = 1,
    .bend = 1.5,
    .crossing = 10,
    .area_strip = 3,
    .order_rank = ORDER_CROSSING * 2 / 5,
    .order_column = ORDER_CROSSING / 8,
    .order_detour = ORDER_CROSSING * 3 / 8,
    .order_bends = ORDER_CROSSING / 6,
};

const Weights *quality_weights(const Problem *problem) {
    const bool has_rows = problem->options.mode < MODE_UML;
    if (!has_rows || problem->options.priority != PRIORITY_CLARITY)
        return &FEWEST_CROSSINGS;
    return problem->options.lines == LINES_ORTHOGONAL ? &CLARITY : &DIRECT_CLARITY;
}

int quality_step(const Problem *problem) {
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

int64_t quality_pull(const Problem *problem, int edge) {
    const int64_t weight = quality_edge_weight(problem, edge);
    return problem->edges[edge].on_spine ? WEIGHT_SPINE_FACTOR * weight : weight;
}

static double cost_of_irregularities(Arena *arena, const Problem *problem, const Drawing *drawing) {
    const Weights *weights = quality_weights(problem);
    if (weights->stray == 0)
        return 0;
    const Irregularities found = irregularities_of(arena, problem, drawing);
    return weights->spine_bend * found.spine_bends + weights->stray * found.strays +
           weights->side_port * found.side_ports + weights->hook * found.hooks +
           weights->mixed_branch * found.mixed_branches +
           weights->unlike_edge * found.unlike_edges + weights->inversion * found.inversions +
           weights->lopsided_fan * found.lopsided_fans +
           weights->off_middle_port * found.off_middle_ports;
}

double quality_cost(Arena *arena, const Problem *problem, const Drawing *drawing) {
    const Measures measures = measures_of(arena, problem, drawing);
    const Size page = box_size(drawing_bounds(drawing));
    const double step = quality_step(problem), aspect = problem->options.aspect;
    const double framed = fmax(page.x * page.x / aspect, page.y * page.y * aspect);
    const double area =
        pow(page.x * page.y, 1 - DRAWING_ASPECT_SHARE) * pow(framed, DRAWING_ASPECT_SHARE);
    double growth = 0;
    for (int v = 0; v < problem->node_count; v++)
        growth += point_distance(drawing->nodes[v].size, problem->nodes[v].size) *
                  (problem->nodes[v].may_grow ? DRAWING_GROWTH : DRAWING_FIXED_GROWTH);
    const Weights *weights = quality_weights(problem);
    const double points = weights->length * measures.length + weights->ink * measures.ink +
                          weights->detour * measures.detour;
    const double steps =
        weights->bend * (double)measures.bends + weights->corner * (double)measures.corners +
        weights->crossing * (double)measures.crossings +
        weights->seen_crossing * (double)measures.seen_crossings +
        weights->first_crossings * sqrt((double)measures.seen_crossings) +
        weights->jog * (double)measures.jogs + cost_of_irregularities(arena, problem, drawing);
    return points + growth + area / (weights->area_strip * step) + step * steps;
}
