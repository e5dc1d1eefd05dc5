#include "layered/coordinates/y.h"

#include "layered/coordinates/gaps.h"
#include "layered/coordinates/stacking.h"
#include "layered/rank/argument_ranks.h"
#include "model/quality.h"
#include "prepare/sketch.h"

#include <assert.h>
#include <stdlib.h>

enum { EMPTY_RANK_HEIGHT = 36 }; /* in points, for a rank that `minlen` skips: a default node's */

typedef struct {
    Arena *arena;
    Separation *y;
    YVariables variables;
    const Shape *shape;
    const Problem *problem;
    const Tracks *tracks;
} YProgram;

static int reach(const YProgram *program, int node) { return shape_half(program->shape, node, Y); }

/* Keeps `variable` at least `gap` beyond a side of a node. */
static void keep_beyond(const YProgram *program, int node, Side side, int variable, int gap) {
    if (side == SIDE_BOTTOM)
        separation_require(program->y, node, variable, reach(program, node) + gap);
    else
        separation_require(program->y, variable, node, reach(program, node) + gap);
}

/* The run nearest to an edge's end, or NONE if the edge is straight. */
static int nearest_run(const YProgram *program, int end) {
    const int *first_link = program->shape->topology->first_link;
    const int count = first_link[end / 2 + 1] - first_link[end / 2];
    for (int i = 0; i < count; i++) {
        const int link = first_link[end / 2] + (end % 2 == TAIL ? i : count - 1 - i);
        const int run = program->tracks->of_link[link]
                            .run[program->shape->links[link].below[end % 2] ? LOWER : UPPER];
        if (run != NONE)
            return run;
    }
    return NONE;
}

/* How far an edge runs straight out of a port before a slope. A direct line to a free port of its
 * own will be aimed anew, and needs no such stub. */
static int stub_of(const YProgram *program, const Port *port, int end) {
    const End *own = problem_end(program->problem, end);
    if (own->sides && !size_is_empty(port->label))
        return port_stretch(program->shape, port);
    return port->edge_count > 1 || own->sides || own->frame != ROOT_CLUSTER
               ? whole(port->arrow.y) + 2
               : 0;
}

/* The end's arrowhead gets a straight stretch, and its run a place near the middle of the gap. */
static void add_end(const YProgram *program, int end) {
    const Shape *shape = program->shape;
    const Port *port = shape_port(shape, end);
    const int run = nearest_run(program, end);
    if (run == NONE || side_axis(port->side) == X)
        return;
    const int height = program->tracks->runs.at[run].height;
    keep_beyond(program, port->node, port->side, program->variables.runs + run,
                height > 0 ? height / 2 + stub_of(program, port, end)
                           : program->tracks->runs.at[run].waist / 2 + port_stretch(shape, port));
    const int link = link_at_end(shape->topology, end);
    if (program->tracks->of_link[link].run[UPPER] == NONE)
        return;
    const bool in_fan = port->edge_count > 1 ||
                        bucket_size(shape->ports_at, SIDE_COUNT * port->node + (int)port->side) > 1;
    const int middle = program->problem->options.spacing.rank / 2 - side_sign(port->side) * 2;
    separation_pull(program->y, port->node, program->variables.runs + run,
                    side_sign(port->side) * (reach(program, port->node) + middle),
                    in_fan ? Y_RUN_OF_FAN : Y_RUN);
}

/* Where an edge turns back, its run keeps as near as it can. */
static void tighten_turns(const YProgram *program) {
    const Shape *shape = program->shape;
    for (int l = 0; l < shape->topology->links.count; l++) {
        const Link *link = &shape->links[l];
        const int run = program->tracks->of_link[l].run[UPPER];
        if (link->below[TAIL] == link->below[HEAD] && run != NONE)
            separation_pull(program->y, program->problem->edges[link->edge].end[TAIL].node,
                            program->variables.runs + run, 0, Y_TURN);
    }
}

/* A straight edge that stops at a frame needs room for its arrowheads outside that frame. One with
 * a label is as long there as it would be between two nodes. */
