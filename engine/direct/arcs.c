#include "direct/arcs.h"

#include "direct/price.h"
#include "model/quality.h"

enum {
    LEAST_ARC_GAP = 20, /* in points, between the middles of two arcs */
    ARC_GAP_STEP = 6,   /* from one gap that is tried to the next */
    ARC_GAPS = 4,       /* that are tried, and one more with room for the labels */
    AIM_GAP = 6,        /* between the aims of two neighbouring arcs */
};

/* The shape of a round loop, in shares of the legs of the square one. */
static const double LOOP_PINCH = 0.15;      /* by which each end moves toward the other */
static const double LOOP_END_HANDLE = 0.55; /* as in the cubic that is nearest to a circle */
static const double LOOP_APEX_HANDLE = 0.9; /* longer, which keeps the far side full */

typedef struct {
    Field *field;
    const int *edges; /* from left to right */
    int count;
    Segment axis; /* between the centres, from the node with the lower number */
} Bundle;

/* Also moves the labels to their best places. Being curved costs nothing in a bundle. */
static double cost_of_bundle(const Bundle *bundle) {
    double cost = 0;
    for (int i = 0; i < bundle->count; i++) {
        Course course = bundle->field->courses[bundle->edges[i]];
        const Price price = price_course(bundle->field, bundle->edges[i], &course, INFINITY, 0);
        if (price.total == INFINITY)
            return INFINITY;
        cost += price.total - price.curves;
        field_set_course(bundle->field, bundle->edges[i], &course);
    }
    return cost;
}

/* The aims spread a little too, which keeps the arrowheads apart. */
static double fan_out(const Bundle *bundle, double gap) {
    Field *field = bundle->field;
    const Point normal = vector_turned(direction_between(bundle->axis.a, bundle->axis.b));
    const Point middle = point_between(bundle->axis.a, bundle->axis.b, 0.5);
    for (int i = 0; i < bundle->count; i++) {
        const int edge = bundle->edges[i];
        const double place = i - (bundle->count - 1) / 2.0;
        Course arc = field->courses[edge];
        arc.count = 2;
        arc.roundness = field_roundest(field, edge);
        for (int which = TAIL; which <= HEAD; which++) {
            const Terminal *terminal = &field->terminals[2 * edge + which];
            const Point aim = point_along(terminal->home, normal, place * AIM_GAP);
            arc.at[which] = box_nearest(terminal->range, aim);
        }
        if (place != 0)
            course_insert(&arc, 1, point_along(middle, normal, place * gap));
        field_set_course(field, edge, &arc);
    }
    cost_of_bundle(bundle); /* The first labels make way for the later ones. */
    return cost_of_bundle(bundle);
}

/* Keeps the best gap, or the former courses if those are far cheaper. Returns whether the
 * edges have become arcs. */
static bool draw_bundle(Arena *arena, const Bundle *bundle) {
    Field *field = bundle->field;
    Course *best = NEW(arena, Course, bundle->count);
    double widest = 0, least = cost_of_bundle(bundle) + DIRECT_CURVED * bundle->count;
    if (field_is_spent(field))
        return false;

    for (int i = 0; i < bundle->count; i++) {
        best[i] = field->courses[bundle->edges[i]];
        widest = greater(widest, field->problem->edges[bundle->edges[i]].label[LABEL_MIDDLE].x);
    }
    const Options *options = &field->problem->options;
    const int least_gap =
        max_int(LEAST_ARC_GAP, options->has_given_bundle_gap ? options->spacing.bundle : 0);
    bool has_arcs = false;
    for (int attempt = 0; attempt < ARC_GAPS + (widest > 0) && !field_is_spent(field); attempt++) {
        const double extra = attempt < ARC_GAPS ? attempt * ARC_GAP_STEP : widest;
        const double cost = fan_out(bundle, least_gap + extra);
        for (int i = 0; i < bundle->count && cost < least; i++)
            best[i] = field->courses[bundle->edges[i]];
        has_arcs |= cost < least;
        least = lesser(least, cost);
    }
    for (int i = 0; i < bundle->count; i++)
        field_set_course(field, bundle->edges[i], &best[i]);
    return has_arcs;
}

