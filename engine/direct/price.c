#include "direct/price.h"

#include "direct/firm_gaps.h"
#include "direct/labels.h"
#include "model/clearances.h"
#include "model/quality.h"

enum {
    LEAST_GRAZE = 10,      /* in points: a shorter piece still pays for this length */
    PLAIN_TIP = 4,         /* the width that an end without an arrowhead counts for */
    GATHERING_REACH = 40,  /* from a shared tip, within which edges need no room */
    LOOP_BEYOND_ARROW = 8, /* how much further than its arrowhead a loop reaches from its node */
};

/* An edge needs less clearance from its own node, by this share of the way from its tip. */
static const double OWN_CLEARANCE_SHARE = 0.3;

/* Two tips are clear of each other at this share of the sum of their widths. At a half, their
 * arrowheads would only just stand apart. */
static const double TIP_CLEARANCE_SHARE = 0.65;

/* An end without an arrowhead pays this share for glancing, since no wing cuts into the node. */
static const double PLAIN_GLANCING_SHARE = 0.5;

/* A line begins on the box of its own node, so it strikes that only from this depth, in points. */
static const double OWN_BODY_DEPTH = 0.2;

/* A level piece may seem to run against the flow by this much, from rounding alone. */
static const double LEVEL_NOISE = 1e-9;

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
        if (i == 1 || i == pricer->line.count - 1 || length < NEGLIGIBLE)
            continue;
        const Point direction = direction_between(piece.a, piece.b);
        const double turn =
            vector_length(before) == 0 ? 0 : vector_length(point_subtract(direction, before));
        const bool is_corner = pricer->field->minds_corners && course->roundness == 0 &&
                               field_roundest(pricer->field, pricer->edge) > 0;
        cost += (DIRECT_TURN + DIRECT_KINK * turn + (is_corner ? DIRECT_CORNER : 0)) * turn;
        if (pricer->field->flow[pricer->edge] * (piece.b.y - piece.a.y) < -LEVEL_NOISE)
            cost += DIRECT_STRIKE;
        before = direction;
    }
    return cost + field_cost_of_overflow(pricer->field, extent);
}

/* A loop costs least when it hugs its node, but would vanish there behind its arrowhead. Only a
 * strike is worse than that. */
static double cost_of_hugging(const Pricer *pricer) {
    if (!edge_is_loop(pricer->own))
        return 0;
    double reach = 0;
    FOR_EACH (point, pricer->line)
        reach = greater(reach, box_gap(pricer->terminals[TAIL].body, (Box){*point, *point}));
    const double arrow = greater(pricer->terminals[TAIL].arrow.y, pricer->terminals[HEAD].arrow.y);
    return reach < arrow + LOOP_BEYOND_ARROW ? 0.5 * DIRECT_STRIKE : 0;
}

static double tip_width(const Pricer *pricer, int end) {
    const double arrow = pricer->field->terminals[end].arrow.x;
    const int spread = pricer->field->problem->edges[end / 2].spread;
    return (arrow > 0 ? arrow + ARROWS_APART : PLAIN_TIP) + 2 * spread;
}

static double cost_of_piling(const Pricer *pricer, int which, Point tip) {
    const double width = tip_width(pricer, 2 * pricer->edge + which);
    const Box around = box_grown((Box){tip, tip}, 2 * width + DIRECT_LINE_CLEARANCE);
    const IntList near = field_find(pricer->field, around, pricer->edge);
    double cost = 0;
    FOR_EACH (number, near) {
        const Mark *mark = &pricer->field->marks.at[*number];
        if (mark->kind != MARK_TIP)
            continue;
        const double room = segment_length((Segment){tip, mark->segment.a});
        const double clearance = TIP_CLEARANCE_SHARE * (width + tip_width(pricer, mark->owner));
        cost += DIRECT_PILED_HEADS * shortfall(room, clearance);
    }
    return cost;
}

