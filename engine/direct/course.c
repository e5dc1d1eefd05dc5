#include "direct/course.h"

#include <string.h>

enum {
    PIECE_LENGTH = 64, /* in points; a cost is measured once for each piece */
    MOST_PIECES = 32,  /* of a cubic, so that a long one takes no longer than this many */
};

/* A handle covers at most this share of its leg's advance in the handle's direction. */
static const double HANDLE_ADVANCE = 0.6;

/* The pieces of a line stray about this far from its curve, in points. */
static const double FLATNESS = 0.4;

/* The points that the curve passes, with its direction at each; zero where that is free. */
typedef struct {
    int count;
    Point at[MOST_WAYPOINTS + 2], direction[MOST_WAYPOINTS + 2];
} Knots;

static void add_knot(Knots *knots, Point at, Point direction) {
    knots->at[knots->count] = at;
    knots->direction[knots->count++] = direction;
}

/* A stub is shorter where the next waypoint is nearer to the side than that. */
static Point stub_end(const Terminal *terminal, Point end, Point next) {
    const Point normal = terminal_normal(terminal, end);
    const double room = vector_dot(point_subtract(next, end), normal);
    return point_along(end, normal, room > 0 ? lesser(terminal->stub, room) : terminal->stub);
}

/* Each leg counts by the root of its length. By the length itself, a short leg would have to take
 * the whole turn, and with equal weights a long one would swing far out. */
static Point direction_at(const Point *waypoint) {
    Point sum = {0};
    for (const Point *p = waypoint - 1; p <= waypoint; p++)
        sum = point_along(sum, direction_between(p[0], p[1]),
                          sqrt(segment_length((Segment){p[0], p[1]})));
    return direction_between(xy(0, 0), sum);
}

static void find_knots(const Course *course, const Terminal terminals[2], Knots *knots) {
    const Point *at = course->at, *last = at + course->count - 1;
    const bool is_square[] = {terminals[TAIL].kind == TERMINAL_SQUARE,
                              terminals[HEAD].kind == TERMINAL_SQUARE};
    knots->count = 0;
    add_knot(knots, *at, is_square[TAIL] ? terminal_normal(&terminals[TAIL], *at) : xy(0, 0));
    if (is_square[TAIL])
        add_knot(knots, stub_end(&terminals[TAIL], at[0], at[1]),
                 terminals[TAIL].is_crowded ? xy(0, 0) : knots->direction[0]);
    for (const Point *p = at + 1; p < last; p++)
        add_knot(knots, *p, direction_at(p));
    const Point inward =
        is_square[HEAD] ? vector_scaled(terminal_normal(&terminals[HEAD], *last), -1) : xy(0, 0);
    if (is_square[HEAD])
        add_knot(knots, stub_end(&terminals[HEAD], last[0], last[-1]),
                 terminals[HEAD].is_crowded ? xy(0, 0) : inward);
    add_knot(knots, *last, inward);
}

/* A handle is a third as long as its leg, or shorter where the leg turns far away from it, lest
 * the curve overshoot the leg's other end. */
static inline Point handle(Point from, Point to, Point direction, double roundness) {
    const Point leg = point_subtract(to, from);
    const double length = vector_length(leg) / 3, ahead = vector_dot(leg, direction);
    const double longest = ahead > 0 ? lesser(length, HANDLE_ADVANCE * ahead) : length;
    return point_along(from, direction, lesser(roundness, longest));
}

/* At a free end, the curve stops bending. */
static void add_cubic(Tracing *tracing, const Knots *knots, int i, double roundness) {
    const Point a = knots->at[i - 1], b = knots->at[i];
    Point first = handle(a, b, knots->direction[i - 1], roundness);
    Point second = handle(b, a, vector_scaled(knots->direction[i], -1), roundness);
    if (vector_length(knots->direction[i - 1]) == 0)
        first = point_between(a, second, 0.5);
    if (vector_length(knots->direction[i]) == 0)
        second = point_between(b, first, 0.5);
    PUSH(tracing->arena, tracing->curve, first);
    PUSH(tracing->arena, tracing->curve, second);
    PUSH(tracing->arena, tracing->curve, b);
}

/* How far along a cubic that starts in a box it leaves that box. */
static double exit_from(const Point *controls, Box box) {
    enum { HALVINGS = 14 };
    double outside = 1, step = 1;
    for (int i = 0; i < HALVINGS; i++) {
        step /= 2;
        const Point p = cubic_point(controls, outside - step);
        outside -= step * (box_gap(box, (Box){p, p}) > 0);
    }
    return outside;
}

