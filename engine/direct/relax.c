#include "direct/relax.h"

#include "direct/price.h"
#include "model/quality.h"

/* The steps are in points. */
enum {
    LONG_STEP = 16, /* of a waypoint in the first pass, and of a bow */
    SHORT_STEP = 5, /* of a waypoint, or of a whole leg */
    LONG_AIM_STEP = 8,
    SHORT_AIM_STEP = 2,
    MOST_STEPS = 16,    /* that one nudge takes at once */
    MOST_BOW_STEPS = 2, /* by which the middle of a straight line may move to either side */
    AIM_CHOICES = 3, /* when a waypoint goes: an aim stays, moves halfway to it, or all the way */
    SLIGHT_FLAW = 6, /* a smaller one is not worth a nudge, nor a smaller gain another pass */
    PLAIN_FLAW = 25, /* a greater one is worth long steps, and waiting for other edges to move */
    WAITING_PASSES = 2, /* after which a flawed edge goes on only if it has gained */
};

/* The share of the way between its neighbours by which a waypoint steps along that way. */
static const double STEP_ALONG = 0.06;

/* A waypoint that cuts a right angle moves this share of its handle along each leg. */
static const double CORNER_CUT = 0.4;

/* The roundnesses that a course may take. Each is about half the last, since a finer step would
 * hardly show. */
static const double ROUNDNESSES[] = {INFINITY, 48, 22, 10, 4};

/* A gain is also not worth another pass if it is only this share of the flaws that remain. */
static const double WORTHY_SHARE = 0.05;

/* The bulges of the single arcs that a curve tries, as shares of its present one. */
static const double ARC_BULGES[] = {0.7, 1.05};

/* A change must save this much, so that no course moves for a gain that cannot be seen. */
static const double LEAST_GAIN = 0.25;

typedef struct {
    Field *field;
    int edge;
    const Terminal *terminals;
    bool keeps_sides; /* of the nodes that it passes */
    Course best;
    Price price;
} Relaxer;

static Relaxer relaxer_new(Field *field, int edge, Course start, bool keeps_sides) {
    const Price price = price_course(field, edge, &start, INFINITY, 0);
    return (Relaxer){field, edge, &field->terminals[2 * edge], keeps_sides, start, price};
}

static bool is_better(Price price, Price former) {
    const int added = max_int(0, price.crossed - former.crossed);
    return price.total + DIRECT_NEW_CROSSING * added < former.total - LEAST_GAIN;
}

static bool try_move(Relaxer *relaxer, Course *course, double expected_crossings) {
    const double limit = relaxer->price.total - LEAST_GAIN;
    const Price price =
        price_course(relaxer->field, relaxer->edge, course, limit, expected_crossings);
    if (!is_better(price, relaxer->price))
        return false;
    relaxer->best = *course;
    relaxer->price = price;
    return true;
}

static bool try_course(Relaxer *relaxer, Course *course) { return try_move(relaxer, course, 0); }

/* Whether the triangle that a waypoint makes with its neighbours holds the centre of a node. */
static bool leads_round_node(const Relaxer *relaxer, const Point *waypoint) {
    const Segment sides[] = {
        {waypoint[-1], waypoint[0]}, {waypoint[0], waypoint[1]}, {waypoint[1], waypoint[-1]}};
    const End *ends = relaxer->field->problem->edges[relaxer->edge].end;
    const Box extent =
        box_union(box_spanning(waypoint[-1], waypoint[1]), (Box){*waypoint, *waypoint});
    const IntList near = field_find(relaxer->field, extent, relaxer->edge);
    FOR_EACH (number, near) {
        const Mark *mark = &relaxer->field->marks.at[*number];
        if (mark->kind != MARK_NODE || mark->owner == ends[TAIL].node ||
            mark->owner == ends[HEAD].node)
            continue;
        int left = 0;
        for (int i = 0; i < COUNT_OF(sides); i++)
            left += segment_side(sides[i], box_centre(mark_box(mark))) > 0;
        if (left == 0 || left == COUNT_OF(sides))
            return true;
    }
    return false;
}

/* Without the waypoint next to it, an end may have to aim toward where that stood. */
static bool drop(Relaxer *relaxer, int index) {
    if (relaxer->keeps_sides && leads_round_node(relaxer, &relaxer->best.at[index]))
        return false;
    Course without = relaxer->best;
    const Point dropped = without.at[index];
    course_remove(&without, index);
    const bool is_next_to[] = {index == 1, index == without.count - 1};
    const int choices = is_next_to[TAIL] || is_next_to[HEAD] ? AIM_CHOICES : 1;
    for (int halves = 0; halves < choices; halves++) {
        Course trial = without;
        for (int which = TAIL; which <= HEAD; which++) {
            Point *aim = course_end(&trial, which);
            *aim = point_between(*aim, box_nearest(relaxer->terminals[which].range, dropped),
                                 is_next_to[which] ? halves / 2.0 : 0);
        }
        if (try_course(relaxer, &trial))
            return true;
    }
    return false;
}

