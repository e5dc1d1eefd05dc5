/* Where an edge of a finished drawing meets its node. */
#pragma once

#include "model/drawing.h"

typedef struct {
    Side side;
    double offset, stub; /* from the middle of the side; the length of the first segment */
} Meeting;

/* Whether an end is drawn, and the engine has chosen its place on the node. */
static inline bool meeting_is_free(const Problem *problem, const Drawing *drawing, int end) {
    const End *own = problem_end(problem, end);
    return drawing->edges[end / 2].path.count >= 2 && !own->sides && own->frame == ROOT_CLUSTER &&
           !edge_is_loop(&problem->edges[end / 2]);
}

static inline Meeting meeting_of(const Problem *problem, const Drawing *drawing, int end) {
    const Path path = drawing->edges[end / 2].path;
    const Point tip = path.at[end % 2 == TAIL ? 0 : path.count - 1];
    const Point next = path.at[end % 2 == TAIL ? 1 : path.count - 2];
    const Side side = heading_between(tip, next);
    const Point centre = drawing->nodes[problem_end(problem, end)->node].centre;
    return (Meeting){side, point_subtract(tip, centre).on[axis_across(side_axis(side))],
                     point_distance(tip, next)};
}
