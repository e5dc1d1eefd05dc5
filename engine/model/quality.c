#include "model/quality.h"

#include "model/ambiguities.h"
#include "model/irregularities.h"
#include "model/measures.h"

int quality_step(const Problem *problem) {
    double sum = 0;
    for (int v = 0; v < problem->node_count; v++)
        sum += fmin(problem->nodes[v].size.x, problem->nodes[v].size.y);
    return (int)(sum / problem->node_count) + problem->options.spacing.node;
}

/* The step in which flaws are priced: the length of line that is worth a flaw of weight 1. It grows
 * with the room that a node takes with its share of the labels, since all edges are the longer for
 * that. */
static double priced_step(const Problem *problem) {
    Size sum = xy(0, 0);
    for (int v = 0; v < problem->node_count; v++)
        sum = point_add(sum, problem->nodes[v].size);
    Size labels = xy(0, 0);
    for (int e = 0; e < problem->edge_count; e++)
        labels = point_add(labels, problem->edges[e].label[LABEL_MIDDLE]);
    const Spacing spacing = problem->options.spacing;
    const int edges = max_int(1, problem->edge_count);
    const double room =
        (greater(sum.x / problem->node_count, 2 * labels.x / edges) + spacing.node) *
        (sum.y / problem->node_count + labels.y / edges + spacing.rank);
    return greater(quality_step(problem), DRAWING_STEP_OF_ROOM * sqrt(room));
}

int64_t quality_edge_weight(const Problem *problem, int edge) {
    const Edge *e = &problem->edges[edge];
    int64_t weight = e->weight == 0 ? WEIGHT_WEIGHTLESS_EDGE : (int64_t)e->weight * WEIGHT_EDGE;
    if (!e->constraint)
        weight = quality_share(weight, WEIGHT_UNCONSTRAINED_PERCENT);
    else if (edge_stops_at_frame(e))
        weight = quality_share(weight, WEIGHT_FRAMED_PERCENT);
    const int group = problem->nodes[e->end[TAIL].node].group;
    const bool grouped = group != 0 && group == problem->nodes[e->end[HEAD].node].group;
    return grouped ? WEIGHT_GROUP_FACTOR * weight : weight;
}

int64_t quality_pull(const Brief *brief, int edge) {
    const int64_t weight = quality_edge_weight(&brief->problem, edge);
    return brief->on_spine[edge] ? WEIGHT_SPINE_FACTOR * weight : weight;
}

static double cost_of_irregularities(Arena *arena, const Brief *brief, const Drawing *drawing) {
    const Weights *weights = brief->weights;
    const Irregularities found = irregularities_of(arena, brief, drawing);
    return weights->spine_bend * found.spine_bends + weights->stray * found.strays +
           weights->side_port * found.side_ports + weights->hook * found.hooks +
           weights->broken_chain * found.broken_chains + weights->loose_fork * found.loose_forks +
           weights->unlike_edge * found.unlike_edges + weights->inversion * found.inversions +
           weights->lopsided_fan * found.lopsided_fans +
           weights->off_middle_port * found.off_middle_ports;
}

static double cost_of_ambiguities(Arena *arena, const Brief *brief, const Drawing *drawing) {
    const Weights *weights = brief->weights;
    const Ambiguities found = ambiguities_of(arena, &brief->problem, drawing);
    return weights->upstream_edge * found.upstream_edges +
           weights->hidden_loop * found.hidden_loops + weights->sidestep * found.sidesteps +
           weights->inner_loop * found.inner_loops + weights->mixed_side * found.mixed_sides +
           weights->row_entry * found.row_entries + weights->mixed_branch * found.mixed_branches +
           weights->crossover * found.crossovers + weights->tight_port * found.tight_ports +
           weights->claimed_label * found.claimed_labels;
}

static double area_of_frames(const Problem *problem, const Drawing *drawing) {
    double area = 0;
    for (int c = 1; c < problem->cluster_count; c++)
        area += box_size(drawing->clusters[c].frame).x * box_size(drawing->clusters[c].frame).y;
    return area;
}

double quality_cost(Arena *arena, const Brief *brief, const Drawing *drawing) {
    const Problem *problem = &brief->problem;
    const Measures measures = measures_of(arena, problem, drawing);
    const Size page = box_size(drawing_bounds(drawing));
    const double step = priced_step(problem), aspect = problem->options.aspect;
    const double framed = fmax(page.x * page.x / aspect, page.y * page.y * aspect);
    const double area =
        pow(page.x * page.y, 1 - DRAWING_ASPECT_SHARE) * pow(framed, DRAWING_ASPECT_SHARE);
    double growth = 0;
    for (int v = 0; v < problem->node_count; v++)
        growth += point_distance(drawing->nodes[v].size, problem->nodes[v].size) *
                  (problem->nodes[v].may_grow ? DRAWING_GROWTH : DRAWING_FIXED_GROWTH);
    const Weights *weights = brief->weights;
    const double points = weights->length * measures.length + weights->ink * measures.ink +
                          weights->detour * measures.detour;
    const double steps =
        weights->bend * (double)measures.bends + weights->corner * (double)measures.corners +
        weights->crossing * (double)measures.crossings +
        weights->seen_crossing * (double)measures.seen_crossings +
        weights->first_crossings * sqrt((double)measures.seen_crossings) +
        weights->jog * (double)measures.jogs +
        weights->trunk_crossings * sqrt((double)(measures.crossings - measures.seen_crossings)) +
        weights->frames * sqrt(area_of_frames(problem, drawing)) / step +
        cost_of_irregularities(arena, brief, drawing) + cost_of_ambiguities(arena, brief, drawing);
    return points + growth + area / (weights->area_strip * step) + step * steps;
}

double quality_cost_of_ranks(const Brief *brief, int extra_ranks) {
    return priced_step(&brief->problem) * (brief->weights->extra_rank * extra_ranks +
                                           brief->weights->first_extra_ranks * sqrt(extra_ranks));
}
