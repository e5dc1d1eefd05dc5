#include "support/links.h"

static const double LEAST_SHARED = 1; /* in points: a shorter common stretch is a mere touch */

bool links_exist(const Problem *problem, int from, int to) {
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        const bool is_plain = ends[TAIL].arrow.y == 0 && ends[HEAD].arrow.y == 0;
        if (!problem->edges[e].invisible &&
            ((ends[TAIL].node == from && ends[HEAD].node == to) ||
             (is_plain && ends[TAIL].node == to && ends[HEAD].node == from)))
            return true;
    }
    return false;
}

/* How far along `next` a reader can first change to it, who has come `done` points along `path`.
 * Infinite if nowhere. */
static double first_change(Path path, double done, Path next) {
    double first = INFINITY, passed = 0;
    for (int i = 0; i + 1 < path.count; i++) {
        const Point *a = &path.at[i];
        const Side heading = heading_between(a[0], a[1]);
        const Axis axis = side_axis(heading), across = axis_across(axis);
        const double length = point_distance(a[0], a[1]);
        double next_passed = 0;
        for (int j = 0; j + 1 < next.count; j++) {
            const Point *b = &next.at[j];
            const double start = side_sign(heading) * (b->on[axis] - a->on[axis]);
            const double from = fmax(fmax(0, done - passed), start);
            const double to = fmin(length, start + point_distance(b[0], b[1]));
            if (heading_between(b[0], b[1]) == heading &&
                fabs(a->on[across] - b->on[across]) < 0.5 && to - from > LEAST_SHARED)
                first = fmin(first, next_passed + from - start);
            next_passed += point_distance(b[0], b[1]);
        }
        passed += length;
    }
    return first;
}

bool *links_read(Arena *arena, const Problem *problem, const Path *paths, int from) {
    bool *reached = NEW(arena, bool, problem->node_count);
    double *joined_at = NEW(arena, double, problem->edge_count);
    IntList open = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        const bool starts = problem->edges[e].end[TAIL].node == from && paths[e].count > 1;
        joined_at[e] = starts ? 0 : INFINITY;
        if (starts)
            PUSH(arena, open, e);
    }
    while (open.count > 0) {
        const int e = open.at[--open.count];
        reached[problem->edges[e].end[HEAD].node] = true;
        for (int f = 0; f < problem->edge_count; f++) {
            if (problem->edges[e].lines != LINES_ORTHOGONAL ||
                problem->edges[f].lines != LINES_ORTHOGONAL)
                continue;
            const double at = first_change(paths[e], joined_at[e], paths[f]);
            if (at + LEAST_SHARED < joined_at[f]) {
                joined_at[f] = at;
                PUSH(arena, open, f);
            }
        }
    }
    return reached;
}