static void make_room_at_frames(const YProgram *program, int e, int upper, int arrows) {
    const int label = whole(program->problem->edges[e].label[LABEL_MIDDLE].y);
    const int length =
        max_int(arrows + label + 2 * SHAFT, label > 0 ? program->problem->options.spacing.rank : 0);
    for (int end = 2 * e; end <= 2 * e + 1; end++) {
        const End *at = problem_end(program->problem, end);
        const End *other = problem_end(program->problem, end ^ 1);
        if (!end_stops_at_frame(program->problem, end) || program->problem->edges[e].invisible ||
            nearest_run(program, end) != NONE)
            continue;
        const bool is_upper = at->node == upper;
        const int border =
            frame_variable(program->variables, at->frame, is_upper ? FRAME_BOTTOM : FRAME_TOP);
        if (end_stops_at_frame(program->problem, end ^ 1) && is_upper)
            separation_prefer(program->y, border,
                              frame_variable(program->variables, other->frame, FRAME_TOP), length,
                              Y_ARROW_AT_FRAME);
        else if (!end_stops_at_frame(program->problem, end ^ 1))
            separation_prefer(program->y, is_upper ? border : other->node,
                              is_upper ? other->node : border, reach(program, other->node) + length,
                              Y_ARROW_AT_FRAME);
    }
}

static void add_edge(const YProgram *program, int e) {
    const Edge *edge = &program->problem->edges[e];
    const int *row = program->shape->topology->node_row;
    const bool down = row[edge->end[TAIL].node] < row[edge->end[HEAD].node];
    const int upper = edge->end[down ? TAIL : HEAD].node;
    const int lower = edge->end[down ? HEAD : TAIL].node;
    for (int end = 2 * e; end <= 2 * e + 1 && link_at_end(program->shape->topology, end) != NONE;
         end++)
        add_end(program, end);
    if (row[upper] == row[lower]) {
        if (upper != lower)
            separation_fix(program->y, upper, lower, 0);
        return;
    }
    const int ranks = edge->constraint ? max_int(1, edge->minlen) : 1;
    const int rank_gap = program->problem->options.spacing.rank;
    const int arrows = whole(edge->end[TAIL].arrow.y + edge->end[HEAD].arrow.y) + LABEL_PAD;
    /* A label beside a slanted line needs room to slide along it. */
    const bool has_slanted_label = program->problem->options.lines != LINES_ORTHOGONAL &&
                                   !size_is_empty(edge->label[LABEL_MIDDLE]);
    const int shortest =
        has_slanted_label ? max_int(arrows, whole(edge->label[LABEL_MIDDLE].y) + rank_gap * 3 / 4)
                          : arrows;
    const int least = reach(program, upper) + reach(program, lower) +
                      max_int(shortest, rank_gap + (ranks - 1) * (rank_gap + EMPTY_RANK_HEIGHT));
    separation_require(program->y, upper, lower, least);
    const int64_t weight = Y_EDGE * quality_edge_weight(program->problem, e) / WEIGHT_EDGE;
    separation_pull(program->y, upper, lower, least,
                    weight < Y_HEAVIEST_EDGE ? weight : Y_HEAVIEST_EDGE);
    if (abs(row[upper] - row[lower]) <= 2) /* a chain shares its slack out */
        separation_prefer(program->y, lower, upper, -least - rank_gap / 2, Y_SLACK);
    make_room_at_frames(program, e, upper, arrows);
}

/* The two halves of a trunk's bar want to be one line. */
static void join_bars(const YProgram *program) {
    const Run *runs = program->tracks->runs.at;
    const int count = program->tracks->runs.count;
    int64_t *key = NEW(program->arena, int64_t, count);
    for (int r = 0; r < count; r++)
        key[r] = key_pair(runs[r].trunk, runs[r].stem_x);
    const int *order = order_by_key(program->arena, count, key);
    for (int i = 1; i < count; i++)
        if (runs_share_stem(&runs[order[i - 1]], &runs[order[i]]) &&
            runs[order[i - 1]].rightward != runs[order[i]].rightward)
            separation_pull(program->y, program->variables.runs + order[i - 1],
                            program->variables.runs + order[i], 0, Y_TRUNK_BAR);
}

