#include "support/ports.h"

static const double SLACK = 1; /* the engines round half of a side up to whole points */

/* Where an end meets its node. */
typedef struct {
    int node; /* NONE if the end is not that of an orthogonal line at a node */
    Side side;
    Axis along;
    double offset; /* from the middle of the side */
} Tip;

static Tip tip_of(const Problem *problem, const Drawing *drawing, int end) {
    const Path path = drawing->edges[end / 2].path;
    const End *own = problem_end(problem, end);
    if (path.count < 2 || problem->edges[end / 2].lines != LINES_ORTHOGONAL)
        return (Tip){.node = NONE};
    const Point at = end % 2 == TAIL ? path.at[0] : LAST(path);
    const Point next = path.at[end % 2 == TAIL ? 1 : path.count - 2];
    if (at.x != next.x && at.y != next.y)
        return (Tip){.node = NONE};
    const Side side = heading_between(at, next);
    const Axis along = axis_across(side_axis(side));
    return (Tip){own->node, side, along, at.on[along] - drawing->nodes[own->node].centre.on[along]};
}

static double half_side(const Problem *problem, const Drawing *drawing, Tip tip) {
    return drawing->nodes[tip.node].size.on[tip.along] / 2 -
           problem->nodes[tip.node].overhang.on[tip.along];
}

bool ports_is_near_corner(const Problem *problem, const Drawing *drawing, int end) {
    const Tip tip = tip_of(problem, drawing, end);
    if (tip.node == NONE || problem_end(problem, end)->sides ||
        problem->nodes[tip.node].outline != OUTLINE_BOX)
        return false;
    /* A side that is shorter than the gaps at its two corners still has its middle. */
    const double reach = half_side(problem, drawing, tip) - problem->options.spacing.corner;
    return fabs(tip.offset) >= fmax(1, reach) + SLACK;
}

bool ports_share_side(const Problem *problem, const Drawing *drawing, int a, int b) {
    const Tip first = tip_of(problem, drawing, a), second = tip_of(problem, drawing, b);
    return first.node != NONE && first.node == second.node && first.side == second.side;
}

bool ports_is_cramped(const Problem *problem, const Drawing *drawing, int end) {
    const Tip tip = tip_of(problem, drawing, end);
    if (tip.node == NONE)
        return false;
    int gaps = -1;
    for (int other = 0; other < 2 * problem->edge_count; other++) {
        if (!ports_share_side(problem, drawing, end, other))
            continue;
        if (problem_end(problem, other)->sides)
            return true;
        const double offset = tip_of(problem, drawing, other).offset;
        bool is_new_port = true;
        for (int earlier = 0; earlier < other && is_new_port; earlier++)
            is_new_port = !ports_share_side(problem, drawing, end, earlier) ||
                          tip_of(problem, drawing, earlier).offset != offset;
        gaps += is_new_port;
    }
    const int extent = (int)(drawing->nodes[tip.node].size.on[tip.along] / 2);
    return gaps * problem->options.spacing.bundle >
           2 * outline_reach(problem, tip.node, tip.along, extent);
}
