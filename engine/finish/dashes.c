#include "finish/dashes.h"

/* The straight part of a segment of a dashed edge. Its coordinates grow with its heading. */
typedef struct {
    int edge;
    Side heading;
    int origin; /* the heading of the segment before it, or NONE */
    double across, from, to;
    int line; /* the same number for all runs with one heading on one line */
} Run;

typedef LIST(Run) Runs;
typedef LIST(double) Joints;

/* By edge, and from head to tail. */
static Runs list_runs(Arena *arena, const Drawing *drawing, const Problem *problem,
                      double *const *radii) {
    Runs runs = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        if (!problem->edges[e].dashed || problem->edges[e].lines != LINES_ORTHOGONAL)
            continue;
        for (int i = path.count - 1; i > 0; i--) {
            const Point a = path.at[i - 1], b = path.at[i];
            const Side heading = heading_between(a, b);
            const Axis axis = side_axis(heading);
            const Run run = {e,
                             heading,
                             i > 1 ? (int)heading_between(path.at[i - 2], a) : NONE,
                             a.on[axis_across(axis)],
                             side_sign(heading) * a.on[axis] + radii[e][i - 1],
                             side_sign(heading) * b.on[axis] - radii[e][i]};
            if (run.from <= run.to)
                PUSH(arena, runs, run);
        }
    }
    return runs;
}

/* By line, and along each line. */
static const int *order_along_lines(Arena *arena, Runs runs) {
    int64_t *key = NEW(arena, int64_t, runs.count);
    for (int i = 0; i < runs.count; i++)
        key[i] = llround(2 * runs.at[i].from); /* A radius is a multiple of half a point. */
    int *order = order_by_key(arena, runs.count, key);
    for (int i = 0; i < runs.count; i++)
        key[i] = key_pair((int)runs.at[i].heading, (int)lround(runs.at[i].across));
    sort_by_key(arena, order, runs.count, key);
    for (int i = 1; i < runs.count; i++)
        runs.at[order[i]].line = runs.at[order[i - 1]].line + (key[order[i]] != key[order[i - 1]]);
    return order;
}

/* By line, the rising coordinates at which a run starts on one that has come another way. */
static Joints *find_joints(Arena *arena, Runs runs) {
    const int *order = order_along_lines(arena, runs);
    Joints *joints = NEW(arena, Joints, runs.count);
    double reach = -INFINITY; /* of the runs so far on this line */
    for (int i = 0; i < runs.count; i++) {
        const Run *run = &runs.at[order[i]], *before = &runs.at[order[max_int(0, i - 1)]];
        Joints *own = &joints[run->line];
        reach = before->line == run->line ? reach : -INFINITY;
        const bool comes_along = before->from == run->from && before->origin == run->origin;
        if (reach >= run->from && !comes_along && (own->count == 0 || LAST(*own) < run->from))
            PUSH(arena, *own, run->from);
        reach = greater(reach, run->to);
    }
    return joints;
}

static int count_up_to(Joints joints, double limit) {
    int low = 0;
    for (int high = joints.count; low < high;) {
        const int middle = (low + high) / 2;
        if (joints.at[middle] <= limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Path *dashes_find_restarts(Arena *arena, const Drawing *drawing, const Problem *problem,
                           double *const *radii) {
    const Runs runs = list_runs(arena, drawing, problem, radii);
    const Joints *joints = find_joints(arena, runs);
    Path *restarts = NEW(arena, Path, problem->edge_count);
    FOR_EACH (run, runs) {
        const Joints on_line = joints[run->line];
        Path *own = &restarts[run->edge];
        for (int k = count_up_to(on_line, run->to) - 1;
             k >= 0 && on_line.at[k] >= run->from && own->count < DASHES_MOST_RESTARTS; k--)
            PUSH(arena, *own,
                 point_on(side_axis(run->heading), side_sign(run->heading) * on_line.at[k],
                          run->across));
    }
    for (int e = 0; e < problem->edge_count; e++)
        path_reverse(&restarts[e]);
    return restarts;
}