/* Cuts off the start of a curve, as far as it lies in a box. */
static void clip_start(Path *curve, Box box, bool is_straight) {
    int skipped = 0;
    while (skipped + 4 < curve->count && box_holds(box, curve->at[skipped + 3]))
        skipped += 3;
    curve->count -= skipped;
    memmove(curve->at, curve->at + skipped, (size_t)curve->count * sizeof *curve->at);
    Point *at = curve->at;
    if (is_straight) {
        at[0] = point_between(at[3], at[0], lesser(1, segment_entry((Segment){at[3], at[0]}, box)));
        at[1] = point_between(at[0], at[3], 1.0 / 3);
        at[2] = point_between(at[0], at[3], 2.0 / 3);
    } else {
        cubic_keep_from(at, exit_from(at, box));
    }
    at[0] = box_nearest(box, at[0]);
}

static void flatten(Tracing *tracing) {
    const Path curve = tracing->curve;
    tracing->line.count = 0;
    PUSH(tracing->arena, tracing->line, curve.at[0]);
    PUSH(tracing->arena, tracing->line, curve.at[0]);
    for (const Point *p = curve.at; p + 3 < curve.at + curve.count; p += 3) {
        const Segment chord = {p[0], p[3]};
        const double bulge = greater(segment_distance(chord, p[1]), segment_distance(chord, p[2]));
        const bool is_straight = bulge < NEGLIGIBLE;
        const double needed = greater(segment_length(chord) / PIECE_LENGTH, sqrt(bulge / FLATNESS));
        const int pieces = min_int((int)needed + 1, MOST_PIECES);
        for (int i = 1; i <= pieces; i++) {
            const double t = (double)i / pieces;
            PUSH(tracing->arena, tracing->line,
                 is_straight ? point_between(p[0], p[3], t) : cubic_point(p, t));
        }
    }
    PUSH(tracing->arena, tracing->line, LAST(curve));
}

void course_trace(const Course *course, const Terminal terminals[2], Tracing *tracing) {
    Knots knots;
    find_knots(course, terminals, &knots);
    tracing->curve.count = 0;
    PUSH(tracing->arena, tracing->curve, knots.at[0]);
    for (int i = 1; i < knots.count; i++)
        add_cubic(tracing, &knots, i, course->roundness);
    for (int which = TAIL; which <= HEAD; which++) {
        if (terminals[which].kind == TERMINAL_AIMED)
            clip_start(&tracing->curve, terminals[which].body,
                       course_is_straight(course, terminals) || course->roundness == 0);
        path_reverse(&tracing->curve);
    }
    flatten(tracing);
    if (terminals[TAIL].kind == TERMINAL_AIMED)
        tracing->line.at[0] = terminal_tip(&terminals[TAIL], tracing->line.at[0], course->at[0]);
    if (terminals[HEAD].kind == TERMINAL_AIMED)
        LAST(tracing->line) =
            terminal_tip(&terminals[HEAD], LAST(tracing->line), course->at[course->count - 1]);
}

Segment tracing_end(const Tracing *tracing, int which, double reach) {
    const Path line = tracing->line;
    const int step = which == TAIL ? 1 : -1, first = which == TAIL ? 0 : line.count - 1;
    int next = first + 2 * step;
    while (next > 0 && next < line.count - 1 &&
           segment_length((Segment){line.at[first], line.at[next]}) < reach)
        next += step;
    return (Segment){line.at[first], line.at[next]};
}

Course course_along(const EdgeDrawing *edge, const Terminal terminals[2]) {
    Course course = {edge->path.count};
    memcpy(course.at, edge->path.at, (size_t)course.count * sizeof *course.at);
    memcpy(course.label, edge->label, sizeof course.label);
    for (int which = TAIL; which <= HEAD; which++)
        if (terminals[which].kind == TERMINAL_AIMED)
            course_insert(&course, which == TAIL ? 0 : course.count, terminals[which].home);
    return course;
}

void course_remove(Course *course, int index) {
    course->count--;
    memmove(&course->at[index], &course->at[index + 1],
            (size_t)(course->count - index) * sizeof *course->at);
}

void course_insert(Course *course, int index, Point waypoint) {
    memmove(&course->at[index + 1], &course->at[index],
            (size_t)(course->count - index) * sizeof *course->at);
    course->at[index] = waypoint;
    course->count++;
}
