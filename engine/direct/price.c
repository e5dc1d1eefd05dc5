#include "direct/price.h"

#include "direct/labels.h"
#include "model/clearances.h"
#include "model/quality.h"

enum {
    LEAST_GRAZE = 10,     /* in points: a shorter piece still pays for this length */
    PLAIN_TIP = 4,        /* the width that an end without an arrowhead counts for */
    GATHERING_REACH = 40, /* from a shared tip, within which edges need no room */
};

/* An edge needs less clearance from its own node, by this share of the way from its tip. */
static const double OWN_CLEARANCE_SHARE = 0.3;

typedef struct {
    Field *field;
    int edge;
    const Edge *own;
    const Terminal *terminals;
    Path line;
} Pricer;

static double cost_of_shape(const Pricer *pricer, const Course *course) {
    double cost = course->count > 2 ? DIRECT_CURVED + DIRECT_WAYPOINT * (course->count - 2) : 0;
    Box extent = BOX_OF_NOTHING;
    const Path curve = pricer->field->tracing.curve;
    for (int i = 1; i + 1 < curve.count; i++)
        extent = box_union(extent, box_grown((Box){curve.at[i], curve.at[i]}, pricer->own->spread));
    Point before = {0};
    for (int i = 1; i < pricer->line.count; i++) {
        const Segment piece = {pricer->line.at[i - 1], pricer->line.at[i]};
        const double length = segment_length(piece);
        cost += length;
        if (i == 1 || i == pricer->line.count - 1 || length < 0.01)
            continue;
        const Point direction = direction_between(piece.a, piece.b);
        const double turn =
            vector_length(before) == 0 ? 0 : vector_length(point_subtract(direction, before));
        const bool is_corner = course->roundness == 0 && field_roundest(pricer->field) > 0;
        cost += (DIRECT_TURN + DIRECT_KINK * turn + (is_corner ? DIRECT_CORNER : 0)) * turn;
        cost +=
            pricer->field->flow[pricer->edge] * (piece.b.y - piece.a.y) < -1e-9 ? DIRECT_STRIKE : 0;
        before = direction;
    }
    return cost + field_cost_of_overflow(pricer->field, extent);
}

static double tip_width(const Pricer *pricer, int end) {
    const double arrow = pricer->field->terminals[end].arrow.x;
    return (arrow > 0 ? arrow + ARROWS_APART : PLAIN_TIP) +
           2 * pricer->field->problem->edges[end / 2].spread;
}

static double cost_of_piling(const Pricer *pricer, int which, Point tip) {
    const double width = tip_width(pricer, 2 * pricer->edge + which);
    const IntList near = field_find(
        pricer->field, box_grown((Box){tip, tip}, 2 * width + DIRECT_LINE_CLEARANCE), pricer->edge);
    double cost = 0;
    FOR_EACH (number, near) {
        const Mark *mark = &pricer->field->marks.at[*number];
        if (mark->kind == MARK_TIP)
            cost += DIRECT_PILED_HEADS * shortfall(segment_length((Segment){tip, mark->segment.a}),
                                                   0.65 * (width + tip_width(pricer, mark->owner)));
    }
    return cost;
}

static double cost_of_end(const Pricer *pricer, int which, Point aim) {
    const Terminal *terminal = &pricer->terminals[which];
    if (terminal->kind == TERMINAL_SQUARE)
        return 0;
    const Segment end = tracing_end(&pricer->field->tracing, which);
    const Size reach = box_size(box_grown(terminal->range, 0.01));
    const Point offset =
        xy(2 * (aim.x - terminal->home.x) / reach.x, 2 * (aim.y - terminal->home.y) / reach.y);
    const double incidence =
        vector_dot(terminal_normal(terminal, end.a), direction_between(end.a, end.b));
    const bool has_arrow = terminal->arrow.y > 0;
    double cost =
        DIRECT_OFF_CENTRE * vector_dot(offset, offset) +
        DIRECT_GLANCING * (has_arrow ? 1 : 0.5) * shortfall(incidence, DIRECT_LEAST_INCIDENCE);
    if (terminal->outline <= OUTLINE_ROUNDED_BOX && has_arrow) {
        const Point from_centre = point_subtract(end.a, box_centre(terminal->shape));
        const Size size = box_size(terminal->shape);
        cost += DIRECT_ON_CORNER *
                shortfall(size.x / 2 - fabs(from_centre.x) + size.y / 2 - fabs(from_centre.y),
                          DIRECT_CORNER_CLEARANCE);
    }
    return cost + (pricer->field->minds_room ? cost_of_piling(pricer, which, end.a) : 0);
}

