#include "direct/relax.h"

#include "direct/price.h"
#include "model/quality.h"

#include <string.h>

enum {
    LONGEST_STEP = 16,  /* in points */
    STEP_RATIO = 4,     /* of the long step to the short one */
    MOST_NUDGES = 6,    /* of one point in one direction with one step */
    MOST_BOW_STEPS = 2, /* by which the middle of a straight line may move to either side */
    AIM_CHOICES = 3, /* when a waypoint goes: an aim stays, moves halfway to it, or all the way */
    MOST_ROUNDS = 2, /* of all kinds of move, for one edge in one pass */
    FLAWLESS = 2, /* a straight line that costs no more than this beyond its length is left alone */
};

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
    const Price price = price_course(field, edge, &start, INFINITY, INFINITY);
    return (Relaxer){field, edge, &field->terminals[2 * edge], keeps_sides, start, price};
}

/* A nudge is not expected to undo a crossing, so its price is given up as soon as the rest of it
 * is too high. */
static bool try_move(Relaxer *relaxer, Course *course, bool is_nudge) {
    const double limit = relaxer->price.total - LEAST_GAIN;
    const Price price = price_course(relaxer->field, relaxer->edge, course, limit,
                                     is_nudge ? limit - relaxer->price.crossings : limit);
    if (price.total >= limit)
        return false;
    relaxer->best = *course;
    relaxer->price = price;
    return true;
}

static bool try_course(Relaxer *relaxer, Course *course) {
    return try_move(relaxer, course, false);
}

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
    trial.count = 2;

    trial.roundness = field_roundest(relaxer->field, relaxer->edge);
    for (int which = TAIL; which <= HEAD; which++)
        trial.at[which] = relaxer->terminals[which].home;
    if (relaxer->best.count > 2 || memcmp(trial.at, relaxer->best.at, 2 * sizeof *trial.at) != 0)
        try_course(relaxer, &trial);
}

static void round_off(Relaxer *relaxer) {
    const double roundest = field_roundest(relaxer->field, relaxer->edge);
    for (int i = COUNT_OF(ROUNDNESSES) - 1; i >= 0; i--) {
        if (lesser(ROUNDNESSES[i], roundest) <= relaxer->best.roundness ||
            course_is_straight(&relaxer->best, relaxer->terminals))
            return;
        Course trial = relaxer->best;
        trial.roundness = ROUNDNESSES[i];
        try_course(relaxer, &trial);
    }
}

/* Moves the points from `first` to `last` alike. The aims stay in their ranges. */
static bool nudge_by(Relaxer *relaxer, Range points, Point step) {
    Course trial = relaxer->best;
    for (int i = points.low; i <= points.high; i++)
        trial.at[i] = point_add(trial.at[i], step);
    for (int which = TAIL; which <= HEAD; which++)
        *course_end(&trial, which) =
            box_nearest(relaxer->terminals[which].range, *course_end(&trial, which));
    const Segment moved = {relaxer->best.at[points.low], trial.at[points.low]};
    return segment_length(moved) > TOUCHING && try_move(relaxer, &trial, true);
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
    while (times < 16 && nudge_by(relaxer, points, vector_scaled(step, times)))
        times *= 2;
    while ((times /= 2) > 0)
        nudge_by(relaxer, points, vector_scaled(step, times));
}

static bool is_flawed(const Relaxer *relaxer, int which) { return relaxer->price.flaws[which] > 6; }

/* An aim moves across its line, in long steps if that end has much to gain. */
static void nudge_aim(Relaxer *relaxer, int which) {
    const int index = which == TAIL ? 0 : relaxer->best.count - 1;
    const Point *aim = &relaxer->best.at[index];
    const Point across = vector_turned(direction_between(*aim, aim[which == TAIL ? 1 : -1]));
    const bool is_curved = relaxer->best.count > 2;
    if (is_curved || relaxer->price.flaws[which] > 25)
        nudge_along(relaxer, (Range){index, index}, vector_scaled(across, 8));
    if (is_flawed(relaxer, which) && !is_curved)
        nudge_along(relaxer, (Range){index, index}, vector_scaled(across, 2));
}

static void nudge_waypoint(Relaxer *relaxer, int index, int pass) {
    const Point *at = &relaxer->best.at[index];
    const Point chord = point_subtract(at[1], at[-1]);
    const Point across = vector_turned(direction_between(at[-1], at[1]));
    const Point outward =
        vector_scaled(across, vector_dot(across, point_subtract(at[0], at[-1])) > 0 ? 1 : -1);
    const Range point = {index, index};
    if (1 && pass == 0)
        nudge_along(relaxer, point, vector_scaled(outward, 16));
    nudge_along(relaxer, point, vector_scaled(outward, 5));
    nudge_along(relaxer, point, vector_scaled(chord, 0.06));
}

