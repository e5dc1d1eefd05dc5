#include "write/hops.h"

#include "finish/hops.h"

#include <stdlib.h>

static void replace_points(const Input *input, bezier *spline, Path curve) {
    pointf *points = calloc((size_t)curve.count, sizeof *points);
    if (!points)
        arena_give_up(input->arena);
    for (int i = 0; i < curve.count; i++)
        points[i] = frame_to_layout(input->frame, curve.at[i]);
    free(spline->list);
    spline->list = points;
    spline->size = (GvCount)curve.count;
}

void write_hops(const Input *input, const Drawing *drawing) {
    const Problem *problem = &input->problem;
    Path *curves = NEW(input->arena, Path, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        if (problem->edges[e].invisible || input->leads[e] != NONE)
            continue;
        const bezier *spline = ED_spl(input->edges[e])->list;
        for (int i = 0; i < (int)spline->size; i++)
            PUSH(input->arena, curves[e], frame_from_layout(input->frame, spline->list[i]));
    }
    const Path *plain = CLONE(input->arena, Path, curves, problem->edge_count);
    hops_add(input->arena, problem, drawing, curves);
    for (int e = 0; e < problem->edge_count; e++)
        if (curves[e].at != plain[e].at)
            replace_points(input, ED_spl(input->edges[e])->list, curves[e]);
}
