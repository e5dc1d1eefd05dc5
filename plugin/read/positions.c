#include "read/positions.h"

#include "base/segments.h"
#include "finish/hops.h"

#include <stdlib.h>
#include <string.h>

static const double FURTHEST = 1e7;

/* Returns the rest of the text, or NULL. */
static const char *read_point(const char *text, Point *point) {
    char *rest = NULL;
    for (int axis = X; axis <= Y; axis++, text = rest + 1) {
        point->on[axis] = strtod(text, &rest);
        if (rest == text || !(fabs(point->on[axis]) <= FURTHEST))
            return NULL;
        rest += strspn(rest, " \t\r\n");
        if (axis == X && *rest != ',')
            return NULL;
    }
    return rest;
}

bool position_of_node(const char *text, double unit, Point *point) {
    const char *rest = read_point(text, point);
    if (!rest || (*rest != ',' && rest[strspn(rest, "! \t")] != '\0'))
        return false;
    *point = xy(point->x * unit, point->y * unit);
    return fabs(point->x) <= FURTHEST && fabs(point->y) <= FURTHEST;
}

bool position_of_cluster(const char *text, Box *frame) {
    const char *rest = read_point(text, &frame->low);
    return rest && *rest == ',' && read_point(rest + 1, &frame->high);
}

/* Appends a point that lies in line with the last one, as far as five digits can tell. */
static bool go_square(Arena *arena, Path *route, Point point) {
    point = point_rounded(point);
    if (route->count > 0) {
        const Point step = point_subtract(point, LAST(*route));
        const Axis minor = fabs(step.x) <= fabs(step.y) ? X : Y;
        if (fabs(step.on[minor]) > 1)
            return false;
        point.on[minor] = LAST(*route).on[minor];
    }
    path_extend(arena, route, point);
    return true;
}

/* Whether a cubic is the slope that stands for a striped edge's short step: it starts and ends
 * along an axis, with its handles at the thirds. */
static bool is_slope(const Point cubic[4], Axis along) {
    const double noise = 0.2, run = cubic[3].on[along] - cubic[0].on[along];
    const Point handle = point_on(along, run / 3, 0), step = point_subtract(cubic[3], cubic[0]);
    return step.on[axis_across(along)] != 0 && fabs(step.on[axis_across(along)]) < fabs(run) &&
           point_distance(point_add(cubic[0], handle), cubic[1]) < noise &&
           point_distance(point_subtract(cubic[3], handle), cubic[2]) < noise;
}

/* Appends a cubic that starts at the route's end. If it leaves along one axis and arrives along the
 * other, it is a rounded corner, and the route gets the sharp one. A slope becomes its step again.
 */
static bool follow_cubic(Arena *arena, Path *route, const Point cubic[4]) {
    for (int axis = X; axis <= Y; axis++) {
        const Axis across = axis_across((Axis)axis);
        const Point corner = point_on((Axis)axis, cubic[3].on[axis], cubic[0].on[across]);
        if (cubic[0].x != cubic[3].x && cubic[0].y != cubic[3].y &&
            box_holds(box_spanning(cubic[0], corner), cubic[1]) &&
            box_holds(box_spanning(corner, cubic[3]), cubic[2]) &&
            point_distance(cubic[0], cubic[1]) + point_distance(cubic[2], cubic[3]) > 0)
            return go_square(arena, route, corner) && go_square(arena, route, cubic[3]);
        const double middle = (cubic[0].on[axis] + cubic[3].on[axis]) / 2;
        if (is_slope(cubic, (Axis)axis))
            return go_square(arena, route, point_on((Axis)axis, middle, cubic[0].on[across])) &&
                   go_square(arena, route, point_on((Axis)axis, middle, cubic[3].on[across])) &&
                   go_square(arena, route, cubic[3]);
    }
    return go_square(arena, route, cubic[1]) && go_square(arena, route, cubic[2]) &&
           go_square(arena, route, cubic[3]);
}

/* The `pos` of an edge. Its curve stops short of a tip by the length of the arrowhead. */
typedef struct {
    Path controls; /* without its hops; empty if the text is anything else */
    Point tips[2]; /* by EndIndex; NAN without an arrowhead */
} Spline;

/* Returns the rest of the text, or NULL. */
static const char *read_tips(const char *text, Point tips[2]) {
    for (text += strspn(text, " "); text && (*text == 's' || *text == 'e') && text[1] == ',';)
        text = read_point(text + 2, &tips[*text == 'e']);
    return text;
}