/* Lines up the tops of a node's children that share a row, and likewise the bottoms of its
 * predecessors. In an argument map, all predecessors line up, as far as the rest of the drawing
 * allows; with clusters, those that the ranks have grouped come first. */
static void align_neighbours(const YProgram *program) {
    const Problem *problem = program->problem;
    const int *row = program->shape->topology->node_row;
    int64_t *key = NEW(program->arena, int64_t, 2 * problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        key[end] =
            key_pair(problem_end(problem, end)->node, row[problem_end(problem, end ^ 1)->node]);
    const int *ends = order_by_key(program->arena, 2 * problem->edge_count, key);
    for (int i = 1; i < 2 * problem->edge_count; i++) {
        const int node = problem_end(problem, ends[i])->node;
        const int a = problem_end(problem, ends[i - 1] ^ 1)->node;
        const int b = problem_end(problem, ends[i] ^ 1)->node;
        if (node != problem_end(problem, ends[i - 1])->node || a == b || row[b] == row[node])
            continue;
        const int above = sign_int(row[node] - row[b]);
        const bool strict = problem->options.mode == MODE_ARGUMENT && above > 0;
        const int64_t weight = row[a] == row[b] && argument_ranks_apply(problem)
                                   ? Y_ARGUMENT_GROUP
                                   : Y_ARGUMENT_SIBLINGS;
        if (strict || row[a] == row[b])
            separation_pull(program->y, a, b, above * (reach(program, a) - reach(program, b)),
                            strict ? weight : Y_SIBLINGS);
    }
}

/* Holds the lower of two boxes within the height of the other. */
static void keep_abreast(const YProgram *program, int a, int b, int64_t weight) {
    const int play = abs(reach(program, a) - reach(program, b));
    separation_prefer(program->y, a, b, -play, weight);
    separation_prefer(program->y, b, a, -play, weight);
}

static bool may_stack(const YProgram *program, Range reaches) {
    return reaches.high >=
           Y_STACKING_FACTOR * reaches.low + program->problem->options.spacing.rank / 2;
}

/* Where tiers matter, a box leaves its row only to stack beside one that is far taller. */
static void align_in_row(const YProgram *program, int a, int b, bool is_even) {
    separation_pull(program->y, a, b, 0, is_even ? Y_EVEN_ROW : Y_UNEVEN_ROW);
    if (!is_even && !may_stack(program, range_between(reach(program, a), reach(program, b))) &&
        program->shape->topology->brief->style.keeps_tiers)
        keep_abreast(program, a, b, Y_PEERS);
}

/* A row of boxes of much the same height stays one row; so does a rank set, whatever it holds, and
 * a row with a round node, which has no side to line up with others. But below a box that is far
 * taller than its row, the branches of a tree each go their own way. */
static void align_rows(const YProgram *program) {
    const Shape *shape = program->shape;
    const Problem *problem = program->problem;
    int *last_of_set = ints_filled(program->arena, problem->rank_set_count, NONE);
    const Buckets rows = buckets_by_key(program->arena, shape->topology->row_count,
                                        shape->topology->node_row, problem->node_count);
    bool has_tiers = true;
    for (int row = 0; row < shape->topology->row_count; row++) {
        Range reaches = {INT32_MAX / 2, 0};
        FOR_BUCKET (v, rows, row)
            reaches = (Range){min_int(reaches.low, reach(program, v)),
                              max_int(reaches.high, reach(program, v))};
        bool is_round = false;
        FOR_BUCKET (v, rows, row)
            is_round |= problem->nodes[v].outline == OUTLINE_ROUND;
        const bool even = is_round || 2 * (reaches.high - reaches.low) <=
                                          problem->options.spacing.rank * Y_EVEN_ROW_SPREAD;
        has_tiers &= even || problem->edge_count >= problem->node_count ||
                     bucket_size(rows, row) == 0 || !may_stack(program, reaches);
        int previous = NONE;
        for (int i = 0; i < shape->rows[row].count; i++) {
            const int v = shape->rows[row].at[i].node;
            if (shape->rows[row].at[i].kind != PIECE_BOX || shape->topology->node_row[v] != row)
                continue;
            const int set = problem->nodes[v].rank_set;
            if (set != NONE && last_of_set[set] != NONE)
                separation_fix(program->y, last_of_set[set], v, 0);
            if (set != NONE)
                last_of_set[set] = v;
            if (previous != NONE &&
                (problem->options.mode == MODE_LAYERED || problem->options.even_ranks))
                separation_fix(program->y, previous, v, 0);
            else if (previous != NONE && has_tiers)
                align_in_row(program, previous, v, even);
            previous = v;
        }
    }
}

/* Peers stand level even in a row of boxes of very different heights. */
static void align_peers(const YProgram *program) {
    const int *row = program->shape->topology->node_row;
    int *last = ints_filled(program->arena, program->problem->node_count + 1, NONE);
    for (int v = 0; v < program->problem->node_count; v++) {
        const int peers = program->shape->topology->brief->peers[v], other = last[peers];
        if (peers != 0 && other != NONE && row[other] == row[v])
            keep_abreast(program, other, v, Y_PEERS);
        last[peers] = v;
    }
}

/* The first and last rank of a cluster hold against all its nodes, and not only those that stand
 * above or below them. A source or sink has its strip of the page to itself. */
static void keep_extremes(const YProgram *program) {
    const Problem *problem = program->problem;
    const int *row = program->shape->topology->node_row;
    int *tallest = ints_filled(program->arena, problem->rank_set_count, NONE);
    for (int v = 0; v < problem->node_count; v++) {
        const int set = problem->nodes[v].rank_set;
        if (set != NONE &&
            (tallest[set] == NONE || reach(program, v) > reach(program, tallest[set])))
            tallest[set] = v;
    }
    for (int s = 0; s < problem->rank_set_count; s++) {
        const RankSet *set = &problem->rank_sets[s];
        const bool is_alone = set->kind == RANK_SOURCE || set->kind == RANK_SINK;
        for (int v = 0; v < problem->node_count && set->kind != RANK_SAME && tallest[s] != NONE;
             v++) {
            const int own = tallest[s], drop = row[v] - row[own];
            const int gap =
                is_alone ? reach(program, own) + problem->options.spacing.rank + reach(program, v)
                         : 0;
            const bool is_below = drop > 0 || (drop == 0 && set->kind <= RANK_SOURCE);
            if (v != own && cluster_holds(problem, set->cluster, problem->nodes[v].cluster))
                separation_require(program->y, is_below ? own : v, is_below ? v : own,
                                   drop == 0 ? 0 : gap);
        }
    }
}

/* For ranksep=equally: each row of boxes is as far from the next as the two furthest apart. The
 * rows must be level, and the program solved. */
static void space_rows_evenly(const YProgram *program, const int *y) {
    const Topology *topology = program->shape->topology;
    int *first = ints_filled(program->arena, topology->row_count, NONE);
    for (int v = 0; v < program->problem->node_count; v++)
        first[topology->node_row[v]] = v;
    IntList nodes = {0};
    for (int row = 0; row < topology->row_count; row++)
        if (first[row] != NONE)
            PUSH(program->arena, nodes, first[row]);
    int pitch = 0;
    for (int i = 1; i < nodes.count; i++)
        pitch = max_int(pitch, y[nodes.at[i]] - y[nodes.at[i - 1]]);
    for (int i = 1; i < nodes.count; i++)
        separation_require(program->y, nodes.at[i - 1], nodes.at[i], pitch);
}

/* End labels move toward their nodes, clear of the arrowheads. Returns those free to slide. */
static bool *add_labels(const YProgram *program) {
    const Shape *shape = program->shape;
    bool *slides = NEW(program->arena, bool, program->variables.count);
    for (int i = 0; i < shape->labels.count; i++) {
        const Label *label = &shape->labels.at[i];
        const int variable = program->variables.labels + i;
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
                keep_beyond(program, port->node, side, variable,
                            half(label->size.y) + whole(port->arrow.y));
            if ((int)label->kind == end)
                separation_pull(program->y, port->node, variable, 0, Y_END_LABEL);
        }
    }
    return slides;
}

