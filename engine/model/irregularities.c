#include "model/irregularities.h"

#include "model/meeting.h"
#include "model/quality.h"

/* In points: an offset of this much or more is as plain to see as any. */
static const double PLAIN_OFFSET = 16;

/* In points: an edge that turns sooner than this after leaving a side looks more and more like a
 * hook. */
static const double PLAIN_STUB = 48;

static double share_of(double offset) { return fmin(1, fmax(0, fabs(offset) - 1) / PLAIN_OFFSET); }

static void compare_peers(Arena *arena, const Brief *brief, const Drawing *drawing,
                          Irregularities *found) {
    const Problem *problem = &brief->problem;
    int *last = ints_filled(arena, problem->node_count + 1, NONE);
    for (int v = 0; v < problem->node_count; v++) {
        const int peers = brief->peers[v], other = last[peers];
        last[peers] = v;
        if (peers == 0 || other == NONE)
            continue;
        const Box own = drawing_node_box(drawing, v), before = drawing_node_box(drawing, other);
        found->strays += own.low.y > before.high.y || before.low.y > own.high.y;
        found->inversions += own.low.x < before.low.x;
    }
}

/* A node's peers, or a number of its own. */
static int part_of(const Brief *brief, int node) {
    return brief->peers[node] ? brief->peers[node] : -node;
}

/* The number of bends, and whether the edge sets out sideways. A straight edge goes with any form.
 */
static int form_of(Path path) {
    return path.count <= 2 ? 0 : 2 * path.count + (path.at[0].y == path.at[1].y);
}

static void compare_edges(Arena *arena, const Brief *brief, const Drawing *drawing,
                          Irregularities *found) {
    const Problem *problem = &brief->problem;
    int64_t *key = NEW(arena, int64_t, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        key[e] = key_pair(part_of(brief, problem->edges[e].end[TAIL].node),
                          part_of(brief, problem->edges[e].end[HEAD].node));
    const int *order = order_by_key(arena, problem->edge_count, key);
    for (int i = 0, last = 0; i < problem->edge_count; i++) {
        const int form = form_of(drawing->edges[order[i]].path);
        if (i > 0 && key[order[i]] != key[order[i - 1]])
            last = 0;
        found->unlike_edges += form != 0 && last != 0 && form != last;
        last = form != 0 ? form : last;
    }
}

/* A node's out-edges, or its in-edges. */
typedef struct {
    int count, peers; /* `peers` is 0 unless all far nodes are */
    bool is_pure;     /* no far node has another edge on that side, and none is on the spine */
    int first, last;  /* the ends that lead furthest left and right */
} FanSpan;

static double far_x(const Problem *problem, const Drawing *drawing, int end) {
    return drawing->nodes[problem_end(problem, end ^ 1)->node].centre.x;
}

static void weigh_fans(Arena *arena, const Brief *brief, const Drawing *drawing, const int *degree,
                       Irregularities *found) {
    const Problem *problem = &brief->problem;
    FanSpan *fans = NEW(arena, FanSpan, 2 * problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        FanSpan *fan = &fans[2 * problem_end(problem, end)->node + end % 2];
        const int far = problem_end(problem, end ^ 1)->node, peers = brief->peers[far];
        if (fan->count++ == 0)
            *fan = (FanSpan){1, peers, true, end, end};
        fan->peers = peers == fan->peers ? peers : 0;
        fan->is_pure &= degree[2 * far + 1 - end % 2] == 1 && !brief->on_spine[end / 2];
        const double x = far_x(problem, drawing, end);
        fan->first = x < far_x(problem, drawing, fan->first) ? end : fan->first;
        fan->last = x > far_x(problem, drawing, fan->last) ? end : fan->last;
    }
    for (int f = 0; f < 2 * problem->node_count; f++) {
        const FanSpan fan = fans[f];
        if (fan.first == fan.last)
            continue;
        const double middle =
            (far_x(problem, drawing, fan.first) + far_x(problem, drawing, fan.last)) / 2;
        if (fan.peers != 0)
            found->lopsided_fans += share_of(drawing->nodes[f / 2].centre.x - middle);
        if (fan.is_pure)
            found->lopsided_fans += form_of(drawing->edges[fan.first / 2].path) !=
                                    form_of(drawing->edges[fan.last / 2].path);
    }
}

/* The nodes below a node that it has edges to, or those above it. */
typedef struct {
    int count, last; /* the last one in the order of the edges */
    double left, right,
        nearest; /* their offsets in x: the least, the greatest, and the least in size */
} Branches;

static void add_branch(const Drawing *drawing, int node, int far, Branches *branches) {
    const double offset = drawing->nodes[far].centre.x - drawing->nodes[node].centre.x;
    *branches =
        branches->count == 0
            ? (Branches){1, far, offset, offset, fabs(offset)}
            : (Branches){branches->count + 1, far, lesser(branches->left, offset),
                         greater(branches->right, offset), lesser(branches->nearest, fabs(offset))};
}

static void weigh_branches(Arena *arena, const Problem *problem, const Drawing *drawing,
                           Irregularities *found) {
    Branches *branches = NEW(arena, Branches, 2 * problem->node_count); /* below, and then above */
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const int tail = edge->end[TAIL].node, head = edge->end[HEAD].node;
        const Box own = drawing_node_box(drawing, head);
        if (own.low.y < drawing_node_box(drawing, tail).high.y)
            continue;
        if (branches[2 * tail].count > 0) {
            const Box before = drawing_node_box(drawing, branches[2 * tail].last);
            const bool is_level = own.low.y <= before.high.y && before.low.y <= own.high.y;
            found->inversions += is_level && own.high.x < before.low.x;
        }
        add_branch(drawing, tail, head, &branches[2 * tail]);
        add_branch(drawing, head, tail, &branches[2 * head + 1]);
    }
    for (int b = 0; b < 2 * problem->node_count; b++) {
        const Branches own = branches[b];
        if (own.count > 1)
            found->loose_forks += share_of(2 * lesser(own.nearest, fabs(own.left + own.right) / 2));
        else if (own.count == 1 && b % 2 == 0 && branches[2 * own.last + 1].count == 1)
            found->broken_chains += share_of(2 * own.nearest);
    }
}