/* A piece against the node or frame at one end of its edge. */
static double cost_by_body(const Pricer *pricer, int which, Segment piece) {
    const Box body = pricer->terminals[which].body;
    const Point tip = pricer->line.at[which == TAIL ? 1 : pricer->line.count - 2];
    if (box_gap(body, box_spanning(piece.a, piece.b)) > DIRECT_BOX_CLEARANCE)
        return 0;
    if (segment_entry(piece, box_grown(body, -0.2)) <= 1)
        return DIRECT_STRIKE;
    const double clearance =
        lesser(DIRECT_BOX_CLEARANCE, OWN_CLEARANCE_SHARE * segment_distance(piece, tip));
    return clearance < 1 || edge_is_loop(pricer->own)
               ? 0
               : DIRECT_GRAZING * segment_length(piece) *
                     shortfall(segment_box_distance(piece, body), clearance);
}

/* The corners of a round node's box are empty, so a line may pass close to them. */
static double cost_by_box(const Pricer *pricer, Segment piece, const Mark *mark) {
    const bool is_node = mark->kind == MARK_NODE;
    if (is_node &&
        (mark->owner == pricer->own->end[TAIL].node || mark->owner == pricer->own->end[HEAD].node))
        return 0;
    const Box box = mark_box(mark);
    double room = segment_box_distance(piece, box) - pricer->own->spread;
    if (room < 0.5)
        return DIRECT_STRIKE;
    if (is_node && pricer->field->problem->nodes[mark->owner].outline >= OUTLINE_ROUND) {
        const Point direction = direction_between(piece.a, piece.b);
        room += fabs(direction.x * direction.y) * lesser(box_size(box).x, box_size(box).y) / 2;
    }
    return DIRECT_GRAZING * greater(LEAST_GRAZE, segment_length(piece)) *
           shortfall(room, mark->edge == NONE ? DIRECT_BOX_CLEARANCE : DIRECT_LABEL_CLEARANCE);
}

static double squared_cosine(Segment s, Segment t) {
    const double cosine = vector_dot(direction_between(s.a, s.b), direction_between(t.a, t.b));
    return cosine * cosine;
}

/* From 0 to 1: how much a piece seems to run along a line. */
static double closeness(Segment piece, Segment line, double spread) {
    const double share =
        shortfall(segment_distance(line, point_between(piece.a, piece.b, 0.5)) - spread,
                  DIRECT_LINE_CLEARANCE);
    return share > 0 ? share * squared_cosine(piece, line) : 0;
}

static double cost_by_border(const Pricer *pricer, Segment piece, const Mark *mark,
                             double *nearest) {
    if (mark->owner == pricer->own->end[TAIL].frame || mark->owner == pricer->own->end[HEAD].frame)
        return 0;
    const int held = cluster_ends_held(pricer->field->problem, mark->owner, pricer->own);
    if (held == 1) {
        *nearest = greater(*nearest, closeness(piece, mark->segment, pricer->own->spread));
        return segments_cross(piece, mark->segment) ? DIRECT_FRAME_CROSSING : 0;
    }
    const double room = segment_box_distance(piece, box_spanning(mark->segment.a, mark->segment.b));
    return room < 0.5 ? (held == 0 ? DIRECT_STRIKE : DIRECT_LEAVING_FRAME)
                      : DIRECT_GRAZING * greater(LEAST_GRAZE, segment_length(piece)) *
                            shortfall(room, FRAME_GAP);
}

