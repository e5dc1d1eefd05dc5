/* Points and boxes. The unit is the point; y grows with the flow, downward. */
#pragma once

#include <math.h>
#include <stdbool.h>

typedef enum { X, Y } Axis;

/* Clockwise, so that opposite sides are two apart. */
typedef enum { SIDE_TOP, SIDE_RIGHT, SIDE_BOTTOM, SIDE_LEFT, SIDE_COUNT } Side;

typedef union {
    struct {
        double x, y;
    };
    double on[2]; /* by Axis */
} Point;

typedef Point Size;

typedef struct {
    Point low, high;
} Box;

/* Its union with a box is that box. */
#define BOX_OF_NOTHING ((Box){{{INFINITY, INFINITY}}, {{-INFINITY, -INFINITY}}})

/* Unlike fmin and fmax, which must mind NaNs, these compile to one instruction. */
static inline double lesser(double a, double b) { return a < b ? a : b; }
static inline double greater(double a, double b) { return a > b ? a : b; }
static inline double clamp(double v, double low, double high) {
    return greater(lesser(v, high), low);
}

static inline Axis axis_across(Axis axis) { return axis == X ? Y : X; }
static inline Side side_opposite(Side side) { return (Side)((side + 2) % SIDE_COUNT); }
/* A positive number of quarter turns is clockwise. */
static inline Side side_turned(Side side, int turns) { return (Side)(((int)side + turns) & 3); }
static inline unsigned side_bit(Side side) { return 1U << side; }

/* The axis along which an edge leaves this side, and its direction on that axis. */
static inline Axis side_axis(Side side) { return side == SIDE_LEFT || side == SIDE_RIGHT ? X : Y; }
static inline int side_sign(Side side) { return side == SIDE_TOP || side == SIDE_LEFT ? -1 : 1; }

static inline Side side_facing(Axis axis, bool high) {
    if (axis == X)
        return high ? SIDE_RIGHT : SIDE_LEFT;
    return high ? SIDE_BOTTOM : SIDE_TOP;
}

static inline Point xy(double x, double y) { return (Point){{x, y}}; }
static inline Point point_add(Point a, Point b) { return xy(a.x + b.x, a.y + b.y); }
static inline Point point_subtract(Point a, Point b) { return xy(a.x - b.x, a.y - b.y); }
static inline double point_distance(Point a, Point b) { return hypot(a.x - b.x, a.y - b.y); }

/* The point a fraction `t` of the way from a to b. */
static inline Point point_between(Point a, Point b, double t) {
    return xy(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
}

/* The point so far `along` an axis, and so far `across` it. */
static inline Point point_on(Axis axis, double along, double across) {
    return axis == X ? xy(along, across) : xy(across, along);
}

static inline Point point_stepped(Point p, Side side, double distance) {
    return point_add(p, point_on(side_axis(side), side_sign(side) * distance, 0));
}

static inline Point point_rounded(Point p) { return xy(round(p.x), round(p.y)); }

/* The way that an axis-parallel segment runs. */
static inline Side heading_between(Point a, Point b) {
    return a.x == b.x ? side_facing(Y, b.y > a.y) : side_facing(X, b.x > a.x);
}

static inline bool size_is_empty(Size size) { return size.x <= 0 && size.y <= 0; }

/* A length in whole points, rounded up but for the noise of converting from inches. */
static inline int whole(double length) { return (int)ceil(length - 0.01); }
static inline int half(double length) { return whole(length / 2); }

static inline Size size_made_even(Size size) {
    return xy(2 * greater(1, half(size.x)), 2 * greater(1, half(size.y)));
}

static inline Box box_around(Point centre, Size size) {
    return (Box){xy(centre.x - size.x / 2, centre.y - size.y / 2),
                 xy(centre.x + size.x / 2, centre.y + size.y / 2)};
}

static inline Box box_spanning(Point a, Point b) {
    return (Box){xy(lesser(a.x, b.x), lesser(a.y, b.y)), xy(greater(a.x, b.x), greater(a.y, b.y))};
}

static inline Box box_union(Box a, Box b) {
    return (Box){xy(lesser(a.low.x, b.low.x), lesser(a.low.y, b.low.y)),
                 xy(greater(a.high.x, b.high.x), greater(a.high.y, b.high.y))};
}

static inline Box box_grown(Box box, double by) {
    return (Box){xy(box.low.x - by, box.low.y - by), xy(box.high.x + by, box.high.y + by)};
}

static inline Point box_centre(Box box) { return point_between(box.low, box.high, 0.5); }
static inline Size box_size(Box box) { return point_subtract(box.high, box.low); }

static inline double box_side(Box box, Side side) {
    return (side_sign(side) < 0 ? box.low : box.high).on[side_axis(side)];
}

/* The distance along the better axis; negative where the boxes overlap. */
static inline double box_gap(Box a, Box b) {
    return greater(greater(a.low.x - b.high.x, b.low.x - a.high.x),
                   greater(a.low.y - b.high.y, b.low.y - a.high.y));
}

static inline bool box_holds(Box box, Point p) {
    return box.low.x <= p.x && p.x <= box.high.x && box.low.y <= p.y && p.y <= box.high.y;
}