/* Where the runs of other edges hold an end label off its end, the edge grows until the label is
 * nearer to that end than to the other. The program must be solved. */
static void keep_labels_from_far_ends(const YProgram *program, const int *x, const int *y) {
    const Shape *shape = program->shape;
    for (int i = 0; i < shape->labels.count; i++) {
        const Label *label = &shape->labels.at[i];
        if (label->node != NONE || label->kind > LABEL_HEAD)
            continue;
        const int end = 2 * label->edge + (int)label->kind,
                  variable = program->variables.labels + i;
        const Port *own = shape_port(shape, end), *far = shape_port(shape, end ^ 1);
        const int gap = abs(y[variable] - y[own->node]) - reach(program, own->node);
        const int aside =
            abs(x[label->line] + label->x_offset - x[far->line]) - half(label->size.x);
        if (side_axis(own->side) == Y && far->side == side_opposite(own->side) &&
            aside < gap - half(label->size.y))
            separation_prefer(program->y, own->side == SIDE_TOP ? far->node : variable,
                              own->side == SIDE_TOP ? variable : far->node,
                              reach(program, far->node) + gap + LABEL_PAD, Y_LABEL_AT_WRONG_END);
    }
}

static void add_frames(const YProgram *program) {
    const bool is_long = program->shape->topology->row_count > MOST_SHORTENED_ROWS;
    const int page =
        is_long ? 0 : Y_FRAME + Y_PAGE_PER_TEN_NODES * program->problem->node_count / 10;
    for (int c = 0; c < program->problem->cluster_count; c++) {
        const Cluster *cluster = &program->problem->clusters[c];
        const int top = frame_variable(program->variables, c, FRAME_TOP);
        const int bottom = frame_variable(program->variables, c, FRAME_BOTTOM);
        const int title = frame_variable(program->variables, c, FRAME_TITLE);
        separation_pull(program->y, top, bottom, 0, c == ROOT_CLUSTER ? page : Y_FRAME);
        const int toward = side_axis(cluster->title_side) == Y ? side_sign(cluster->title_side)
                                                               : cluster->title_align;
        if (toward != 0)
            separation_pull(program->y, toward < 0 ? top : bottom, title, 0, Y_TITLE);
    }
}

