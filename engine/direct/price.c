#include "direct/price.h"

#include "direct/firm_gaps.h"
#include "direct/labels.h"
#include "direct/shape.h"
#include "model/clearances.h"
#include "model/quality.h"

enum {
    LEAST_GRAZE = 10,      /* in points: a shorter piece still pays for this length */
    MOST_GRAZE = 32,       /* and a longer one for no more than this */
    CLEARANCE_AT_TIP = 11, /* from other lines, which must come together at a node */
    PLAIN_TIP = 4,         /* the width that an end without an arrowhead counts for */
    GATHERING_REACH = 40,  /* from a shared tip, within which edges need no room */
};

/* An edge needs less clearance from its own node, by this share of the way from its tip. */
static const double OWN_CLEARANCE_SHARE = 0.3;

/* The clearance from other lines grows by this share of the way from the nearer tip. */
static const double FANNING_SLOPE = 0.2;

/* A long line is harder to follow, so it keeps this share of its length from other lines. */
static const double LANE_SHARE = 0.05;

/* Two tips are clear of each other at this share of the sum of their widths. At a half, their
 * arrowheads would only just stand apart. */
static const double TIP_CLEARANCE_SHARE = 0.65;

/* An end without an arrowhead pays this share for a bad place, since no wing cuts into the node. */
static const double PLAIN_END_SHARE = 0.5;

/* A line begins on the box of its own node, so it strikes that only from this depth, in points. */
static const double OWN_BODY_DEPTH = 0.2;

typedef struct {
    Field *field;
    int edge;
    const Edge *own;
    const Terminal *terminals;
    Path line;
    double limit, expected_crossings;
    double clearance; /* that it wants from boxes and texts */
    Price price;      /* so far */
} Pricer;

/* One piece of the line, while it is held against the marks near it. */
typedef struct {
    Segment segment;
    Point middle, direction;
    double length;
    double clearance; /* that it wants from other lines */
    double closeness; /* the greatest to any line or border, since only that one is paid for */
} Piece;

static double tip_width(const Pricer *pricer, int end) {
    const double arrow = pricer->field->terminals[end].arrow.x;
    const int spread = pricer->field->problem->edges[end / 2].spread;
    return (arrow > 0 ? arrow + ARROWS_APART : PLAIN_TIP) + 2 * spread;
}

static double cost_of_piling(const Pricer *pricer, int which, Point tip) {
    const double width = tip_width(pricer, 2 * pricer->edge + which);
    const Box around = box_grown((Box){tip, tip}, 2 * width);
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
        return DIRECT_BLUNDER;
    const Segment end = tracing_end(&pricer->field->tracing, which, terminal->arrow.y);
    const Size reach = box_size(box_grown(terminal->range, NEGLIGIBLE));
    const Point offset =
        xy(2 * (aim.x - terminal->home.x) / reach.x, 2 * (aim.y - terminal->home.y) / reach.y);
    const double incidence =
        vector_dot(terminal_normal(terminal, end.a), direction_between(end.a, end.b));
    double cost = DIRECT_GLANCING * shortfall(incidence, DIRECT_LEAST_INCIDENCE);
    const double bend = vector_cross(inward, direction_between(end.a, end.b));
    cost +=
        pricer->field->minds_corners && terminal->arrow.y > 0 ? DIRECT_BENT_ARROW * bend * bend : 0;
    if (terminal->outline <= OUTLINE_ROUNDED_BOX) {
        const Point from_centre = point_subtract(end.a, box_centre(terminal->shape));
        const Size size = box_size(terminal->shape);
        const double to_corner =
            size.x / 2 - fabs(from_centre.x) + size.y / 2 - fabs(from_centre.y);
        cost += DIRECT_ON_CORNER * shortfall(to_corner, DIRECT_CORNER_CLEARANCE);
    }
    return cost * (terminal->arrow.y > 0 ? 1 : PLAIN_END_SHARE) +
           DIRECT_OFF_CENTRE * vector_dot(offset, offset) +
           (pricer->field->minds_room ? cost_of_piling(pricer, which, end.a) : 0);
}

/* From 1 for no room down to 0 at the clearance. It falls faster than a shortfall, so that a
 * generous clearance moves a curve that has room, but bends no straight line. */
static double crowding(double room, double clearance) {
    const double share = clamp(1 - room / clearance, 0, 1);
    return share * share * share;
}