static void nudge(Relaxer *relaxer, int pass) {
    const Point *at = relaxer->best.at;
    const int last = relaxer->best.count - 1;
    for (int i = last > 1;
         i + (last > 1) < last && is_flawed(relaxer, TAIL) && is_flawed(relaxer, HEAD); i++)
        nudge_along(relaxer, (Range){i, i + 1},
                    vector_scaled(vector_turned(direction_between(at[i], at[i + 1])), 5));
    for (int i = 1; i < last; i++)
        nudge_waypoint(relaxer, i, pass);
    for (int which = TAIL; which <= HEAD; which++)
        nudge_aim(relaxer, which);
}

static void bow(Relaxer *relaxer) {
    const Course straight = relaxer->best;
    const Point normal = vector_turned(direction_between(straight.at[0], straight.at[1]));
    const Point middle = point_between(straight.at[0], straight.at[1], 0.5);
    for (int i = -MOST_BOW_STEPS; i <= MOST_BOW_STEPS; i++) {
        Course trial = straight;
        trial.roundness = field_roundest(relaxer->field, relaxer->edge);
        course_insert(&trial, 1, point_along(middle, normal, i * LONGEST_STEP));
        if (i != 0)
            try_course(relaxer, &trial);
    }
}

/* A long curve may do with one arc, whose crown lies beside the middle of its chord. */
static void go_round(Relaxer *relaxer) {
    const Course *best = &relaxer->best;
    const Segment chord = {relaxer->terminals[TAIL].home, relaxer->terminals[HEAD].home};
    const Point normal = vector_turned(direction_between(chord.a, chord.b));
    double bulge = 0;
    for (int i = 1; i + 1 < best->count; i++) {
        const double own = vector_dot(normal, point_subtract(best->at[i], chord.a));
        bulge = fabs(own) > fabs(bulge) ? own : bulge;
    }
    Course trial = *best;
    trial.count = 3;
    trial.roundness = field_roundest(relaxer->field, relaxer->edge);
    trial.at[2] = best->at[best->count - 1];
    for (int i = 0; i < 2 && bulge != 0; i++) {
        trial.at[1] =
            point_along(point_between(chord.a, chord.b, 0.5), normal, bulge * (0.7 + 0.35 * i));
        try_course(relaxer, &trial);
    }
}

static void improve(Relaxer *relaxer, int pass) {
    go_straight(relaxer);
    round_off(relaxer);
    simplify(relaxer);

    go_round(relaxer);

    nudge(relaxer, pass);
    if (relaxer->best.count == 2 &&
        price_of_flaws(relaxer->price) > DIRECT_CURVED + DIRECT_WAYPOINT)
        bow(relaxer);
    round_off(relaxer);
}

bool relax_pull_taut(Field *field, int edge) {
    const int before = field->courses[edge].count;
    if (before == 2 || field_is_spent(field))
        return false;
    Relaxer relaxer = relaxer_new(field, edge, field->courses[edge], true);
    if (0)
        go_straight(&relaxer);
    simplify(&relaxer);
    if (relaxer.best.count < before)
        field_set_course(field, edge, &relaxer.best);
    return relaxer.best.count < before;
}

void relax_round_off(Field *field, int edge, double roundness) {
    Course trial = field->courses[edge];
    if (trial.roundness >= roundness || course_is_straight(&trial, &field->terminals[2 * edge]))
        return;
    Relaxer relaxer = relaxer_new(field, edge, trial, true);
    trial = relaxer.best;
    trial.roundness = roundness;
    if (try_course(&relaxer, &trial))
        field_set_course(field, edge, &relaxer.best);
}

/* A taut line may have come to lie on others, so a dear one also starts afresh from its path. */
bool relax_fully(Field *field, int edge, int pass) {
    Relaxer relaxer = relaxer_new(field, edge, field->courses[edge], false);
    const double before = relaxer.price.total;
    improve(&relaxer, pass);
    if (pass == 1 && price_of_flaws(relaxer.price) > DIRECT_RELATED_CROSSING) {
        const Course start = course_along(&field->drawing->edges[edge], relaxer.terminals);
        Relaxer afresh = relaxer_new(field, edge, start, false);
        simplify(&afresh);
        if (afresh.price.total < relaxer.price.total + DIRECT_CURVED)
            improve(&afresh, 0);
        relaxer = afresh.price.total < relaxer.price.total ? afresh : relaxer;
    }
    if (relaxer.price.total < before || edge_has_labels(&field->problem->edges[edge]))
        field_set_course(field, edge, &relaxer.best);
    return relaxer.price.total < before - 8 ||
           (pass < 2 && relaxer.best.count > 2 && price_of_flaws(relaxer.price) > 30) ||
           (pass == 0 && (relaxer.best.count > 2 || price_of_flaws(relaxer.price) > 6));
}
