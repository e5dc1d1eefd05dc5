/* Vectors, straight segments at any angle, and cubic curves. */
#pragma once

#include "base/geometry.h"

typedef struct {
    Point a, b;
} Segment;

static inline double vector_dot(Point u, Point v) { return u.x * v.x + u.y * v.y; }
static inline double vector_cross(Point u, Point v) { return u.x * v.y - u.y * v.x; }
static inline double vector_length(Point v) { return sqrt(vector_dot(v, v)); }
static inline Point vector_scaled(Point v, double by) { return xy(v.x * by, v.y * by); }
/* A quarter turn clockwise. */
static inline Point vector_turned(Point v) { return xy(-v.y, v.x); }

/* The point so many times `v` from `p`. */
static inline Point point_along(Point p, Point v, double times) {
    return point_add(p, vector_scaled(v, times));
}

/* The unit vector from a to b, or zero if they are one point. */
static inline Point direction_between(Point a, Point b) {
    const double length = vector_length(point_subtract(b, a));
    return vector_scaled(point_subtract(b, a), length > 0 ? 1 / length : 0);
}

static inline Point box_nearest(Box box, Point p) {
    return xy(clamp(p.x, box.low.x, box.high.x), clamp(p.y, box.low.y, box.high.y));
}

/* One side of a box, from its low end to its high end. */
static inline Segment box_border(Box box, Side side) {
    box.low.on[side_axis(side)] = box.high.on[side_axis(side)] = box_side(box, side);
    return (Segment){box.low, box.high};
}

static inline double segment_length(Segment s) { return vector_length(point_subtract(s.b, s.a)); }

/* Twice the area of the triangle, signed by the side of the segment on which p lies. */
static inline double segment_side(Segment s, Point p) {
    return vector_cross(point_subtract(s.b, s.a), point_subtract(p, s.a));
}

/* A point on a line counts as left of it, so two polylines that cross at a corner cross once. */
static inline bool segments_cross(Segment s, Segment t) {
    return (segment_side(s, t.a) > 0) != (segment_side(s, t.b) > 0) &&
           (segment_side(t, s.a) > 0) != (segment_side(t, s.b) > 0);
}

static inline double segment_distance(Segment s, Point p) {
    const Point run = point_subtract(s.b, s.a), offset = point_subtract(p, s.a);
    const double square = vector_dot(run, run);
    const double t = square > 0 ? clamp(vector_dot(offset, run) / square, 0, 1) : 0;
    return vector_length(point_along(offset, run, -t));
}

/* At a corner, that is the top or bottom. */
Side box_nearest_side(Box box, Point p);

/* How far along the segment the box begins, from 0 to 1; INFINITY if it is not on the way. */
double segment_entry(Segment s, Box box);

/* 0 if they meet. */
double segment_box_distance(Segment s, Box box);

/* The point at `t` of the cubic with these four control points. */
static inline Point cubic_point(const Point *controls, double t) {
    const Point middle = point_between(controls[1], controls[2], t);
    return point_between(point_between(point_between(controls[0], controls[1], t), middle, t),
                         point_between(middle, point_between(controls[2], controls[3], t), t), t);
}

/* Leaves the part of a cubic from `t` to its end. */
void cubic_keep_from(Point *controls, double t);