static void simplify(Relaxer *relaxer) {
    for (int before = INT32_MAX; relaxer->best.count < before;) {
        before = relaxer->best.count;
        /* The waypoints go from both ends in turn, so that a symmetric course stays so. */
        for (int low = 1, high = 1; low + high < relaxer->best.count;) {
            low += !drop(relaxer, low);
            if (low + high < relaxer->best.count)
                high += !drop(relaxer, relaxer->best.count - 1 - high);
        }
    }
}

static void go_straight(Relaxer *relaxer) {
    Course trial = relaxer->best;
    bool differs = trial.count > 2;
    trial.count = 2;
    trial.roundness = field_roundest(relaxer->field, relaxer->edge);
    for (int which = TAIL; which <= HEAD; which++) {
        differs |= point_distance(trial.at[which], relaxer->terminals[which].home) > 0;
        trial.at[which] = relaxer->terminals[which].home;
    }
    if (differs)
        try_course(relaxer, &trial);
}

/* A curve swings wide of the legs of its course. With its waypoints drawn in, it cuts their corners
 * instead. */
static void cut_corners(Course *course) {
    Point before = course->at[0];
    for (Point *p = course->at + 1; p + 1 < course->at + course->count; p++) {
        const Point inward = point_add(direction_between(*p, before), direction_between(*p, p[1]));
        const double leg = lesser(point_distance(before, *p), point_distance(*p, p[1]));
        before = *p;
        *p = point_along(*p, inward, CORNER_CUT * lesser(course->roundness, leg / 3));
    }
}

/* Takes the greatest roundness that costs less. */
static void round_off(Relaxer *relaxer) {
    if (field_roundest(relaxer->field, relaxer->edge) == 0 ||
        course_is_straight(&relaxer->best, relaxer->terminals))
        return;
    for (int i = 0; i < COUNT_OF(ROUNDNESSES) && ROUNDNESSES[i] > relaxer->best.roundness; i++) {
        Course wide = relaxer->best;
        wide.roundness = ROUNDNESSES[i];
        Course tight = wide;
        cut_corners(&tight);
        try_course(relaxer, &wide);
        if (tight.count > 2)
            try_course(relaxer, &tight);
    }
}

/* Moves the points alike, but keeps the aims in their ranges. That is not expected to undo a
 * crossing. */
static bool nudge_by(Relaxer *relaxer, Range points, Point step) {
    Course trial = relaxer->best;
    for (int i = points.low; i <= points.high; i++)
        trial.at[i] = point_add(trial.at[i], step);
    for (int which = TAIL; which <= HEAD; which++)
        *course_end(&trial, which) =
            box_nearest(relaxer->terminals[which].range, *course_end(&trial, which));
    const Segment moved = {relaxer->best.at[points.low], trial.at[points.low]};
    return segment_length(moved) > TOUCHING && try_move(relaxer, &trial, relaxer->price.crossings);
}

/* Tries one way, and the other way only if that gains nothing. The step doubles while it gains, and
 * then shrinks back. */
static void nudge_along(Relaxer *relaxer, Range points, Point step) {
    if (!nudge_by(relaxer, points, step)) {
        step = vector_scaled(step, -1);
        if (!nudge_by(relaxer, points, step))
            return;
    }
    int times = 1;
    while (times < MOST_STEPS && nudge_by(relaxer, points, vector_scaled(step, times)))
        times *= 2;
    while ((times /= 2) > 0)
        nudge_by(relaxer, points, vector_scaled(step, times));
}

static Point step_across(Point from, Point to, double length) {
    return vector_scaled(vector_turned(direction_between(from, to)), length);
}

/* An aim moves across its line. That of a curve also shapes it, so it moves even without a flaw. */
static void nudge_aim(Relaxer *relaxer, int which) {
    const int index = which == TAIL ? 0 : relaxer->best.count - 1;
    const Point aim = relaxer->best.at[index],
                next = relaxer->best.at[which == TAIL ? 1 : index - 1];
    const bool is_curved = relaxer->best.count > 2;
    if (is_curved || relaxer->price.flaws[which] > PLAIN_FLAW)
        nudge_along(relaxer, (Range){index, index}, step_across(aim, next, LONG_AIM_STEP));
    if (!is_curved && relaxer->price.flaws[which] > SLIGHT_FLAW)
        nudge_along(relaxer, (Range){index, index}, step_across(aim, next, SHORT_AIM_STEP));
}

/* It tries outward first, since a taut line is more often too close than too far. */
static void nudge_waypoint(Relaxer *relaxer, int index, bool takes_long_steps) {
    const Segment chord = {relaxer->best.at[index - 1], relaxer->best.at[index + 1]};
    const Point outward =
        step_across(chord.a, chord.b, segment_side(chord, relaxer->best.at[index]) > 0 ? 1 : -1);
    const Range point = {index, index};
    if (takes_long_steps)
        nudge_along(relaxer, point, vector_scaled(outward, LONG_STEP));
    nudge_along(relaxer, point, vector_scaled(outward, SHORT_STEP));
    nudge_along(relaxer, point, vector_scaled(point_subtract(chord.b, chord.a), STEP_ALONG));
}