static double cost_of_end(const Pricer *pricer, int which, Point aim) {
    const Terminal *terminal = &pricer->terminals[which];
    if (terminal->kind == TERMINAL_SQUARE)
        return 0;
    const Path curve = pricer->field->tracing.curve;
    const Point *last = which == TAIL ? curve.at : &LAST(curve);
    const Point inward = direction_between(last[which == TAIL ? 1 : -1], *last);
    if (vector_length(inward) > 0 && terminal_is_missed(terminal, *last, inward))
        return DIRECT_STRIKE;
    const Segment end = tracing_end(&pricer->field->tracing, which);
    const Size reach = box_size(box_grown(terminal->range, NEGLIGIBLE));
    const Point offset =
        xy(2 * (aim.x - terminal->home.x) / reach.x, 2 * (aim.y - terminal->home.y) / reach.y);
    const double incidence =
        vector_dot(terminal_normal(terminal, end.a), direction_between(end.a, end.b));
    const bool has_arrow = terminal->arrow.y > 0;
    const double glancing = DIRECT_GLANCING * (has_arrow ? 1 : PLAIN_GLANCING_SHARE);
    double cost = DIRECT_OFF_CENTRE * vector_dot(offset, offset) +
                  glancing * shortfall(incidence, DIRECT_LEAST_INCIDENCE);
    if (terminal->outline <= OUTLINE_ROUNDED_BOX && has_arrow) {
        const Point from_centre = point_subtract(end.a, box_centre(terminal->shape));
        const Size size = box_size(terminal->shape);
        const double to_corner =
            size.x / 2 - fabs(from_centre.x) + size.y / 2 - fabs(from_centre.y);
        cost += DIRECT_ON_CORNER * shortfall(to_corner, DIRECT_CORNER_CLEARANCE);
    }
    return cost + (pricer->field->minds_room ? cost_of_piling(pricer, which, end.a) : 0);
}

/* A piece against the node or frame at one end of its edge. */
static double cost_by_body(const Pricer *pricer, int which, Segment piece) {
    const Box body = pricer->terminals[which].body;
    const Point tip = pricer->line.at[which == TAIL ? 1 : pricer->line.count - 2];
    if (box_gap(body, box_spanning(piece.a, piece.b)) > DIRECT_BOX_CLEARANCE)
        return 0;
    if (segment_entry(piece, box_grown(body, -OWN_BODY_DEPTH)) <= 1)
        return DIRECT_STRIKE;
    const double clearance =
        lesser(DIRECT_BOX_CLEARANCE, OWN_CLEARANCE_SHARE * segment_distance(piece, tip));
    if (clearance < 1 || edge_is_loop(pricer->own))
        return 0;
    const double room = segment_box_distance(piece, body);
    return DIRECT_GRAZING * segment_length(piece) * shortfall(room, clearance);
}

static double cost_of_grazing(Segment piece, double room, double clearance) {
    return DIRECT_GRAZING * greater(LEAST_GRAZE, segment_length(piece)) *
           shortfall(room, clearance);
}

/* The corners of a round node's box are empty, so a line may pass close to them. */
static double cost_by_box(const Pricer *pricer, Segment piece, const Mark *mark) {
    const bool is_node = mark->kind == MARK_NODE;
    if (is_node &&
        (mark->owner == pricer->own->end[TAIL].node || mark->owner == pricer->own->end[HEAD].node))
        return 0;
    const Box box = mark_box(mark);
    double room = segment_box_distance(piece, box) - pricer->own->spread;
    if (room < TOUCHING)
        return DIRECT_STRIKE;
    if (is_node && pricer->field->problem->nodes[mark->owner].outline >= OUTLINE_ROUND) {
        const Point direction = direction_between(piece.a, piece.b);
        room += fabs(direction.x * direction.y) * lesser(box_size(box).x, box_size(box).y) / 2;
    }
    const double clearance = mark->edge == NONE ? DIRECT_BOX_CLEARANCE : DIRECT_LABEL_CLEARANCE;
    return cost_of_grazing(piece, room, clearance);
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
    if (room < TOUCHING)
        return held == 0 ? DIRECT_STRIKE : DIRECT_LEAVING_FRAME;
    return cost_of_grazing(piece, room, FRAME_GAP);
}