/* Slides a title on the left or right of its frame toward the middle, as far as it is free. */
static void centre_titles(const YProgram *program, bool *slides) {
    for (int c = 1; c < program->problem->cluster_count; c++) {
        const Cluster *cluster = &program->problem->clusters[c];
        slides[frame_variable(program->variables, c, FRAME_TITLE)] =
            side_axis(cluster->title_side) == X && cluster->title_align == 0;
    }
}

YCoordinates *y_solve(Arena *arena, const Shape *shape, const XCoordinates *xs) {
    const Problem *problem = shape->topology->problem;
    assert(xs->tracks->first[shape->topology->row_count] == xs->tracks->runs.count);
    YVariables variables = {.runs = problem->node_count};
    variables.labels = variables.runs + xs->tracks->runs.count;
    variables.clusters = variables.labels + shape->labels.count;
    variables.count = frame_variable(variables, problem->cluster_count, FRAME_TOP);
    Arena *scratch = arena_child(arena);
    const YProgram program = {
        scratch, separation_new(scratch, variables.count), variables, shape, problem, xs->tracks};
    stacking_require(scratch, program.y, variables, shape, xs);
    for (int e = 0; e < problem->edge_count; e++)
        add_edge(&program, e);
    tighten_turns(&program);
    join_bars(&program);
    align_rows(&program);
    align_peers(&program);
    keep_extremes(&program);
    align_neighbours(&program);
    add_frames(&program);
    sketch_keep_order(scratch, problem, Y, program.y, ints_counting(scratch, problem->node_count),
                      Y_SKETCH);
    bool *slides = add_labels(&program);
    centre_titles(&program, slides);
    if (shape->labels.count > 0)
        keep_labels_from_far_ends(&program, xs->x, separation_solve(program.y));
    if (problem->options.even_ranks)
        space_rows_evenly(&program, separation_solve(program.y));
    const int *solved = separation_solve(program.y);
    separation_centre(program.y, slides);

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
