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

static void cut(Path *path, Box frame, bool at_last_entry) {
    int count = 0;
    Point end = {0};
    for (int i = 1; i < path->count && (at_last_entry || count == 0); i++) {
        const double t = entry(path->at[i - 1], path->at[i], frame);
        if (t <= 1 && !box_holds(frame, path->at[i - 1])) {
            end = point_between(path->at[i - 1], path->at[i], t);
            count = i + 1;
        }
    }
    if (count > 0) {
        path->count = count;
        LAST(*path) = end;
    }
}

void frames_stop_edge(Drawing *drawing, const Problem *problem, int e, EndIndex end) {
    const Edge *edge = &problem->edges[e];
    const Box frame = drawing->clusters[edge->end[end].frame].frame;
    Path *path = &drawing->edges[e].path;
    if (end == TAIL)
        path_reverse(path);
    if (path->count > 0 && !box_holds(frame, path->at[0]))
        cut(path, frame, edge_has_labels(edge));
    if (end == TAIL)
        path_reverse(path);
}
