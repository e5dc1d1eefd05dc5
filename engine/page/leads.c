#include "page/leads.h"

#include "model/clearances.h"

/* In a nest, only the nodes of leads stand outside all frames. */
static bool is_lead(const Problem *problem, int end) {
    return problem->nodes[problem_end(problem, end)->node].cluster == ROOT_CLUSTER;
}

/* The corner at an end of its edge. */
static Point *tip_of(const Drawing *drawing, int end) {
    const Path path = drawing->edges[end / 2].path;
    return end % 2 == TAIL ? path.at : &LAST(path);
}

/* A lead from above has its node at the tail. */
static void move_tip(Drawing *drawing, const Problem *problem, int end, Box box) {
    Point *tip = tip_of(drawing, end);
    tip->y = end % 2 == TAIL ? box.low.y : box.high.y;
    drawing->nodes[problem_end(problem, end)->node].centre = *tip;
}

static bool is_level_with(Box frame, Point p) { return frame.low.y <= p.y && p.y <= frame.high.y; }

/* The part of a lead from its inner node to the first corner above or below the frame. */
static Path inner_part(const Drawing *drawing, int end, Box frame) {
    Path path = drawing->edges[end / 2].path;
    while (path.count > 2 && !is_level_with(frame, path.at[end % 2 == TAIL ? 1 : path.count - 2])) {
        path.at += end % 2 == TAIL;
        path.capacity = --path.count;
    }
    return path;
}

bool leads_follow_flow(const Drawing *drawing, const Problem *problem, Box frame) {
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (!is_lead(problem, end))
            continue;
        const Path path = inner_part(drawing, end, frame);
        const Point *last = end % 2 == TAIL ? path.at : &LAST(path) - 1;
        if (heading_between(last[0], last[1]) != SIDE_BOTTOM ||
            !is_level_with(frame, last[1 - end % 2]) || is_level_with(frame, last[end % 2]))
            return false;
    }
    return true;
}

void leads_retract(Drawing *drawing, const Problem *problem, Box frame) {
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (!is_lead(problem, end))
            continue;
        drawing->edges[end / 2].path = inner_part(drawing, end, frame);
        const Point *next = tip_of(drawing, end) + (end % 2 == TAIL ? 1 : -1);
        move_tip(drawing, problem, end, box_grown((Box){*next, *next}, 1));
    }
    drawing_measure(drawing, problem);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (is_lead(problem, end))
            move_tip(drawing, problem, end, drawing_bounds(drawing));
}

/* A title moves right of the leads that would strike it, and its frame and those round it widen as
 * far as that takes. */
static void clear_title(Drawing *drawing, const Problem *problem, int c) {
    const Cluster *cluster = &problem->clusters[c];
    const int which = cluster->title_side == SIDE_TOP ? TAIL : HEAD;
    const double reach = half(cluster->title.x) + FRAME_GAP;
    Point *title = &drawing->clusters[c].title;
    for (bool has_moved = true; has_moved;) {
        has_moved = false;
        for (int end = which; end < 2 * problem->edge_count; end += 2) {
            if (!is_lead(problem, end) || fabs(tip_of(drawing, end)->x - title->x) >= reach)
                continue;
            title->x = ceil(tip_of(drawing, end)->x + reach);
            has_moved = true;
        }
    }
    const double growth = fmax(0, title->x + reach - drawing->clusters[c].frame.high.x);
    for (int outer = c; outer != ROOT_CLUSTER; outer = problem->clusters[outer].parent) {
        drawing->clusters[outer].frame.high.x += growth;
        drawing->clusters[outer].title.x +=
            problem->clusters[outer].title_side == SIDE_RIGHT ? growth : 0;
    }
}

void leads_extend(Drawing *drawing, const Problem *problem, int count) {
    bool has_leads = false;
    for (int end = 0; end < 2 * problem->edge_count && count > 0; end++) {
        has_leads |= is_lead(problem, end);
        if (is_lead(problem, end))
            move_tip(drawing, problem, end, box_grown(drawing->clusters[1].frame, FRAME_GAP));
    }
    for (int c = count; c > ROOT_CLUSTER && has_leads; c--)
        if (!size_is_empty(problem->clusters[c].title) &&
            side_axis(problem->clusters[c].title_side) == Y)
            clear_title(drawing, problem, c);
}
