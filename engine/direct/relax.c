#include "direct/relax.h"

#include "direct/price.h"
#include "model/quality.h"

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
    double cost;
} Relaxer;

static Relaxer relaxer_new(Field *field, int edge, Course start, bool keeps_sides) {
    const double cost = price_course(field, edge, &start, INFINITY);
    return (Relaxer){field, edge, &field->terminals[2 * edge], keeps_sides, start, cost};
}

static bool try_course(Relaxer *relaxer, Course *course) {
    const double limit = relaxer->cost - LEAST_GAIN;
    const double cost = price_course(relaxer->field, relaxer->edge, course, limit);
    if (cost >= limit)
        return false;
    relaxer->best = *course;
    relaxer->cost = cost;
    return true;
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
    for (int i = 0; i < AIM_CHOICES * AIM_CHOICES; i++) {
        const int halves[] = {i % AIM_CHOICES, i / AIM_CHOICES};
        if ((halves[TAIL] > 0 && !is_next_to[TAIL]) || (halves[HEAD] > 0 && !is_next_to[HEAD]))
            continue;
        Course trial = without;
        for (int which = TAIL; which <= HEAD; which++) {
            Point *aim = course_end(&trial, which);
            *aim = point_between(*aim, box_nearest(relaxer->terminals[which].range, dropped),
                                 halves[which] / 2.0);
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
    try_course(relaxer, &trial);
}

static void round_off(Relaxer *relaxer) {
    const double roundest = field_roundest(relaxer->field, relaxer->edge);
    for (int i = COUNT_OF(ROUNDNESSES) - 1; i >= 0; i--) {
        if (lesser(ROUNDNESSES[i], roundest) <= relaxer->best.roundness)
            return;
        Course trial = relaxer->best;
        trial.roundness = ROUNDNESSES[i];
        try_course(relaxer, &trial);
    }
}

static bool nudge_point(Relaxer *relaxer, int index, Side side, int step) {
    Course trial = relaxer->best;
    Point *point = &trial.at[index];
    *point = point_stepped(*point, side, step);
    if (index == 0 || index == trial.count - 1)
        *point = box_nearest(relaxer->terminals[index == 0 ? TAIL : HEAD].range, *point);
    return point_distance(*point, relaxer->best.at[index]) > 0 && try_course(relaxer, &trial);
}

/* Both aims of a straight line move alike, so that it stays parallel to what it was. */
static bool shift(Relaxer *relaxer, Side side, int step) {
    Course trial = relaxer->best;
    for (int which = TAIL; which <= HEAD; which++)
        trial.at[which] = box_nearest(relaxer->terminals[which].range,
                                      point_stepped(trial.at[which], side, step));
    return try_course(relaxer, &trial);
}

/* Tries one way along an axis, and the other way only if that gains nothing. */
static void nudge_along(Relaxer *relaxer, int index, Axis axis, int step) {
    int moves = 0;
    for (int way = 0; way < 2 && moves == 0; way++)
        while (moves < MOST_NUDGES && nudge_point(relaxer, index, side_facing(axis, way), step))
            moves++;
}

/* A waypoint moves in long steps and then in short ones, and an aim half as far. Along the
 * flow, where a step changes less, only long ones are worth trying. */
static void nudge(Relaxer *relaxer) {
    for (int step = LONGEST_STEP; step >= LONGEST_STEP / STEP_RATIO; step /= STEP_RATIO) {
        for (Side side = SIDE_RIGHT; side <= SIDE_LEFT && relaxer->best.count == 2; side += 2)
            shift(relaxer, side, step / 2);
        for (int i = 0; i < relaxer->best.count; i++) {
            const int own = i == 0 || i == relaxer->best.count - 1 ? step / 2 : step;
            nudge_along(relaxer, i, X, own);
            if (step == LONGEST_STEP || relaxer->field->flow[relaxer->edge] == 0)
                nudge_along(relaxer, i, Y, own);
        }
    }
}

static void bow(Relaxer *relaxer) {
    const Course straight = relaxer->best;
    const Point normal = vector_turned(direction_between(straight.at[0], straight.at[1]));
    const Point middle = point_between(straight.at[0], straight.at[1], 0.5);
    for (int i = -MOST_BOW_STEPS; i <= MOST_BOW_STEPS; i++) {
        Course trial = straight;
        trial.roundness = field_roundest(relaxer->field, relaxer->edge);
        course_insert(&trial, 1, point_along(middle, normal, i * LONGEST_STEP));
        try_course(relaxer, &trial);
    }
}

/* What the best course costs beyond the straight way between its tips. */
static double excess(Relaxer *relaxer) {
    course_trace(&relaxer->best, relaxer->terminals, &relaxer->field->tracing);
    const Path line = relaxer->field->tracing.line;
    return relaxer->cost - point_distance(line.at[0], LAST(line));
}

static void improve(Relaxer *relaxer) {
    go_straight(relaxer);
    double before = INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        if (relaxer->cost >= before - DIRECT_WAYPOINT || excess(relaxer) <= FLAWLESS)
            break;
        before = relaxer->cost;
        round_off(relaxer);
        simplify(relaxer);
        nudge(relaxer);
        if (relaxer->best.count == 2 && excess(relaxer) > DIRECT_CURVED)
            bow(relaxer);
    }
    round_off(relaxer);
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

void relax_round_off(Field *field, int edge, double roundness) {
    Relaxer relaxer = relaxer_new(field, edge, field->courses[edge], true);
    Course trial = relaxer.best;
    trial.roundness = roundness;
    if (try_course(&relaxer, &trial))
        field_set_course(field, edge, &relaxer.best);
}

/* A taut line may have come to lie on others, so a dear one also starts afresh from its path. */
bool relax_fully(Field *field, int edge, bool may_start_afresh) {
    Relaxer relaxer = relaxer_new(field, edge, field->courses[edge], false);
    const double before = relaxer.cost;
    improve(&relaxer);
    if (may_start_afresh && excess(&relaxer) > DIRECT_CURVED + DIRECT_RELATED_CROSSING) {
        const Course start = course_along(&field->drawing->edges[edge], relaxer.terminals);
        Relaxer afresh = relaxer_new(field, edge, start, false);
        simplify(&afresh);
        if (afresh.cost < relaxer.cost + DIRECT_CURVED)
            improve(&afresh);
        relaxer = afresh.cost < relaxer.cost ? afresh : relaxer;
    }
    field_set_course(field, edge, &relaxer.best);
    return relaxer.cost < before - FLAWLESS;
}