/* A piece against the node or frame at one end of its edge. */
static double cost_by_body(const Pricer *pricer, int which, const Piece *piece) {
    const Box body = pricer->terminals[which].body;
    const Segment segment = piece->segment;
    const Point tip = pricer->line.at[which == TAIL ? 1 : pricer->line.count - 2];
    if (box_gap(body, box_spanning(segment.a, segment.b)) > DIRECT_OWN_CLEARANCE)
        return 0;
    if (segment_entry(segment, box_grown(body, -OWN_BODY_DEPTH)) <= 1)
        return DIRECT_STRIKE;
    const double clearance =
        lesser(DIRECT_OWN_CLEARANCE, OWN_CLEARANCE_SHARE * segment_distance(segment, tip));
    if (clearance < 1 || edge_is_loop(pricer->own))
        return 0;
    return DIRECT_GRAZING * piece->length *
           shortfall(segment_box_distance(segment, body), clearance);
}

static double cost_of_grazing(const Piece *piece, double room, double clearance) {
    return DIRECT_GRAZING * clamp(piece->length, LEAST_GRAZE, MOST_GRAZE) *
           crowding(room, clearance);
}

/* The corners of a round node's box are empty, so a line may pass close to them. */
static double cost_by_box(const Pricer *pricer, const Piece *piece, const Mark *mark) {
    const bool is_node = mark->kind == MARK_NODE;
    if (is_node &&
        (mark->owner == pricer->own->end[TAIL].node || mark->owner == pricer->own->end[HEAD].node))
        return 0;
    const Box box = mark_box(mark);
    const double distance = segment_box_distance(piece->segment, box);
    double room = distance - pricer->own->spread;
    if (room < TOUCHING)
        return distance > 0 ? DIRECT_BLUNDER : DIRECT_STRIKE;
    if (is_node && pricer->field->problem->nodes[mark->owner].outline >= OUTLINE_ROUND)
        room += fabs(piece->direction.x * piece->direction.y) *
                lesser(box_size(box).x, box_size(box).y) / 2;
    return cost_of_grazing(piece, room, pricer->clearance);
}

static double squared_cosine(const Piece *piece, const Mark *mark) {
    const double cosine = vector_dot(piece->direction, mark->direction);
    return cosine * cosine;
}

/* From 0 to 1: how much a piece seems to run along a line. */
static inline double closeness(const Piece *piece, const Mark *line, double spread) {
    const Point from_a = point_subtract(piece->middle, line->segment.a);
    const double past_b =
        vector_dot(point_subtract(piece->middle, line->segment.b), line->direction);
    const double along = greater(greater(-vector_dot(from_a, line->direction), past_b), 0);
    const double room = vector_length(xy(along, vector_cross(from_a, line->direction))) - spread;
    return crowding(room, piece->clearance) * squared_cosine(piece, line);
}

