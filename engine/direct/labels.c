#include "direct/labels.h"

#include "model/clearances.h"
#include "model/quality.h"

enum {
    PLACES = 11,        /* along the line, for each label */
    END_STEP = 4,       /* in points, between those of an end label */
    NEAREST_LABEL = 1,  /* the least room between a label and its own line */
    FURTHEST_LABEL = 9, /* and the most, beyond which it no longer seems to belong to it */
};

/* Two labels whose corners are nearer than this, in points, are drawn as one. */
static const double SAME_PLACE = 1e-6;

typedef struct {
    const Field *field;
    int edge;
    const Edge *own;
    Course *course;
    Path line;
    double length;
    LabelKind kind; /* that is being placed */
    double cost;    /* of its best place so far */
    Point best;
} LabelSeeker;

static double distance_to_line(Path line, Box box) {
    double least = INFINITY;
    for (int i = 1; i < line.count; i++)
        if (box_gap(box, box_spanning(line.at[i - 1], line.at[i])) < least)
            least = lesser(least, segment_box_distance((Segment){line.at[i - 1], line.at[i]}, box));
    return least;
}

/* Whether a mark is an equal end label at the same port, which may be drawn as one with this. */
static bool is_twin(const LabelSeeker *seeker, const Mark *mark) {
    if (mark->kind != MARK_TEXT || mark->owner == NONE || seeker->kind > LABEL_HEAD)
        return false;
    const int end = 2 * seeker->edge + (int)seeker->kind;
    const Terminal *own = &seeker->field->terminals[end];
    const Terminal *other = &seeker->field->terminals[mark->owner];
    const int text = problem_end(seeker->field->problem, end)->label_text;
    return text != 0 && text == problem_end(seeker->field->problem, mark->owner)->label_text &&
           own->kind == TERMINAL_SQUARE && point_distance(own->home, other->home) == 0;
}

static double cost_of_neighbours(const LabelSeeker *seeker, Box box) {
    const IntList near =
        field_find(seeker->field, box_grown(box, DIRECT_LABEL_CLEARANCE), seeker->edge);
    double by_line = 0, by_box = 0;
    FOR_EACH (number, near) {
        const Mark *mark = &seeker->field->marks.at[*number];
        if (is_twin(seeker, mark) && point_distance(mark->segment.a, box.low) < SAME_PLACE)
            continue;
        const double room = mark_is_box(mark) ? box_gap(box, mark_box(mark))
                                              : segment_box_distance(mark->segment, box);
        const bool is_line = mark->kind == MARK_LINE || mark->kind == MARK_TIP;
        const int spread = is_line ? seeker->field->problem->edges[mark->edge].spread : 0;
        if (room - spread < TOUCHING)
            return DIRECT_STRIKE;
        if (is_line)
            by_line = greater(by_line, shortfall(room - spread, DIRECT_LABEL_CLEARANCE));
        else
            by_box =
                greater(by_box, shortfall(room, mark->kind == MARK_TEXT ? LABELS_APART
                                                                        : DIRECT_TEXT_CLEARANCE));
    }
    return DIRECT_LABEL_BY_LINE * by_line + DIRECT_LABEL_BY_BOX * by_box;
}

/* A label keeps off its own line, arrowheads, nodes and frames, and the edge's other labels. */
static double cost_of_own_edge(const LabelSeeker *seeker, Box box) {
    const double room = distance_to_line(seeker->line, box) - seeker->own->spread;
    double cost = room < NEAREST_LABEL || room > FURTHEST_LABEL ? DIRECT_STRIKE : 0;
    for (int which = TAIL; which <= HEAD; which++) {
        const Size arrow = seeker->own->end[which].arrow;
        const Segment end = tracing_end(&seeker->field->tracing, which, arrow.y);
        const Box body = seeker->field->terminals[2 * seeker->edge + which].body;
        if (box_gap(box, body) < 0)
            cost += DIRECT_STRIKE;
        const Point base = point_along(end.a, direction_between(end.a, end.b), arrow.y);
        const double from_base = segment_length((Segment){base, box_nearest(box, base)});
        if (arrow.y > 0)
            cost += DIRECT_LABEL_BY_LINE * shortfall(from_base, arrow.x / 2 + LABEL_PAD);
    }
    for (int kind = 0; kind < LABEL_KINDS; kind++) {
        if (kind == (int)seeker->kind || size_is_empty(seeker->own->label[kind]))
            continue;
        const double gap =
            box_gap(box, box_around(seeker->course->label[kind], seeker->own->label[kind]));
        cost += gap < 0 ? DIRECT_STRIKE : DIRECT_LABEL_BY_BOX * shortfall(gap, LABELS_APART);
    }
    return cost;
}

