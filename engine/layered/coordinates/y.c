#include "layered/coordinates/y.h"

#include "layered/coordinates/gaps.h"
#include "layered/coordinates/stacking.h"
#include "prepare/sketch.h"

#include <stdlib.h>

/* Runs and labels pull with weights near 1, too lightly to move a box. Even the heaviest edges
 * pull too lightly to break up a row. */
enum { LENGTH = 64, HEAVIEST = 8 * LENGTH, IN_STEP = 64 * LENGTH };

typedef struct {
    Arena *arena;
    Separation *y;
    Variables variables;
    const Shape *shape;
    const Problem *problem;
    const Tracks *tracks;
} Heights;

static int reach(const Heights *heights, int node) { return shape_half(heights->shape, node, Y); }

/* Keeps `variable` at least `gap` beyond a side of a node. */
static void keep_beyond(const Heights *heights, int node, Side side, int variable, int gap) {
    if (side == SIDE_BOTTOM)
        separation_require(heights->y, node, variable, reach(heights, node) + gap);
    else
        separation_require(heights->y, variable, node, reach(heights, node) + gap);
}

/* The run nearest to an edge's end, or NONE if the edge is straight. */
static int nearest_run(const Heights *heights, int end) {
    const int *first_link = heights->shape->topology->first_link;
    const int count = first_link[end / 2 + 1] - first_link[end / 2];
    for (int i = 0; i < count; i++) {
        const int link = first_link[end / 2] + (end % 2 == TAIL ? i : count - 1 - i);
        const int run = heights->tracks->courses[link]
                            .run[heights->shape->links[link].below[end % 2] ? LOWER : UPPER];
        if (run != NONE)
            return run;
    }
    return NONE;
}

/* How far an edge runs straight out of a port before a slope. Off a box, that may be not at all. */
static int stub_of(const Heights *heights, const Port *port) {
    const bool bare = heights->problem->options.lines == LINES_POLYLINE &&
                      (port->edge_count == 1 || port->arrow.y == 0) &&
                      heights->problem->nodes[port->node].outline == OUTLINE_BOX;
    return bare ? 0 : whole(port->arrow.y) + 2;
}

/* The end's arrowhead gets a straight stretch, and its run a place near the middle of the gap. */
static void add_end(const Heights *heights, int end) {
    const Shape *shape = heights->shape;
    const Port *port = shape_port(shape, end);
    const int run = nearest_run(heights, end);
    if (run == NONE || side_axis(port->side) == X)
        return;
    const int height = heights->tracks->runs.at[run].height;
    keep_beyond(heights, port->node, port->side, heights->variables.runs + run,
                height > 0 ? height / 2 + stub_of(heights, port) : port_stretch(port));
    const int link = link_at_end(shape->topology, end);
    if (heights->tracks->courses[link].run[UPPER] == NONE)
        return;
    const int company =
        bucket_size(shape->ports_at, SIDE_COUNT * port->node + (int)port->side) + port->edge_count;
    const int middle = heights->problem->options.spacing.rank / 2 - side_sign(port->side) * 2;
    separation_pull(heights->y, port->node, heights->variables.runs + run,
                    side_sign(port->side) * (reach(heights, port->node) + middle),
                    company > 2 ? 2 : 1);
}

/* Where an edge turns back, its run keeps as near as it can. */
static void tighten_turns(const Heights *heights) {
    const Shape *shape = heights->shape;
    for (int l = 0; l < shape->topology->links.count; l++) {
        const Link *link = &shape->links[l];
        const int run = heights->tracks->courses[l].run[UPPER];
        if (link->below[TAIL] == link->below[HEAD] && run != NONE)
            separation_pull(heights->y, heights->problem->edges[link->edge].end[TAIL].node,
                            heights->variables.runs + run, 0, 1);
    }
}

