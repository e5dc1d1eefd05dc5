#include "direct/firm_gaps.h"

#include "model/quality.h"

/* Lines at an angle of less than 30 degrees run the same way. Steeper ones may cross. */
static const double LEAST_PARALLEL_COSINE = 0.866;

static bool run_alike(Segment s, Segment t) {
    return fabs(vector_dot(direction_between(s.a, s.b), direction_between(t.a, t.b))) >
           LEAST_PARALLEL_COSINE;
}

static double distance_between(Segment s, Segment t) {
    if (segments_cross(s, t))
        return 0;
    return lesser(lesser(segment_distance(s, t.a), segment_distance(s, t.b)),
                  lesser(segment_distance(t, s.a), segment_distance(t, s.b)));
}

/* An edge that stops at a frame has only that frame's margin between it and the nodes within. */
static bool is_foreign(const Problem *problem, const Edge *edge, int node) {
    for (const End *end = edge->end; end <= &edge->end[HEAD]; end++)
        if (end->node == node || (end->frame != ROOT_CLUSTER &&
                                  cluster_holds(problem, end->frame, problem->nodes[node].cluster)))
            return false;
    return true;
}

/* The room between a piece and a mark from which it must keep `edgesep`; else INFINITY. */
static double room_beside(const Field *field, const Edge *own, Segment piece, const Mark *mark) {
    if (mark->kind == MARK_NODE && is_foreign(field->problem, own, mark->owner))
        return segment_box_distance(piece, mark_box(mark));
    if (mark->kind != MARK_LINE || !field->minds_lines)
        return INFINITY;
    const Edge *other = &field->problem->edges[mark->edge];
    return edges_share_node(own, other) || !run_alike(piece, mark->segment)
               ? INFINITY
               : distance_between(piece, mark->segment) - other->spread;
}

static double cost_of_edge_gap(const Field *field, int edge, Path line) {
    const Edge *own = &field->problem->edges[edge];
    const double gap = field->problem->options.spacing.edge + own->spread;
    double to_box = gap, to_line = gap;
    for (int i = 2; i + 1 < line.count; i++) {
        const Segment piece = {line.at[i - 1], line.at[i]};
        const IntList near =
            field_find(field, box_grown(box_spanning(piece.a, piece.b), gap), edge);
        FOR_EACH (number, near) {
            const Mark *mark = &field->marks.at[*number];
            double *least = mark->kind == MARK_NODE ? &to_box : &to_line;
            *least = lesser(*least, room_beside(field, own, piece, mark));
        }
    }
    return DIRECT_FIRM_GAP * (gap - to_box) + DIRECT_FIRM_LINE_GAP * (gap - to_line);
}

static double cost_of_bundle_gap(const Field *field, int edge, Path line) {
    const Edge *own = &field->problem->edges[edge];
    const double gap = field->problem->options.spacing.bundle;
    const Point middle = path_middle(line);
    const IntList near = field_find(field, box_grown((Box){middle, middle}, gap), edge);
    double least = gap;
    FOR_EACH (number, near) {
        const Mark *mark = &field->marks.at[*number];
        if (mark->kind == MARK_MIDDLE &&
            edges_are_parallel(own, &field->problem->edges[mark->edge]))
            least = lesser(least, point_distance(middle, mark->segment.a));
    }
    return DIRECT_FIRM_GAP * (gap - least);
}

double firm_gaps_cost(const Field *field, int edge, Path line) {
    const Options *options = &field->problem->options;
    return (options->has_given_edge_gap ? cost_of_edge_gap(field, edge, line) : 0) +
           (options->has_given_bundle_gap ? cost_of_bundle_gap(field, edge, line) : 0);
}