/* The terminal that an edge shares with another, or NULL. */
static const Terminal *shared_terminal(const Pricer *pricer, int other) {
    for (int which = TAIL; which <= HEAD; which++) {
        const Terminal *own = &pricer->terminals[which];
        for (int end = TAIL; end <= HEAD && own->kind != TERMINAL_AIMED; end++) {
            const Point home = pricer->field->terminals[2 * other + end].home;
            if (own->home.x == home.x && own->home.y == home.y)
                return own;
        }
    }
    return NULL;
}

static bool touches_stub(const Terminal *terminal, Segment piece) {
    const Segment stub = {terminal->home,
                          point_stepped(terminal->home, terminal->side, terminal->stub)};
    return lesser(segment_distance(stub, piece.a), segment_distance(stub, piece.b)) < NEGLIGIBLE;
}

static double cost_by_line(const Pricer *pricer, Segment piece, const Mark *mark, double *nearest) {
    const Edge *other = &pricer->field->problem->edges[mark->edge];
    const bool is_related = edges_share_node(pricer->own, other);
    const Terminal *shared = is_related ? shared_terminal(pricer, mark->edge) : NULL;
    const int spread = pricer->own->spread + other->spread;
    if (pricer->field->minds_room &&
        !(shared && segment_distance(piece, shared->home) < GATHERING_REACH))
        *nearest = greater(*nearest, closeness(piece, mark->segment, spread));
    if (!segments_cross(piece, mark->segment) ||
        (shared && touches_stub(shared, piece) && touches_stub(shared, mark->segment)))
        return 0;
    return DIRECT_CROSSING + DIRECT_SHALLOW_CROSSING * squared_cosine(piece, mark->segment) +
           (is_related ? DIRECT_RELATED_CROSSING : 0);
}

/* Piece i leads from point i to the next. The first and the last lie within the nodes' boxes. */
static double cost_of_piece(const Pricer *pricer, int i) {
    const Segment piece = {pricer->line.at[i], pricer->line.at[i + 1]};
    const bool is_in_node = i == 0 || i == pricer->line.count - 2;
    if (segment_length(piece) < NEGLIGIBLE)
        return 0;
    double cost = 0;
    if (!is_in_node)
        cost = cost_by_body(pricer, TAIL, piece) + cost_by_body(pricer, HEAD, piece);
    double nearest = 0; /* the greatest closeness to a line or border: only that one is paid for */
    const int reach = DIRECT_LABEL_CLEARANCE + pricer->own->spread;
    const Box around = box_grown(box_spanning(piece.a, piece.b), reach);
    const IntList near = field_find(pricer->field, around, pricer->edge);
    FOR_EACH (number, near) {
        const Mark *mark = &pricer->field->marks.at[*number];
        if (mark->kind == MARK_LINE && pricer->field->minds_lines)
            cost += cost_by_line(pricer, piece, mark, &nearest);
        else if (mark->kind == MARK_BORDER && !is_in_node)
            cost += cost_by_border(pricer, piece, mark, &nearest);
        else if (mark_is_box(mark) && !is_in_node)
            cost += cost_by_box(pricer, piece, mark);
    }
    return cost + DIRECT_ALONGSIDE * segment_length(piece) * nearest;
}

double price_course(Field *field, int edge, Course *course, double limit) {
    if (field_is_spent(field))
        return INFINITY;
    const Terminal *terminals = &field->terminals[2 * edge];
    course_trace(course, terminals, &field->tracing);
    const Pricer pricer = {field, edge, &field->problem->edges[edge], terminals,
                           field->tracing.line};
    double cost = cost_of_shape(&pricer, course) + cost_of_hugging(&pricer);
    for (int which = TAIL; which <= HEAD && cost < limit; which++)
        cost += cost_of_end(&pricer, which, *course_end(course, which));
    for (int i = 0; i + 1 < pricer.line.count && cost < limit; i++)
        cost += cost_of_piece(&pricer, i);
    if (cost < limit)
        cost += firm_gaps_cost(field, edge, pricer.line);
    return cost < limit ? cost + labels_place_along(field, edge, course, limit - cost) : cost;
}
