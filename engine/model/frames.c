#include "model/frames.h"

#include "base/segments.h"

static void cut(Path *path, Box frame, bool at_last_entry) {
    int count = 0;
    Point end = {0};
    for (int i = 1; i < path->count && (at_last_entry || count == 0); i++) {
        const double t = segment_entry((Segment){path->at[i - 1], path->at[i]}, frame);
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