/* An end label belongs near its end, and any other label midway between the two. */
static double cost_of_place(const LabelSeeker *seeker, Point centre) {
    const Box box = box_around(centre, seeker->own->label[seeker->kind]);
    const Point tips[] = {seeker->line.at[0], LAST(seeker->line)};
    if (seeker->kind > LABEL_HEAD) {
        const Point nearest = box_nearest(box, point_between(tips[TAIL], tips[HEAD], 0.5));
        const Point mean = point_between(centre, nearest, 0.5);
        const double lean = segment_length((Segment){mean, tips[TAIL]}) -
                            segment_length((Segment){mean, tips[HEAD]});
        return DIRECT_LABEL_OFF_MIDDLE * fabs(lean) / greater(1, seeker->length);
    }
    const double own = box_gap(box, (Box){tips[seeker->kind], tips[seeker->kind]});
    const double other = box_gap(box, (Box){tips[1 - seeker->kind], tips[1 - seeker->kind]});
    return DIRECT_LABEL_OFF_END * greater(0, own) +
           (own > other && !edge_is_loop(seeker->own) ? DIRECT_LABEL_BY_LINE : 0);
}

static void try_place(LabelSeeker *seeker, Point centre, double cost) {
    const Box box = box_around(centre, seeker->own->label[seeker->kind]);
    cost += cost_of_place(seeker, centre) + field_cost_of_overflow(seeker->field, box);
    cost += cost < seeker->cost ? cost_of_neighbours(seeker, box) : 0;
    cost += cost < seeker->cost ? cost_of_own_edge(seeker, box) : 0;
    if (cost < seeker->cost) {
        seeker->cost = cost;
        seeker->best = centre;
    }
}

/* Tries both sides of the line, so far along it. A label meets a steep or flat line with the middle
 * of a side, and a diagonal one with a corner. */
static void try_beside(LabelSeeker *seeker, double distance) {
    const Point *from = seeker->line.at;
    for (; from + 1 < &LAST(seeker->line); from++) {
        const double length = point_distance(from[0], from[1]);
        if (distance <= length)
            break;
        distance -= length;
    }
    const Point direction = direction_between(from[0], from[1]);
    const Point on_line = point_along(*from, direction, distance);
    const Point normal = vector_turned(direction);
    const Size reach = vector_scaled(seeker->own->label[seeker->kind], 0.5);
    Point offset = xy(clamp(2 * normal.x, -1, 1) * reach.x, clamp(2 * normal.y, -1, 1) * reach.y);
    const double needed =
        fabs(normal.x) * reach.x + fabs(normal.y) * reach.y + LABEL_PAD + seeker->own->spread;
    offset = point_along(offset, normal, needed - vector_dot(offset, normal));
    const int usual = (offset.x > 0) != seeker->field->problem->options.sideways ? 1 : -1;
    try_place(seeker, point_along(on_line, offset, usual), 0);
    try_place(seeker, point_along(on_line, offset, -usual), DIRECT_LABEL_OTHER_SIDE);
}

static void try_joining_twin(LabelSeeker *seeker) {
    const Point tip = seeker->kind == LABEL_TAIL ? seeker->line.at[0] : LAST(seeker->line);
    const Box around = box_grown((Box){tip, tip}, END_STEP * PLACES / 2.0);
    const IntList near = field_find(seeker->field, around, seeker->edge);
    FOR_EACH (number, near) {
        const Mark *mark = &seeker->field->marks.at[*number];
        if (is_twin(seeker, mark)) {
            try_place(seeker, box_centre(mark_box(mark)), 0);
            return;
        }
    }
}

/* The places go from the best outward. */
static double distance_of_place(const LabelSeeker *seeker, int place) {
    if (seeker->kind > LABEL_HEAD)
        return seeker->length * (0.5 + (place % 2 ? -1 : 1) * ceil(place / 2.0) / (PLACES + 1));
    const double from_end = lesser(END_STEP * (place + 1), seeker->length / 2);
    return seeker->kind == LABEL_TAIL ? from_end : seeker->length - from_end;
}

double labels_place_along(const Field *field, int edge, Course *course, double limit) {
    const Edge *own = &field->problem->edges[edge];
    if (!edge_has_labels(own))
        return 0;
    LabelSeeker seeker = {field, edge, own, course, field->tracing.line, .length = 0};
    for (int i = 1; i < seeker.line.count; i++)
        seeker.length += segment_length((Segment){seeker.line.at[i - 1], seeker.line.at[i]});
    double total = 0;
    for (; seeker.kind < LABEL_KINDS && total < limit; seeker.kind++) {
        if (size_is_empty(own->label[seeker.kind]))
            continue;
        seeker.cost = limit - total + 1;
        seeker.best = course->label[seeker.kind];
        /* Its present place pays a little more than either side, so that a tie goes to those. */
        try_place(&seeker, seeker.best, DIRECT_LABEL_OTHER_SIDE + 1);
        /* A label that is struck wherever it goes stays where it has had room. */
        seeker.cost = lesser(seeker.cost, DIRECT_STRIKE);
        if (seeker.kind <= LABEL_HEAD)
            try_joining_twin(&seeker);
        for (int place = 0; place < PLACES; place++)
            try_beside(&seeker, distance_of_place(&seeker, place));
        course->label[seeker.kind] = seeker.best;
        total += seeker.cost;
    }
    return total;
}