static double cost_by_border(Pricer *pricer, Piece *piece, const Mark *mark) {
    if (mark->owner == pricer->own->end[TAIL].frame || mark->owner == pricer->own->end[HEAD].frame)
        return 0;
    const int held = cluster_ends_held(pricer->field->problem, mark->owner, pricer->own);
    if (held == 1) {
        piece->closeness = greater(piece->closeness, closeness(piece, mark, pricer->own->spread));
        if (segments_cross(piece->segment, mark->segment))
            pricer->price.crossings += DIRECT_FRAME_CROSSING;
        return 0;
    }
    const double room =
        segment_box_distance(piece->segment, box_spanning(mark->segment.a, mark->segment.b));
    if (room < TOUCHING)
        return held == 0 ? DIRECT_STRIKE : DIRECT_LEAVING_FRAME;
    return cost_of_grazing(piece, room, DIRECT_FRAME_CLEARANCE);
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

static double cost_by_line(Pricer *pricer, Piece *piece, const Mark *mark) {
    const Edge *other = &pricer->field->problem->edges[mark->edge];
    const Terminal *shared = shared_terminal(pricer, mark->edge);
    if (pricer->field->minds_room &&
        !(shared && segment_distance(piece->segment, shared->home) < GATHERING_REACH))
        piece->closeness =
            greater(piece->closeness, closeness(piece, mark, pricer->own->spread + other->spread));
    if (!segments_cross(piece->segment, mark->segment) ||
        (shared && touches_stub(shared, piece->segment) && touches_stub(shared, mark->segment)))
        return 0;
    pricer->price.crossed++;
    const double cost = DIRECT_CROSSING + DIRECT_SHALLOW_CROSSING * squared_cosine(piece, mark);
    if (edges_share_node(pricer->own, other))
        return cost + DIRECT_RELATED_CROSSING;
    pricer->price.crossings += cost;
    return 0;
}

/* Piece i leads from point i to the next. The first and the last lie within the nodes' boxes. */
static void pay_for_piece(Pricer *pricer, int i) {
    const Path line = pricer->line;
    const Segment segment = {line.at[i], line.at[i + 1]};
    Piece piece = {segment, point_between(segment.a, segment.b, 0.5),
                   direction_between(segment.a, segment.b), .length = segment_length(segment)};
    if (piece.length < NEGLIGIBLE)
        return;
    const double to_tail = segment_length((Segment){piece.middle, line.at[0]});
    const double to_head = segment_length((Segment){piece.middle, LAST(line)});
    const double lane =
        clamp(LANE_SHARE * (to_tail + to_head), DIRECT_CLEARANCE, DIRECT_WIDEST_LANE);
    piece.clearance = lesser(pricer->field->minds_room ? lane : DIRECT_TAUT_CLEARANCE,
                             CLEARANCE_AT_TIP + FANNING_SLOPE * lesser(to_tail, to_head));
    const bool is_in_node = i == 0 || i == line.count - 2;
    double cost =
        is_in_node ? 0 : cost_by_body(pricer, TAIL, &piece) + cost_by_body(pricer, HEAD, &piece);
    const double reach =
        pricer->own->spread + (is_in_node ? 0 : greater(piece.clearance, pricer->clearance));
    const Box around = box_grown(box_spanning(segment.a, segment.b), reach);
    const IntList near = field_find(pricer->field, around, pricer->edge);
    FOR_EACH (number, near) {
        const Mark *mark = &pricer->field->marks.at[*number];
        if (mark->kind == MARK_LINE && pricer->field->minds_lines)
            cost += cost_by_line(pricer, &piece, mark);
        else if (mark->kind == MARK_BORDER && !is_in_node)
            cost += cost_by_border(pricer, &piece, mark);
        else if (mark_is_box(mark) && !is_in_node)
            cost += cost_by_box(pricer, &piece, mark);
    }
    cost += DIRECT_ALONGSIDE * piece.length * piece.closeness;
    pricer->price.flaws[TAIL] += cost * to_head / (to_tail + to_head);
    pricer->price.flaws[HEAD] += cost * to_tail / (to_tail + to_head);
}

/* How much more the course may cost. */
static double allowance(const Pricer *pricer) {
    const Price price = pricer->price;
    return pricer->limit - price.total - price_of_flaws(price) -
           greater(price.crossings, pricer->expected_crossings);
}

Price price_course(Field *field, int edge, Course *course, double limit,
                   double expected_crossings) {
    if (field_is_spent(field))
        return (Price){.total = INFINITY};
    const Terminal *terminals = &field->terminals[2 * edge];
    course_trace(course, terminals, &field->tracing);
    Pricer pricer = {field,
                     edge,
                     &field->problem->edges[edge],
                     terminals,
                     field->tracing.line,
                     limit,
                     expected_crossings,
                     .clearance = field->minds_room ? DIRECT_CLEARANCE : DIRECT_TAUT_CLEARANCE};
    Price *price = &pricer.price;
    price->curves = shape_cost_of_curves(field, edge, course);
    price->total = price->curves + shape_cost_of_way(field, edge, course);
    for (int which = TAIL; which <= HEAD && allowance(&pricer) > 0; which++)
        price->flaws[which] = cost_of_end(&pricer, which, *course_end(course, which));
    for (int i = 0; i + 1 < pricer.line.count && allowance(&pricer) > 0; i++)
        pay_for_piece(&pricer, i);
    /* These costs belong to neither end. */
    double of_whole = allowance(&pricer) > 0 ? firm_gaps_cost(field, edge, pricer.line) : 0;
    if (allowance(&pricer) > of_whole)
        of_whole += labels_place_along(field, edge, course, allowance(&pricer) - of_whole);
    for (int which = TAIL; which <= HEAD; which++)
        price->flaws[which] += of_whole / 2;
    price->total += allowance(&pricer) > 0 ? price->crossings + price_of_flaws(*price) : INFINITY;
    return *price;
}