static void add_edge(const Heights *heights, int e) {
    const Edge *edge = &heights->problem->edges[e];
    const int *row = heights->shape->topology->node_row;
    const bool down = row[edge->end[TAIL].node] < row[edge->end[HEAD].node];
    const int upper = edge->end[down ? TAIL : HEAD].node;
    const int lower = edge->end[down ? HEAD : TAIL].node;
    for (int end = 2 * e; end <= 2 * e + 1 && link_at_end(heights->shape->topology, end) != NONE;
         end++)
        add_end(heights, end);
    if (row[upper] == row[lower]) {
        if (upper != lower)
            separation_fix(heights->y, upper, lower, 0);
        return;
    }
    const int ranks = edge->constraint ? max_int(1, edge->minlen) : 1;
    const int rank_gap = heights->problem->options.spacing.rank;
    const int arrows = whole(edge->end[TAIL].arrow.y + edge->end[HEAD].arrow.y) + LABEL_PAD;
    const int least = reach(heights, upper) + reach(heights, lower) +
                      max_int(arrows, rank_gap + (ranks - 1) * (rank_gap + 36));
    separation_require(heights->y, upper, lower, least);
    const int64_t pull = LENGTH * edge_weight(heights->problem, e) / WEIGHT_EDGE;
    separation_pull(heights->y, upper, lower, least, pull < HEAVIEST ? pull : HEAVIEST);
    if (abs(row[upper] - row[lower]) <= 2) /* a chain shares its slack out */
        separation_prefer(heights->y, lower, upper, -least - rank_gap / 2, 3);
    for (int end = 2 * e; end <= 2 * e + 1; end++) { /* a straight edge that stops at a frame */
        const End *at = problem_end(heights->problem, end);
        const End *other = problem_end(heights->problem, end ^ 1);
        if (!heights->shape->stops_at_frame[end] || edge->invisible ||
            nearest_run(heights, end) != NONE)
            continue;
        const bool is_upper = at->node == upper;
        const int border =
            frame_variable(heights->variables, at->frame, is_upper ? FRAME_BOTTOM : FRAME_TOP);
        if (heights->shape->stops_at_frame[end ^ 1] && is_upper)
            separation_prefer(heights->y, border,
                              frame_variable(heights->variables, other->frame, FRAME_TOP),
                              arrows + 2 * SHAFT, IN_STEP);
        else if (!heights->shape->stops_at_frame[end ^ 1])
            separation_prefer(heights->y, is_upper ? border : other->node,
                              is_upper ? other->node : border,
                              reach(heights, other->node) + arrows + 2 * SHAFT, IN_STEP);
    }
}

/* The two halves of a trunk's bar want to be one line. */
static void join_bars(const Heights *heights) {
    const Run *runs = heights->tracks->runs.at;
    const int count = heights->tracks->runs.count;
    int64_t *key = NEW(heights->arena, int64_t, count);
    for (int r = 0; r < count; r++)
        key[r] = key_pair(runs[r].trunk, runs[r].stem_x);
    const int *order = order_by_key(heights->arena, count, key);
    for (int i = 1; i < count; i++)
        if (runs_share_stem(&runs[order[i - 1]], &runs[order[i]]) &&
            runs[order[i - 1]].rightward != runs[order[i]].rightward)
            separation_pull(heights->y, heights->variables.runs + order[i - 1],
                            heights->variables.runs + order[i], 0, LENGTH / 2);
}

/* Lines up the tops of a node's children that share a row, and likewise the bottoms of its
 * predecessors. In an argument map, all predecessors line up that the rest of the drawing lets. */
