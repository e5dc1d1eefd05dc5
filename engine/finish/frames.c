#include "finish/frames.h"

/* How far along from a to b the box begins; more than 1 if it is not on the way. */
static double entry(Point a, Point b, Box box) {
    double first = 0, last = 1;
    for (int axis = X; axis <= Y; axis++) {
        const double low = box.low.on[axis] - a.on[axis], high = box.high.on[axis] - a.on[axis];
        const double run = b.on[axis] - a.on[axis];
        if (run == 0 && (low > 0 || high < 0))
            return INFINITY;
        if (run != 0) {
            first = fmax(first, fmin(low / run, high / run));
            last = fmin(last, fmax(low / run, high / run));
        }
    }
    return first <= last ? first : INFINITY;
}

void frames_stop_edge(EdgeDrawing *edge, EndIndex end, Box frame) {
    Path *path = &edge->path;
    if (end == TAIL)
        path_reverse(path);
    for (int i = 1; i < path->count && !box_holds(frame, path->at[0]); i++) {
        const double t = entry(path->at[i - 1], path->at[i], frame);
        if (t <= 1) {
            path->at[i] = point_between(path->at[i - 1], path->at[i], t);
            path->count = i + 1;
        }
    }
    if (end == TAIL)
        path_reverse(path);
}
