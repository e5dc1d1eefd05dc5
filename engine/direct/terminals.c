#include "direct/terminals.h"

#include "model/clearances.h"

/* The share of its half size by which an aim may miss the centre, by Outline. It stays in the
 * shape. */
static const double AIM_REACH[] = {0.9, 0.8, 0.66, 0.46};

/* A line that passes further from the centre of a round shape, in half sizes, only grazes it. */
static const double OUTERMOST_HIT = 0.95;

static const double LEAST_STUB = 0.1; /* which still gives the end its direction */

/* Within this share of its half size from a diamond's tip, the normal turns toward that tip. */
static const double DIAMOND_TIP_SHARE = 0.25;

static void fix(Terminal *terminal, TerminalKind kind, Point at) {
    terminal->kind = kind;
    terminal->home = at;
    terminal->range = (Box){at, at};
}

static Point end_point(const Drawing *drawing, int end) {
    const Path path = drawing->edges[end / 2].path;
    return end % 2 == TAIL ? path.at[0] : LAST(path);
}

/* How far a path runs at a right angle out of a side: the room that a stub has for sure. */
static double straight_stretch(const Drawing *drawing, int end, Side side) {
    const Path path = drawing->edges[end / 2].path;
    const Point step =
        point_subtract(path.at[end % 2 == TAIL ? 1 : path.count - 2], end_point(drawing, end));
    return step.on[axis_across(side_axis(side))] == 0 ? fabs(step.on[side_axis(side)]) : LEAST_STUB;
}

/* An end may slide along the side of its frame, but keeps off the corners. */
static void stop_at_frame(Terminal *terminal, Box frame, Point at) {
    terminal->body = terminal->shape = frame;
    terminal->outline = OUTLINE_BOX;
    terminal->side = box_nearest_side(frame, at);
    fix(terminal, TERMINAL_FIXED, at);
    const Axis along = axis_across(side_axis(terminal->side));
    terminal->range.low.on[along] = lesser(at.on[along], frame.low.on[along] + FRAME_GAP);
    terminal->range.high.on[along] = greater(at.on[along], frame.high.on[along] - FRAME_GAP);
}

/* Whether a port lies so far within its node's box that the line must run straight on to it. */
static bool is_deep(const Terminal *terminal, const End *end) {
    enum { HARMLESS = 4 }; /* in points: a slanted line whose end moves so far hardly tilts */
    const Side side = terminal->side;
    return box_size(terminal->body).on[side_axis(side)] / 2 -
               side_sign(side) * box_side(end->area, side) >
           HARMLESS;
}

static Terminal terminal_of(const Drawing *drawing, const Problem *problem, int end) {
    const End *own = problem_end(problem, end);
    const Node *node = &problem->nodes[own->node];
    const Point at = end_point(drawing, end), centre = drawing->nodes[own->node].centre;
    const Box body = drawing_node_box(drawing, own->node);
    const Size size = point_along(box_size(body), node->overhang, -2);
    Terminal terminal = {
        .kind = TERMINAL_AIMED,
        .body = body,
        .shape = box_around(centre, size),
        .outline = node->outline,
        .range = box_around(centre, vector_scaled(size, AIM_REACH[node->outline])),
        .home = centre,
        .side = box_nearest_side(body, at),
        .arrow = own->arrow,
        .stub = own->arrow.y + 1,
    };
    const Point far_centre = drawing->nodes[problem_end(problem, end ^ 1)->node].centre;
    const bool faces_away = side_sign(terminal.side) * (far_centre.y - centre.y) <= 0;
    const Size label = problem->edges[end / 2].label[end % 2];
    const bool has_port_label = own->sides && !size_is_empty(label);
    if (has_port_label)
        terminal.stub = greater(terminal.stub, label.on[side_axis(terminal.side)] + 2 * LABEL_PAD);
    terminal.stub = lesser(terminal.stub, straight_stretch(drawing, end, terminal.side));
    if (own->frame != ROOT_CLUSTER && box_gap(body, (Box){at, at}) > 1)
        stop_at_frame(&terminal, drawing->clusters[own->frame].frame, at);
    else if (edge_is_loop(&problem->edges[end / 2]) || has_port_label ||
             (own->sides &&
              (side_axis(terminal.side) == X || faces_away || is_deep(&terminal, own))))
        fix(&terminal, TERMINAL_SQUARE, at);
    else if (own->sides)
        fix(&terminal, node->outline <= OUTLINE_ROUNDED_BOX ? TERMINAL_FIXED : TERMINAL_SQUARE, at);
    return terminal;
}

/* Ends that name one trunk meet at its port, unless there is only one. */
static void gather_trunks(Arena *arena, const Drawing *drawing, const Problem *problem,
                          Terminal *terminals) {
    int64_t *key = NEW(arena, int64_t, 2 * problem->edge_count);
    IntList ends = {0};
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const End *own = problem_end(problem, end);
        key[end] = key_pair(SIDE_COUNT * own->node + (int)terminals[end].side, own->trunk);
        if (own->trunk && drawing->edges[end / 2].path.count > 1 &&
            terminals[end].kind == TERMINAL_AIMED)
            PUSH(arena, ends, end);
    }
    sort_by_key(arena, ends.at, ends.count, key);
    for (int i = 0; i < ends.count; i++) {
        const int end = ends.at[i];
        if ((i > 0 && key[ends.at[i - 1]] == key[end]) ||
            (i + 1 < ends.count && key[ends.at[i + 1]] == key[end]))
            fix(&terminals[end], TERMINAL_FIXED, end_point(drawing, end));
    }
}

