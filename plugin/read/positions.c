#include "read/positions.h"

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

/* Appends a cubic that starts at the route's end. If it leaves along one axis and arrives along the
 * other, it is a rounded corner, and the route gets the sharp one. */
static bool follow_cubic(Arena *arena, Path *route, const Point cubic[4]) {
    for (int axis = X; axis <= Y; axis++) {
        const Axis across = axis_across((Axis)axis);
        const Point corner = point_on((Axis)axis, cubic[3].on[axis], cubic[0].on[across]);
        if (cubic[0].x != cubic[3].x && cubic[0].y != cubic[3].y &&
            box_holds(box_spanning(cubic[0], corner), cubic[1]) &&
            box_holds(box_spanning(corner, cubic[3]), cubic[2]) &&
            point_distance(cubic[0], cubic[1]) + point_distance(cubic[2], cubic[3]) > 0)
            return go_square(arena, route, corner) && go_square(arena, route, cubic[3]);
    }
    return go_square(arena, route, cubic[1]) && go_square(arena, route, cubic[2]) &&
           go_square(arena, route, cubic[3]);
}

Path position_of_edge(Arena *arena, const char *text, Point origin) {
    Point tips[2] = {xy(NAN, NAN), xy(NAN, NAN)}, point;
    for (text += strspn(text, " "); text && (*text == 's' || *text == 'e') && text[1] == ',';)
        text = read_point(text + 2, &tips[*text == 'e']);
    for (int end = TAIL; end <= HEAD; end++)
        tips[end] = point_subtract(tips[end], origin);
    Path route = {0};
    bool square = text && (isnan(tips[TAIL].x) || go_square(arena, &route, tips[TAIL]));
    LIST(Point) controls = {0};
    while (square && *text && (square = (text = read_point(text, &point))))
        PUSH(arena, controls, point_subtract(point, origin));
    for (int i = 0; square && i < controls.count;) {
        const bool ends_cubic = i > 0 && i + 2 < controls.count;
        square = ends_cubic ? follow_cubic(arena, &route, &controls.at[i - 1])
                            : go_square(arena, &route, controls.at[i]);
        i += ends_cubic ? 3 : 1;
    }
    square = square && (isnan(tips[HEAD].x) || go_square(arena, &route, tips[HEAD]));
    return square && route.count > 1 ? route : (Path){0};
}