static void weigh_ports(Arena *arena, const Brief *brief, const Drawing *drawing,
                        Irregularities *found) {
    const Problem *problem = &brief->problem;
    int *count = NEW(arena, int, SIDE_COUNT * problem->node_count);
    double *share = NEW(arena, double, SIDE_COUNT * problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (!meeting_is_free(problem, drawing, end))
            continue;
        const int node = problem_end(problem, end)->node;
        const Meeting meeting = meeting_of(problem, drawing, end);
        const Axis along = axis_across(side_axis(meeting.side));
        const double outside =
            fabs(meeting.offset) - quality_port_comfort(&problem->nodes[node], along);
        count[SIDE_COUNT * node + (int)meeting.side]++;
        share[SIDE_COUNT * node + (int)meeting.side] = share_of(meeting.offset);
        found->off_middle_ports += share_of(2 * fmax(0, outside));
        if (along == Y ? problem->nodes[node].outline == OUTLINE_ROUND : brief->on_spine[end / 2])
            found->off_middle_ports += share_of(meeting.offset);
    }
    for (int at = 0; at < SIDE_COUNT * problem->node_count; at++)
        found->off_middle_ports += count[at] == 1 ? share[at] : 0;
}

/* A shortcut or a loop leaves and enters on the same side, which is as a reader expects it. */
static void weigh_side_ports(const Problem *problem, const Drawing *drawing, const int *degree,
                             Irregularities *found) {
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (!meeting_is_free(problem, drawing, end) || drawing->edges[end / 2].path.count == 2)
            continue;
        const int node = problem_end(problem, end)->node;
        const Meeting meeting = meeting_of(problem, drawing, end);
        if (side_axis(meeting.side) == Y ||
            meeting_of(problem, drawing, end ^ 1).side == meeting.side ||
            problem->nodes[node].outline == OUTLINE_DIAMOND)
            continue;
        found->side_ports +=
            (end % 2 == HEAD ? 1.5 : 1) * (degree[2 * node + end % 2] == 1 ? 3 : 1);
        if (side_axis(meeting_of(problem, drawing, end ^ 1).side) == Y)
            found->hooks += fmax(0, 1 - meeting.stub / PLAIN_STUB);
    }
}

/* The author still means the nodes of an invisible edge to be in line. */
static int count_bends(const Problem *problem, const Drawing *drawing, int e) {
    const End *ends = problem->edges[e].end;
    const Point step = point_subtract(drawing->nodes[ends[HEAD].node].centre,
                                      drawing->nodes[ends[TAIL].node].centre);
    return problem->edges[e].invisible ? 2 * (step.x != 0 && step.y != 0)
                                       : max_int(0, drawing->edges[e].path.count - 2);
}

Irregularities irregularities_of(Arena *arena, const Brief *brief, const Drawing *drawing) {
    const Problem *problem = &brief->problem;
    Arena *scratch = arena_child(arena);
    Irregularities found = {0};
    for (int e = 0; e < problem->edge_count; e++)
        found.spine_bends += count_bends(problem, drawing, e) *
                             log2(fmax(1, (double)quality_pull(brief, e) / WEIGHT_EDGE));
    compare_peers(scratch, brief, drawing, &found);
    compare_edges(scratch, brief, drawing, &found);
    weigh_ports(scratch, brief, drawing, &found);
    const int *degree = problem_degrees(scratch, problem);
    weigh_fans(scratch, brief, drawing, degree, &found);
    weigh_side_ports(problem, drawing, degree, &found);
    weigh_branches(scratch, problem, drawing, &found);
    arena_clear(scratch);
    return found;
}