/* Arrowheads that need more room than half the way round their node keep the ports of the drawing
 * in rows, which has one for each look. The first round sums their widths for each side. */
static void gather_large_fans(Arena *arena, const Drawing *drawing, const Problem *problem,
                              Terminal *terminals) {
    double *needed = NEW(arena, double, SIDE_COUNT * problem->node_count);
    for (int round = 0; round < 2; round++) {
        for (int end = 0; end < 2 * problem->edge_count; end++) {
            Terminal *terminal = &terminals[end];
            if (drawing->edges[end / 2].path.count < 2 || terminal->kind != TERMINAL_AIMED ||
                terminal->arrow.y == 0)
                continue;
            const Size size = box_size(terminal->shape);
            double *own =
                &needed[SIDE_COUNT * problem_end(problem, end)->node + (int)terminal->side];
            if (round == 0)
                *own += terminal->arrow.x + ARROWS_APART;
            else if (*own > size.x + size.y + 2 * terminal->arrow.y)
                fix(terminal, TERMINAL_FIXED, end_point(drawing, end));
        }
    }
}

/* Edges that end at one point share a stub there, so that their arrowheads are one. */
static void share_stubs(Arena *arena, const Drawing *drawing, Terminal *terminals, int count) {
    enum { MOST_CURVES = 3 }; /* that can bend into one stub without interweaving */
    int64_t *key = NEW(arena, int64_t, count);
    IntList ends = {0};
    for (int end = 0; end < count; end++) {
        key[end] = key_pair((int)terminals[end].home.x, (int)terminals[end].home.y);
        if (terminals[end].kind != TERMINAL_AIMED && drawing->edges[end / 2].path.count > 1)
            PUSH(arena, ends, end);
    }
    sort_by_key(arena, ends.at, ends.count, key);
    for (int first = 0, last = 0; first < ends.count; first = ++last) {
        while (last + 1 < ends.count && key[ends.at[last + 1]] == key[ends.at[first]])
            last++;
        for (int i = first; i <= last && last > first; i++) {
            Terminal *terminal = &terminals[ends.at[i]];
            terminal->is_crowded = last - first >= MOST_CURVES ||
                                   (terminal->kind == TERMINAL_FIXED && terminal->arrow.y == 0);
            fix(terminal, TERMINAL_SQUARE, terminal->home);
        }
    }
}

Terminal *terminals_find(Arena *arena, const Drawing *drawing, const Problem *problem) {
    Terminal *terminals = NEW(arena, Terminal, 2 * problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (drawing->edges[end / 2].path.count > 1)
            terminals[end] = terminal_of(drawing, problem, end);
    gather_trunks(arena, drawing, problem, terminals);
    gather_large_fans(arena, drawing, problem, terminals);
    share_stubs(arena, drawing, terminals, 2 * problem->edge_count);
    return terminals;
}

/* A point in units of the shape's half size, from its centre. */
static inline Point relative(const Terminal *terminal, Point p) {
    const Size size = box_size(box_grown(terminal->shape, NEGLIGIBLE));
    const Point offset = point_subtract(p, box_centre(terminal->shape));
    return xy(2 * offset.x / size.x, 2 * offset.y / size.y);
}

/* In units of its half size a round shape is the unit circle, and a diamond is a turned square. */
Point terminal_tip(const Terminal *terminal, Point outside, Point inside) {
    const Point a = relative(terminal, outside), b = relative(terminal, inside);
    const Box square = {xy(-1, -1), xy(1, 1)};
    double share = 0;
    if (terminal->outline == OUTLINE_ROUND) {
        const Point run = point_subtract(b, a);
        const double ahead = -vector_dot(a, run), beyond = vector_dot(a, a) - 1;
        if (beyond > 0)
            share =
                beyond / (ahead + sqrt(greater(0, ahead * ahead - vector_dot(run, run) * beyond)));
    } else if (terminal->outline == OUTLINE_DIAMOND) {
        share =
            segment_entry((Segment){xy(a.x + a.y, a.x - a.y), xy(b.x + b.y, b.x - b.y)}, square);
    } else {
        share = segment_entry((Segment){a, b}, square);
    }
    return point_between(outside, inside, lesser(share, 1));
}

Point terminal_normal(const Terminal *terminal, Point tip) {
    if (terminal->kind != TERMINAL_AIMED)
        return point_stepped(xy(0, 0), terminal->side, 1);
    if (terminal->outline <= OUTLINE_ROUNDED_BOX)
        return point_stepped(xy(0, 0), box_nearest_side(terminal->shape, tip), 1);
    const Size size = box_size(terminal->shape);
    Point r = relative(terminal, tip);
    if (terminal->outline == OUTLINE_DIAMOND)
        for (int axis = X; axis <= Y; axis++)
            r.on[axis] = clamp(r.on[axis], -DIAMOND_TIP_SHARE, DIAMOND_TIP_SHARE);
    return direction_between(xy(0, 0), xy(r.x * size.y, r.y * size.x));
}

bool terminal_is_missed(const Terminal *terminal, Point from, Point direction) {
    const Point beyond = point_along(from, direction, vector_length(box_size(terminal->body)));
    const Segment ray = {relative(terminal, from), relative(terminal, beyond)};
    return terminal->kind == TERMINAL_AIMED && terminal->outline == OUTLINE_ROUND &&
           segment_distance(ray, xy(0, 0)) > OUTERMOST_HIT;
}