static void align_neighbours(const Heights *heights) {
    const Problem *problem = heights->problem;
    const int *row = heights->shape->topology->node_row;
    int64_t *key = NEW(heights->arena, int64_t, 2 * problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        key[end] =
            key_pair(problem_end(problem, end)->node, row[problem_end(problem, end ^ 1)->node]);
    const int *ends = order_by_key(heights->arena, 2 * problem->edge_count, key);
    for (int i = 1; i < 2 * problem->edge_count; i++) {
        const int node = problem_end(problem, ends[i])->node;
        const int a = problem_end(problem, ends[i - 1] ^ 1)->node;
        const int b = problem_end(problem, ends[i] ^ 1)->node;
        if (node != problem_end(problem, ends[i - 1])->node || a == b || row[b] == row[node])
            continue;
        const int above = sign_int(row[node] - row[b]);
        const bool strict = problem->options.mode == MODE_ARGUMENT && above > 0;
        if (strict || row[a] == row[b])
            separation_pull(heights->y, a, b, above * (reach(heights, a) - reach(heights, b)),
                            strict ? WEIGHT_OVERRIDING >> 16 : LENGTH * 3 / 5);
    }
}

/* A row of boxes of much the same height stays one row; so does a rank set, whatever it holds. */
static void align_rows(const Heights *heights) {
    const Shape *shape = heights->shape;
    const Problem *problem = heights->problem;
    int *last_of_set = ints_filled(heights->arena, problem->rank_set_count, NONE);
    const Buckets rows = buckets_by_key(heights->arena, shape->topology->row_count,
                                        shape->topology->node_row, problem->node_count);
    for (int row = 0; row < shape->topology->row_count; row++) {
        Range reaches = {INT32_MAX / 2, 0};
        FOR_BUCKET (v, rows, row)
            reaches = (Range){min_int(reaches.low, reach(heights, v)),
                              max_int(reaches.high, reach(heights, v))};
        const bool even = 2 * (reaches.high - reaches.low) <= problem->options.spacing.rank * 0.7;
        int previous = NONE;
        for (int i = 0; i < shape->rows[row].count; i++) {
            const int v = shape->rows[row].at[i].node;
            if (shape->rows[row].at[i].kind != PIECE_BOX || shape->topology->node_row[v] != row)
                continue;
            const int set = problem->nodes[v].rank_set;
            if (set != NONE && last_of_set[set] != NONE)
                separation_fix(heights->y, last_of_set[set], v, 0);
            if (set != NONE)
                last_of_set[set] = v;
            if (previous != NONE && problem->options.mode == MODE_LAYERED)
                separation_fix(heights->y, previous, v, 0);
            else if (previous != NONE)
                separation_pull(heights->y, previous, v, 0, even ? IN_STEP : 4);
            previous = v;
        }
    }
}

/* End labels move toward their nodes, clear of the arrowheads. Returns those free to slide. */
static bool *add_labels(const Heights *heights) {
    const Shape *shape = heights->shape;
    bool *slides = NEW(heights->arena, bool, heights->variables.count);
    for (int i = 0; i < shape->labels.count; i++) {
        const Label *label = &shape->labels.at[i];
        const int variable = heights->variables.labels + i;
        if (label->node != NONE)
            continue;
        slides[variable] = label->kind > LABEL_HEAD;
        for (int end = TAIL; end <= HEAD; end++) {
            const Port *port = shape_port(shape, 2 * label->edge + end);
            const int link = link_at_end(shape->topology, 2 * label->edge + end);
            if (shape->links[link].line[end_other((EndIndex)end)] != label->line)
                continue;
            const Side side = shape->links[link].below[end] ? SIDE_TOP : SIDE_BOTTOM;
            if (side == port->side)
                keep_beyond(heights, port->node, side, variable,
                            half(label->size.y) + whole(port->arrow.y));
            if ((int)label->kind == end)
                separation_pull(heights->y, port->node, variable, 0, 4);
        }
    }
    return slides;
}

static void add_frames(const Heights *heights) {
    for (int c = 0; c < heights->problem->cluster_count; c++) {
        const Cluster *cluster = &heights->problem->clusters[c];
        const int top = frame_variable(heights->variables, c, FRAME_TOP);
        const int bottom = frame_variable(heights->variables, c, FRAME_BOTTOM);
        const int title = frame_variable(heights->variables, c, FRAME_TITLE);
        separation_pull(heights->y, top, bottom, 0,
                        c == ROOT_CLUSTER ? LENGTH + LENGTH * heights->problem->node_count / 10
                                          : LENGTH);
        const int toward = side_axis(cluster->title_side) == Y ? side_sign(cluster->title_side)
                                                               : cluster->title_align;
        if (toward != 0)
            separation_pull(heights->y, toward < 0 ? top : bottom, title, 0, 8);
    }
}

/* Slides a title on the left or right of its frame toward the middle, as far as it is free. */
static void centre_titles(const Heights *heights, bool *slides) {
    for (int c = 1; c < heights->problem->cluster_count; c++) {
        const Cluster *cluster = &heights->problem->clusters[c];
        slides[frame_variable(heights->variables, c, FRAME_TITLE)] =
            side_axis(cluster->title_side) == X && cluster->title_align == 0;
    }
}

YCoordinates *y_solve(Arena *arena, const Shape *shape, const XCoordinates *xs) {
    const Problem *problem = shape->topology->problem;
    Variables variables = {.runs = problem->node_count};
    variables.labels = variables.runs + xs->tracks->runs.count;
    variables.clusters = variables.labels + shape->labels.count;
    variables.count = frame_variable(variables, problem->cluster_count, FRAME_TOP);
    Arena *scratch = arena_child(arena);
    const Heights heights = {
        scratch, separation_new(scratch, variables.count), variables, shape, problem, xs->tracks};
    stacking_require(scratch, heights.y, variables, shape, xs);
    for (int e = 0; e < problem->edge_count; e++)
        add_edge(&heights, e);
    tighten_turns(&heights);
    join_bars(&heights);
    align_rows(&heights);
    align_neighbours(&heights);
    add_frames(&heights);
    sketch_keep_order(scratch, problem, Y, heights.y, ints_counting(scratch, problem->node_count),
                      LENGTH / 2);
    bool *slides = add_labels(&heights);
    centre_titles(&heights, slides);
    const int *solved = separation_solve(heights.y);
    separation_centre(heights.y, slides);

    int *y = CLONE(arena, int, solved, variables.count);
    YCoordinates *ys = NEW(arena, YCoordinates, 1);
    *ys = (YCoordinates){y, y + variables.runs, y + variables.labels,
                         NEW(arena, int, problem->cluster_count),
                         NEW(arena, Range, problem->cluster_count)};
    for (int c = 0; c < problem->cluster_count; c++) {
        ys->title[c] = y[frame_variable(variables, c, FRAME_TITLE)];
        ys->frame[c] = (Range){y[frame_variable(variables, c, FRAME_TOP)],
                               y[frame_variable(variables, c, FRAME_BOTTOM)]};
    }
    arena_clear(scratch);
    return ys;
}
