#include "direct/arcs.h"

#include "direct/price.h"
#include "model/quality.h"

enum {
    LEAST_ARC_GAP = 16, /* in points, between the middles of two arcs */
    ARC_GAP_STEP = 6,
    ARC_GAPS = 4, /* that are tried, and one more with room for the labels */
};

typedef struct {
    Field *field;
    const int *edges; /* from left to right */
    int count;
    Point centres[2]; /* of the node with the lower number first */
} Bundle;

/* Without the cost of being curved, which no one minds here. */
static double cost_of_bundle(const Bundle *bundle) {
    double cost = 0;
    for (int i = 0; i < bundle->count; i++) {
        Course course = bundle->field->courses[bundle->edges[i]];
        cost += price_course(bundle->field, bundle->edges[i], &course, INFINITY) -
                (course.count > 2 ? DIRECT_CURVED : 0);
        field_set_course(bundle->field, bundle->edges[i], &course);
    }
    return cost;
}

/* The aims spread a little too, which keeps the arrowheads apart. */
static double fan_out(const Bundle *bundle, double gap) {
    Field *field = bundle->field;
    const Point normal = vector_turned(direction_between(bundle->centres[0], bundle->centres[1]));
    const Point middle = point_between(bundle->centres[0], bundle->centres[1], 0.5);
    for (int i = 0; i < bundle->count; i++) {
        const int edge = bundle->edges[i];
        const double place = i - (bundle->count - 1) / 2.0;
        Course arc = field->courses[edge];
        arc.count = 2;
        arc.roundness = field_roundest(field);
        for (int which = TAIL; which <= HEAD; which++) {
            const Terminal *terminal = &field->terminals[2 * edge + which];
            arc.at[which] = box_nearest(terminal->range,
                                        point_along(terminal->home, normal, place * ARC_GAP_STEP));
        }
        if (place != 0)
            course_insert(&arc, 1, point_along(middle, normal, place * gap));
        field_set_course(field, edge, &arc);
    }
    cost_of_bundle(bundle); /* The first labels make way for the later ones. */
    return cost_of_bundle(bundle);
}

static bool draw_bundle(Arena *arena, const Bundle *bundle) {
    Field *field = bundle->field;
    Course *best = NEW(arena, Course, bundle->count);
    double widest = 0, least = cost_of_bundle(bundle) + DIRECT_CURVED * bundle->count;
    for (int i = 0; i < bundle->count; i++) {
        best[i] = field->courses[bundle->edges[i]];
        widest = greater(widest, field->problem->edges[bundle->edges[i]].label[LABEL_MIDDLE].x);
    }
    bool has_arcs = false;
    for (int attempt = 0; attempt < ARC_GAPS + (widest > 0); attempt++) {
        const double cost =
            fan_out(bundle, LEAST_ARC_GAP + (attempt < ARC_GAPS ? attempt * ARC_GAP_STEP : widest));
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
    const Bundle bundle = {
        field,
        edges,
        count,
        {field->drawing->nodes[nodes.low].centre, field->drawing->nodes[nodes.high].centre}};
    for (int i = 0; i < count; i++) {
        const Path path = field->drawing->edges[edges[i]].path;
        const Point middle =
            point_between(path.at[(path.count - 1) / 2], path.at[path.count / 2], 0.5);
        key[edges[i]] =
            llround(segment_side((Segment){bundle.centres[0], bundle.centres[1]}, middle));
    }
    sort_by_key(arena, edges, count, key);
    return bundle;
}

void arcs_fan_out_bundles(Field *field, bool *settled) {
    const Problem *problem = field->problem;
    Arena *scratch = arena_child(field->arena);
    int64_t *pair = NEW(scratch, int64_t, problem->edge_count),
            *key = NEW(scratch, int64_t, problem->edge_count);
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

bool arcs_is_plain_loop(const Problem *problem, const Drawing *drawing, int edge) {
    return edge_is_loop(&problem->edges[edge]) && drawing->edges[edge].path.count == 4;
}

/* Without ports, the ends draw together, so that the loop swells like a drop. */
void arcs_round_loop(Arena *arena, const Edge *edge, EdgeDrawing *drawn) {
    const Point *at = drawn->path.at, apex = point_between(at[1], at[2], 0.5);
    const double pinch = edge->end[TAIL].sides || edge->end[HEAD].sides ? 0 : 0.15;
    const Point curve[] = {point_between(at[0], at[3], pinch), point_between(at[0], at[1], 0.55),
                           point_between(apex, at[1], 0.9),    apex,
                           point_between(apex, at[2], 0.9),    point_between(at[3], at[2], 0.55),
                           point_between(at[3], at[0], pinch)};
    drawn->path =
        (Path){CLONE(arena, Point, curve, COUNT_OF(curve)), COUNT_OF(curve), COUNT_OF(curve)};
    drawn->curved = true;
}