static bool may_be_arc(const Field *field, int e) {
    return field->courses[e].count > 0 && !field->problem->edges[e].straight &&
           field->terminals[2 * e + TAIL].kind == TERMINAL_AIMED &&
           field->terminals[2 * e + HEAD].kind == TERMINAL_AIMED;
}

/* Keeps the order that the edges have in the drawing in rows. */
static Bundle bundle_of(Arena *arena, Field *field, int *edges, int count, int64_t *key) {
    const End *ends = field->problem->edges[edges[0]].end;
    const Range nodes = range_between(ends[TAIL].node, ends[HEAD].node);
    const Segment axis = {field->drawing->nodes[nodes.low].centre,
                          field->drawing->nodes[nodes.high].centre};
    for (int i = 0; i < count; i++) {
        const Path path = field->drawing->edges[edges[i]].path;
        const Point middle =
            point_between(path.at[(path.count - 1) / 2], path.at[path.count / 2], 0.5);
        key[edges[i]] = llround(segment_side(axis, middle));
    }
    sort_by_key(arena, edges, count, key);
    return (Bundle){field, edges, count, axis};
}

void arcs_fan_out_bundles(Field *field, bool *settled) {
    const Problem *problem = field->problem;
    Arena *scratch = arena_child(field->arena);
    int64_t *pair = NEW(scratch, int64_t, problem->edge_count);
    int64_t *key = NEW(scratch, int64_t, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const Range nodes =
            range_between(problem->edges[e].end[TAIL].node, problem->edges[e].end[HEAD].node);
        pair[e] = may_be_arc(field, e) ? key_pair(nodes.low, nodes.high) : key_pair(NONE, e);
    }
    int *order = order_by_key(scratch, problem->edge_count, pair);
    for (int first = 0, end = 0; first < problem->edge_count; first = end) {
        while (end < problem->edge_count && pair[order[end]] == pair[order[first]])
            end++;
        if (end - first == 1)
            continue;
        const Bundle bundle = bundle_of(scratch, field, order + first, end - first, key);
        const bool has_arcs = draw_bundle(scratch, &bundle);
        for (int i = first; i < end; i++)
            settled[order[i]] = has_arcs;
    }
    arena_clear(scratch);
}

/* Rounding the loop would draw it through such a label. */
static bool has_label_inside(const Edge *edge, const EdgeDrawing *drawn) {
    const Box loop = box_spanning(drawn->path.at[0], drawn->path.at[2]);
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        if (!size_is_empty(edge->label[kind]) && box_holds(loop, drawn->label[kind]))
            return true;
    return false;
}

bool arcs_is_plain_loop(const Problem *problem, const Drawing *drawing, int edge) {
    const EdgeDrawing *drawn = &drawing->edges[edge];
    return edge_is_loop(&problem->edges[edge]) && !drawn->kept && drawn->path.count == 4 &&
           !has_label_inside(&problem->edges[edge], drawn);
}

/* Without ports, the ends draw together, so that the loop swells like a drop. */
void arcs_round_loop(Arena *arena, const Edge *edge, EdgeDrawing *drawn) {
    const Point *at = drawn->path.at, apex = point_between(at[1], at[2], 0.5);
    const double pinch = edge->end[TAIL].sides || edge->end[HEAD].sides ? 0 : LOOP_PINCH;
    const Point curve[] = {point_between(at[0], at[3], pinch),
                           point_between(at[0], at[1], LOOP_END_HANDLE),
                           point_between(apex, at[1], LOOP_APEX_HANDLE),
                           apex,
                           point_between(apex, at[2], LOOP_APEX_HANDLE),
                           point_between(at[3], at[2], LOOP_END_HANDLE),
                           point_between(at[3], at[0], pinch)};
    const int count = COUNT_OF(curve);
    drawn->path = (Path){CLONE(arena, Point, curve, count), count, count};
    drawn->curved = true;
}