/* The terminal that an edge shares with another, or NULL. */
static const Terminal *shared_terminal(const Pricer *pricer, int other) {
    for (int i = 0; i < 4; i++) {
        const Terminal *own = &pricer->terminals[i / 2],
                       *its = &pricer->field->terminals[2 * other + i % 2];
        if (own->kind != TERMINAL_AIMED && own->home.x == its->home.x && own->home.y == its->home.y)
            return own;
    }
    return NULL;
}

static bool touches_stub(const Terminal *terminal, Segment piece) {
    const Segment stub = {terminal->home,
                          point_stepped(terminal->home, terminal->side, terminal->stub)};
    return lesser(segment_distance(stub, piece.a), segment_distance(stub, piece.b)) < 0.01;
}

static double cost_by_line(const Pricer *pricer, Segment piece, const Mark *mark, double *nearest) {
    const Edge *other = &pricer->field->problem->edges[mark->edge];
    const bool is_related = edges_share_node(pricer->own, other);
    const Terminal *shared = is_related ? shared_terminal(pricer, mark->edge) : NULL;
    if (pricer->field->minds_room &&
        !(shared && segment_distance(piece, shared->home) < GATHERING_REACH))
        *nearest =
            greater(*nearest, closeness(piece, mark->segment, pricer->own->spread + other->spread));
    if (!segments_cross(piece, mark->segment) ||
        (shared && touches_stub(shared, piece) && touches_stub(shared, mark->segment)))
        return 0;
    return DIRECT_CROSSING + DIRECT_SHALLOW_CROSSING * squared_cosine(piece, mark->segment) +
           (is_related ? DIRECT_RELATED_CROSSING : 0);
}

/* Piece i leads from point i to the next. The first and the last lie within the nodes' boxes. */
static double cost_of_piece(const Pricer *pricer, int i) {
    const Segment piece = {pricer->line.at[i], pricer->line.at[i + 1]};
    const bool is_inner = i == 0 || i == pricer->line.count - 2;
    if (segment_length(piece) < 0.01)
        return 0;
    double cost =
               is_inner ? 0 : cost_by_body(pricer, TAIL, piece) + cost_by_body(pricer, HEAD, piece),
           nearest = 0;
    const IntList near = field_find(
        pricer->field,
        box_grown(box_spanning(piece.a, piece.b), DIRECT_LABEL_CLEARANCE + pricer->own->spread),
        pricer->edge);
    FOR_EACH (number, near) {
        const Mark *mark = &pricer->field->marks.at[*number];
        if (mark->kind == MARK_LINE && pricer->field->minds_lines)
            cost += cost_by_line(pricer, piece, mark, &nearest);
        else if (mark->kind == MARK_BORDER && !is_inner)
            cost += cost_by_border(pricer, piece, mark, &nearest);
        else if (mark->kind <= MARK_TEXT && !is_inner)
            cost += cost_by_box(pricer, piece, mark);
    }
    return cost + DIRECT_ALONGSIDE * segment_length(piece) * nearest;
}

double price_course(Field *field, int edge, Course *course, double limit) {
    const Terminal *terminals = &field->terminals[2 * edge];
    course_trace(course, terminals, &field->tracing);
    const Pricer pricer = {field, edge, &field->problem->edges[edge], terminals,
                           field->tracing.line};
    double cost = cost_of_shape(&pricer, course);
    for (int which = TAIL; which <= HEAD && cost < limit; which++)
        cost += cost_of_end(&pricer, which, *course_end(course, which));
    for (int i = 0; i + 1 < pricer.line.count && cost < limit; i++)
        cost += cost_of_piece(&pricer, i);
    return cost < limit ? cost + labels_place_along(field, edge, course, limit - cost) : cost;
}
