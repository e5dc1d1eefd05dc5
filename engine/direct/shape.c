#include "direct/shape.h"

#include "model/quality.h"

/* In points. */
enum {
    LEAST_SWEEP = 5,   /* is added to the length of each turn, so that a corner has a finite cost */
    CORNER_SWEEP = 30, /* the length that a corner counts for, where corners are not minded */
    LOOP_BEYOND_ARROW = 8, /* how much further than its arrowhead a loop reaches from its node */
};

/* A level piece may seem to slope by this much, from rounding alone. */
static const double LEVEL_NOISE = 1e-9;

/* A curve turns as its control polygon does, and more tightly where that has short legs. */
double shape_cost_of_curves(const Field *field, int edge, const Course *course) {
    if (course_is_straight(course, &field->terminals[2 * edge]))
        return 0;
    const Path curve = field->tracing.curve;
    const bool minds_corners = field->minds_corners && field_roundest(field, edge) > 0;
    double cost = course->count > 2 ? DIRECT_CURVED + DIRECT_WAYPOINT * (course->count - 2) : 0;
    double turns[2] = {0}; /* to the left and to the right */
    Point before = {0};
    for (int i = 1; i < curve.count; i++) {
        const double length = segment_length((Segment){curve.at[i - 1], curve.at[i]});
        if (length < NEGLIGIBLE)
            continue;
        const Point direction = direction_between(curve.at[i - 1], curve.at[i]);
        if (vector_dot(before, before) > 0) {
            const double turn = vector_length(point_subtract(direction, before));
            const double shorter =
                lesser(length, segment_length((Segment){curve.at[i - 2], curve.at[i - 1]}));
            cost += DIRECT_BENDING * turn * turn /
                    (minds_corners ? shorter + LEAST_SWEEP : CORNER_SWEEP);
            turns[vector_cross(before, direction) > 0] += turn;
        }
        before = direction;
    }
    return cost + DIRECT_TURN * (turns[0] + turns[1]) +
           DIRECT_COUNTERTURN * lesser(turns[0], turns[1]);
}

/* Between nodes that are in line, a slanted line looks like a slip of the pen. */
static double cost_of_tilt(const Terminal terminals[2], Path line) {
    const Size apart = box_size(box_spanning(terminals[TAIL].home, terminals[HEAD].home));
    const Size run = box_size(box_spanning(line.at[0], LAST(line)));
    return lesser(apart.x, apart.y) < NEGLIGIBLE && lesser(run.x, run.y) > NEGLIGIBLE ? DIRECT_TILT
                                                                                      : 0;
}

/* A loop costs least when it hugs its node, but would vanish there behind its arrowhead. */
static double cost_of_hugging(const Terminal terminals[2], Path line) {
    double reach = 0;
    FOR_EACH (point, line)
        reach = greater(reach, box_gap(terminals[TAIL].body, (Box){*point, *point}));
    const double arrow = greater(terminals[TAIL].arrow.y, terminals[HEAD].arrow.y);
    return reach < arrow + LOOP_BEYOND_ARROW ? DIRECT_BLUNDER : 0;
}

double shape_cost_of_way(const Field *field, int edge, const Course *course) {
    const Edge *own = &field->problem->edges[edge];
    const Terminal *terminals = &field->terminals[2 * edge];
    const Path curve = field->tracing.curve, line = field->tracing.line;
    double cost = course->count == 2 ? cost_of_tilt(terminals, line) : 0;
    cost += edge_is_loop(own) ? cost_of_hugging(terminals, line) : 0;
    for (int i = 1; i < line.count; i++) {
        cost += segment_length((Segment){line.at[i - 1], line.at[i]});
        const double advance = field->flow[edge] * (line.at[i].y - line.at[i - 1].y);
        if (advance < -LEVEL_NOISE && i > 1 && i < line.count - 1)
            cost += DIRECT_STRIKE;
    }
    Box extent = BOX_OF_NOTHING;
    for (int i = 1; i + 1 < curve.count; i++)
        extent = box_union(extent, (Box){curve.at[i], curve.at[i]});
    return cost + field_cost_of_overflow(field, box_grown(extent, own->spread));
}