/* Curves with a semicolon between them are one, provided that each starts where the last ends. */
static Spline read_spline(Arena *arena, const char *text, Point origin) {
    Spline spline = {.tips = {xy(NAN, NAN), xy(NAN, NAN)}};
    for (text = read_tips(text, spline.tips); text && *text;) {
        const bool starts_anew = *text == ';' && spline.controls.count > 0;
        Point point;
        text = starts_anew ? read_tips(text + 1, spline.tips) : text;
        if (!text || !(text = read_point(text, &point)))
            break;
        if (!starts_anew)
            PUSH(arena, spline.controls, point_subtract(point, origin));
        else if (point_distance(point_subtract(point, origin), LAST(spline.controls)) > 0)
            text = NULL;
    }
    for (int end = TAIL; end <= HEAD; end++)
        spline.tips[end] = point_subtract(spline.tips[end], origin);
    hops_flatten(spline.controls);
    return text ? spline : (Spline){0};
}

Path position_of_edge(Arena *arena, const char *text, Point origin) {
    const Spline spline = read_spline(arena, text, origin);
    const Path controls = spline.controls;
    const Point *tips = spline.tips;
    Path route = {0};
    bool square = isnan(tips[TAIL].x) || go_square(arena, &route, tips[TAIL]);
    for (int i = 0; square && i < controls.count;) {
        const bool ends_cubic = i > 0 && i + 2 < controls.count;
        square = ends_cubic ? follow_cubic(arena, &route, &controls.at[i - 1])
                            : go_square(arena, &route, controls.at[i]);
        i += ends_cubic ? 3 : 1;
    }
    square = square && (isnan(tips[HEAD].x) || go_square(arena, &route, tips[HEAD]));
    return square && route.count > 1 ? route : (Path){0};
}

/* As far as five digits can tell. */
static bool is_straight(const Point cubic[4]) {
    const double furthest = fmax(vector_length(cubic[0]), vector_length(cubic[3]));
    const double noise = furthest < 1e3 ? 0.02 : furthest < 1e4 ? 0.15 : 1;
    const Segment chord = {cubic[0], cubic[3]};
    return fmax(segment_distance(chord, cubic[1]), segment_distance(chord, cubic[2])) <= noise;
}

static double miss_at(const Point cubic[4], double t, Point tip) {
    return vector_length(point_subtract(cubic_point(cubic, t), tip));
}

/* The parameter, near `t` and not positive, at which a cubic comes nearest to a point. */
static double nearest_parameter(const Point cubic[4], double t, Point tip) {
    enum { REFINEMENTS = 6, FINER = 4, EARLIEST = -8 };
    double step = 1.0 / 64;
    for (int i = 0; i < REFINEMENTS; i++) {
        while (t > EARLIEST && miss_at(cubic, t - step, tip) < miss_at(cubic, t, tip))
            t -= step;
        while (t < 0 && miss_at(cubic, t + step, tip) < miss_at(cubic, t, tip))
            t += step;
        step /= FINER;
    }
    return t;
}

/* Graphviz cuts the start off a cubic to make room for an arrowhead. The polynomial is still the
 * same, so it reaches the tip at some negative parameter. A hook leads away from the tip at first,
 * so the search has several starts. */
static void extend_to_tip(Point cubic[4], Point tip) {
    enum { STARTS = 8 };
    const double most_miss = 2; /* in points; beyond it the curve has had another history */
    if (is_straight(cubic)) {
        cubic[0] = cubic[1] = tip;
        return;
    }
    for (int i = 0; i < STARTS; i++) {
        const double t = nearest_parameter(cubic, -(double)i / STARTS, tip);
        if (miss_at(cubic, t, tip) <= most_miss) {
            cubic_keep_from(cubic, t);
            break;
        }
    }
    cubic[0] = tip;
}

EdgeDrawing position_of_line(Arena *arena, const char *text, Point origin) {
    Spline spline = read_spline(arena, text, origin);
    if (spline.controls.count < 4 || spline.controls.count % 3 != 1)
        return (EdgeDrawing){0};
    for (int end = TAIL; end <= HEAD; end++) {
        if (!isnan(spline.tips[end].x))
            extend_to_tip(spline.controls.at, spline.tips[end]);
        path_reverse(&spline.controls);
    }
    Path corners = {0};
    for (int i = 0; i < spline.controls.count; i += 3) {
        if (i > 0 && !is_straight(&spline.controls.at[i - 3]))
            return (EdgeDrawing){.path = spline.controls, .curved = true};
        path_extend(arena, &corners, spline.controls.at[i]);
    }
    return (EdgeDrawing){.path = corners};
}