/* A straight line, or a leg between two waypoints, first moves as a whole. */
static void nudge(Relaxer *relaxer, bool takes_long_steps) {
    const Point *at = relaxer->best.at;
    const int last = relaxer->best.count - 1, first_leg = last == 1 ? 0 : 1;
    for (int i = first_leg; i < last - first_leg; i++)
        if (lesser(relaxer->price.flaws[TAIL], relaxer->price.flaws[HEAD]) > SLIGHT_FLAW)
            nudge_along(relaxer, (Range){i, i + 1}, step_across(at[i], at[i + 1], SHORT_STEP));
    for (int i = 1; i < last; i++)
        nudge_waypoint(relaxer, i, takes_long_steps);
    for (int which = TAIL; which <= HEAD; which++)
        nudge_aim(relaxer, which);
}

/* Tries one arc between the present aims, whose crown lies so far beside the middle of a chord. */
static void try_arc(Relaxer *relaxer, Segment chord, double bulge) {
    Course trial = relaxer->best;
    trial.at[2] = *course_end(&trial, HEAD);
    trial.at[1] =
        point_add(point_between(chord.a, chord.b, 0.5), step_across(chord.a, chord.b, bulge));
    trial.count = 3;
    trial.roundness = field_roundest(relaxer->field, relaxer->edge);
    try_course(relaxer, &trial);
}

/* One calm arc may do for a curve with several bends, or with a bend near one end. */
static void go_round(Relaxer *relaxer) {
    const Segment chord = {relaxer->terminals[TAIL].home, relaxer->terminals[HEAD].home};
    double bulge = 0;
    for (int i = 1; i + 1 < relaxer->best.count; i++) {
        const double own = vector_dot(step_across(chord.a, chord.b, 1),
                                      point_subtract(relaxer->best.at[i], chord.a));
        bulge = fabs(own) > fabs(bulge) ? own : bulge;
    }
    for (int i = 0; i < COUNT_OF(ARC_BULGES) && bulge != 0; i++)
        try_arc(relaxer, chord, ARC_BULGES[i] * bulge);
}

static void bow(Relaxer *relaxer) {
    const Segment chord = {relaxer->best.at[0], relaxer->best.at[1]};
    for (int i = -MOST_BOW_STEPS; i <= MOST_BOW_STEPS; i++)
        if (i != 0)
            try_arc(relaxer, chord, i * LONG_STEP);
}

static void improve(Relaxer *relaxer, bool takes_long_steps) {
    go_straight(relaxer);
    round_off(relaxer);
    simplify(relaxer);
    if (takes_long_steps)
        go_round(relaxer);
    nudge(relaxer, takes_long_steps);
    if (relaxer->best.count == 2 &&
        price_of_flaws(relaxer->price) > DIRECT_CURVED + DIRECT_WAYPOINT)
        bow(relaxer);
}

bool relax_pull_taut(Field *field, int edge) {
    const int before = field->courses[edge].count;
    if (before == 2 || field_is_spent(field))
        return false;
    Relaxer relaxer = relaxer_new(field, edge, field->courses[edge], true);

    simplify(&relaxer);
    if (relaxer.best.count < before)
        field_set_course(field, edge, &relaxer.best);
    return relaxer.best.count < before;
}

void relax_round_off(Field *field, int edge) {
    if (course_is_straight(&field->courses[edge], &field->terminals[2 * edge]))
        return;
    Relaxer relaxer = relaxer_new(field, edge, field->courses[edge], true);
    round_off(&relaxer);
    if (relaxer.best.roundness > field->courses[edge].roundness)
        field_set_course(field, edge, &relaxer.best);
}

/* A taut line may have come to lie on others, so a dear one also starts afresh from its path. */
bool relax_fully(Field *field, int edge, int pass) {
    Relaxer relaxer = relaxer_new(field, edge, field->courses[edge], false);
    const double before = relaxer.price.total;
    improve(&relaxer, pass == 0);
    if (pass == 1 && price_of_flaws(relaxer.price) > DIRECT_CROSSING) {
        const Course start = course_along(&field->drawing->edges[edge], relaxer.terminals);
        Relaxer afresh = relaxer_new(field, edge, start, false);
        simplify(&afresh);
        if (afresh.price.total < relaxer.price.total + DIRECT_CURVED)
            improve(&afresh, true);
        relaxer = is_better(afresh.price, relaxer.price) ? afresh : relaxer;
    }
    /* Labels may have found better places even if the line has stayed. */
    if (relaxer.price.total < before || edge_has_labels(&field->problem->edges[edge]))
        field_set_course(field, edge, &relaxer.best);
    const double flaws = price_of_flaws(relaxer.price);
    return (pass < WAITING_PASSES && flaws > PLAIN_FLAW) ||
           before - relaxer.price.total > SLIGHT_FLAW + WORTHY_SHARE * flaws;
}
