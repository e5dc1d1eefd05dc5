#include "base/segments.h"

double segment_entry(Segment s, Box box) {
    double first = 0, last = 1;
    for (int axis = X; axis <= Y; axis++) {
        const double low = box.low.on[axis] - s.a.on[axis], high = box.high.on[axis] - s.a.on[axis];
        const double run = s.b.on[axis] - s.a.on[axis];
        if (run == 0 && (low > 0 || high < 0))
            return INFINITY;
        if (run != 0) {
            first = greater(first, (run > 0 ? low : high) / run);
            last = lesser(last, (run > 0 ? high : low) / run);
        }
    }
    return first <= last ? first : INFINITY;
}

/* The nearest two points are an end of the segment, or the corner that is nearest to its line. */
double segment_box_distance(Segment s, Box box) {
    if (segment_entry(s, box) <= 1)
        return 0;
    const Point toward =
        vector_scaled(vector_turned(point_subtract(s.b, s.a)), -segment_side(s, box_centre(box)));
    const Point corner =
        xy((toward.x > 0 ? box.high : box.low).x, (toward.y > 0 ? box.high : box.low).y);
    const double from_a = segment_length((Segment){s.a, box_nearest(box, s.a)});
    const double from_b = segment_length((Segment){s.b, box_nearest(box, s.b)});
    return lesser(segment_distance(s, corner), lesser(from_a, from_b));
}

void cubic_keep_from(Point *controls, double t) {
    for (int count = 3; count > 0; count--)
        for (int i = 0; i < count; i++)
            controls[i] = point_between(controls[i], controls[i + 1], t);
}

Side box_nearest_side(Box box, Point p) {
    const Point centre = box_centre(box);
    const Side across = side_facing(X, p.x > centre.x), along = side_facing(Y, p.y > centre.y);
    return fabs(box_side(box, across) - p.x) + 0.01 < fabs(box_side(box, along) - p.y) ? across
                                                                                       : along;
}
