#include "metrics/model.h"

#include "metrics/gaps.h"
#include "prepare/sketch.h"
#include "shape/ports.h"

enum { MIXED = -2 }; /* a lane has different neighbours in different rows */

void model_prefer(Model *model, int a, int b, int gap, int64_t weight) {
    if (model->variable[a] != model->variable[b])
        separation_prefer(model->separation, model->variable[a], model->variable[b], gap, weight);
}

void model_pull(Model *model, int a, int b, int offset, int64_t weight) {
    if (model->variable[a] != model->variable[b])
        separation_pull(model->separation, model->variable[a], model->variable[b], offset, weight);
}

static void require(Model *model, int a, int b, int gap) {
    if (model->variable[a] != model->variable[b])
        separation_require(model->separation, model->variable[a], model->variable[b], gap);
}

/* For each line, the trunk that it may merge into: it is a bare lane straight off that trunk. */
static int *find_trunk_lanes(Arena *arena, const Shape *shape) {
    const Topology *topology = shape->topology;
    const Problem *problem = topology->problem;
    int *trunk = ints_filled(arena, shape->line_count, NONE);
    for (int end = 0; end < 2 * problem->edge_count && problem->options.lines == LINES_ORTHOGONAL;
         end++) {
        if (shape->trunk[end / 2] == NONE || shape->trunk[end / 2] != shape->port_of_end[end])
            continue;
        const Link *link = &topology->links.at[link_at_end(topology, end)];
        const int lane = link->line[1 - end % 2];
        if (!line_is_node(problem, lane) && link->below[TAIL] != link->below[HEAD] &&
            !edge_has_labels(&problem->edges[end / 2]) && problem->options.mode != MODE_ARGUMENT)
            trunk[lane] = shape->trunk[end / 2];
    }
    return trunk;
}

/* A lane merges into another of its trunk that runs right beside it all the way. */
static void merge_lanes(Model *model) {
    const Shape *shape = model->shape;
    const int *trunk = find_trunk_lanes(model->arena, shape);
    int *beside = ints_filled(model->arena, 2 * shape->line_count, NONE);
    for (int row = 0; row < shape->topology->row_count; row++) {
        for (int i = 0; i < 2 * (shape->rows[row].count - 1); i++) {
            const Piece *left = &shape->rows[row].at[i / 2];
            const int line = left[i % 2].line, other = left[1 - i % 2].line;
            int *known = &beside[2 * line + i % 2];
            *known = *known == NONE || *known == other ? other : MIXED;
        }
    }
    for (int line = 0; line < shape->line_count; line++) /* into one only: the two may part later */
        for (int i = 2 * line; i < 2 * line + 2 && trunk[line] != NONE; i++)
            if (beside[i] >= 0 && trunk[beside[i]] == trunk[line] &&
                set_join(model->variable, line, beside[i]))
                break;
    for (int line = 0; line < shape->line_count; line++)
        model->variable[line] = set_find(model->variable, line);
}

/* A column. */
typedef struct {
    int first, reach; /* a node in it, or NONE; half its width */
    Range sketched;   /* the x that its nodes cover in a tidy sketch */
} Strip;

static void add_to_strip(Model *model, Strip *strip, int v) {
    const Problem *problem = model->shape->topology->problem;
    const Node *node = &problem->nodes[v];
    strip->first = strip->first == NONE ? v : strip->first;
    model->variable[v] = strip->first;
    strip->reach = max_int(strip->reach, shape_half(model->shape, v, X));
    if (problem->options.sketched && problem->options.tidy_sketch && node->placed)
        strip->sketched =
            range_union(strip->sketched, (Range){(int)(node->place.x - node->placed_size.x / 2),
                                                 (int)(node->place.x + node->placed_size.x / 2)});
}

/* Columns are strips that never overlap, unless they did in the sketch. Boxes side by side keep
 * their own, wider gap. */
static void add_columns(Model *model) {
    const Problem *problem = model->shape->topology->problem;
    const Columns *columns = model->shape->columns;
    Strip *strips = NEW(model->arena, Strip, columns->count);
    int widest = 0;
    for (int column = 0; column < columns->count; column++)
        strips[column] = (Strip){NONE, 0, {INT32_MAX, INT32_MIN}};
    for (int v = 0; v < problem->node_count; v++) {
        if (columns->of_node[v] != NONE)
            add_to_strip(model, &strips[columns->of_node[v]], v);
        widest = max_int(widest, shape_half(model->shape, v, X));
    }
    const int node_gap = problem->options.spacing.node;
    const Strip *left = NULL;
    for (const Strip *strip = strips; strip < strips + columns->count; strip++) {
        if (strip->first == NONE)
            continue;
        if (left && left->sketched.high > strip->sketched.low)
            require(model, left->first, strip->first, 1);
        else if (left && problem->options.column_width == COLUMNS_EQUAL)
            require(model, left->first, strip->first, node_gap + 2 * widest);
        else if (left)
            require(model, left->first, strip->first,
                    min_int(node_gap, STRIP_GAP) + left->reach + strip->reach);
        left = strip;
    }
}

/* The last requirement made on each line's right, which the next row often repeats. */
typedef struct {
    int line, gap;
} Known;

static void keep_apart(Model *model, Known *known, const Piece *left, const Piece *right, int gap) {
    const Known now = {right->line, left->right + gap + right->left};
    if (known[left->line].line != now.line || known[left->line].gap < now.gap)
        require(model, left->line, now.line, now.gap);
    known[left->line] = now;
}

static void add_rows(Model *model) {
    const Shape *shape = model->shape;
    Known *known = NEW(model->arena, Known, shape->line_count);
    for (int row = 0; row < shape->topology->row_count; row++) {
        const Piece *box = NULL;
        int since_box = 0; /* the room that the gaps from there on add up to */
        for (int i = 1; i < shape->rows[row].count; i++) {
            const Piece *piece = &shape->rows[row].at[i];
            const int gap = gap_between(shape, piece - 1, piece);
            keep_apart(model, known, piece - 1, piece, gap);
            since_box += gap;
            if (piece->kind != PIECE_BOX)
                continue;
            const int node_gap =
                box ? gaps_in_row(shape->topology->problem, box->node, piece->node).low : 0;
            if (since_box < node_gap)
                keep_apart(model, known, box, piece, node_gap);
            box = piece;
            since_box = 0;
        }
    }
}

/* A port holds its place against the pull of its own edges. */
static void add_ports(Model *model, int side, const int64_t *pull) {
    const Shape *shape = model->shape;
    const int bundle = shape->topology->problem->options.spacing.bundle;
    const Port *previous = NULL;
    FOR_BUCKET (p, shape->ports_at, side) {
        const Port *port = &shape->ports.at[p];
        require(model, port->node, port->line, port->range.low);
        require(model, port->line, port->node, -port->range.high);
        model->spring[p] =
            separation_pull(model->separation, model->variable[port->node], port->line,
                            port->offset, pull[port->line] + 12 * PULL_UNIT);
        if (previous) {
            const int room = port->offset - previous->offset;
            require(model, previous->line, port->line, min_int(room, bundle));
            model_prefer(model, previous->line, port->line,
                         min_int(room, ports_pitch(previous, port)), 32 * PULL_UNIT);
        }
        previous = port;
    }
}

static void add_edges(Model *model) {
    const Shape *shape = model->shape;
    const Topology *topology = shape->topology;
    const Problem *problem = topology->problem;
    int64_t *pull = NEW(model->arena, int64_t, shape->line_count);
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &shape->links[l];
        const Edge *edge = &problem->edges[link->edge];
        int64_t weight = link->rigid ? WEIGHT_STRAIGHT : edge_pull(problem, link->edge);
        if (link->below[TAIL] == link->below[HEAD]) /* the turn takes the whole step aside */
            weight = weight * 3 / 4;
        for (int end = TAIL; end <= HEAD; end++) /* an end's label hangs on the lane next to it */
            if (l == link_at_end(topology, 2 * link->edge + end) &&
                !size_is_empty(edge->label[end]))
                weight += PULL_UNIT / 2;
        model_pull(model, link->line[TAIL], link->line[HEAD], 0, weight);
        pull[link->line[TAIL]] += weight;
        pull[link->line[HEAD]] += weight;
    }
    for (int e = 0; e < problem->edge_count; e++)
        if (link_at_end(topology, 2 * e) == NONE)
            model_pull(model, problem->edges[e].end[TAIL].node, problem->edges[e].end[HEAD].node, 0,
                       edge_pull(problem, e));
    for (int side = 0; side < SIDE_COUNT * problem->node_count; side++)
        if (side_axis((Side)(side % SIDE_COUNT)) == Y)
            add_ports(model, side, pull);
}

/* What stands beside a node stays near it. */
static void add_flanks(Model *model) {
    const Shape *shape = model->shape;
    for (int row = 0; row < shape->topology->row_count; row++) {
        for (int i = 0; i < shape->rows[row].count; i++) {
            const Piece *piece = &shape->rows[row].at[i];
            if (piece->node != NONE && piece->kind != PIECE_BOX &&
                row == shape->topology->node_row[piece->node])
                model_pull(model, piece->node, piece->line, 0,
                           piece->kind == PIECE_LANE ? PULL_UNIT / 2 : PULL_UNIT);
        }
    }
}

static void add_frames(Model *model) {
    const Problem *problem = model->shape->topology->problem;
    for (int c = 0; c < problem->cluster_count; c++) {
        const Cluster *cluster = &problem->clusters[c];
        const int left = wall_line(problem, c, SIDE_LEFT);
        const int right = wall_line(problem, c, SIDE_RIGHT);
        model_pull(model, left, right, 0, c == ROOT_CLUSTER ? 1 : PULL_UNIT);
        if (side_axis(cluster->title_side) == Y && !size_is_empty(cluster->title))
            require(model, left, right, 2 * (half(cluster->title.x) + FRAME_GAP));
    }
}

/* Where its title makes a frame wider than its contents, they stand in the middle. */
static void centre_under_titles(Model *model) {
    const Problem *problem = model->shape->topology->problem;
    bool *done = NEW(model->arena, bool, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++) {
        const int c = problem->nodes[v].cluster;
        const int reach = half(problem->clusters[c].title.x) + FRAME_GAP;
        if (done[c] || size_is_empty(problem->clusters[c].title) ||
            side_axis(problem->clusters[c].title_side) == X)
            continue;
        model_prefer(model, wall_line(problem, c, SIDE_LEFT), v, reach, 2);
        model_prefer(model, v, wall_line(problem, c, SIDE_RIGHT), reach, 2);
        done[c] = true;
    }
}

static void add_bounds(Model *model) {
    const Topology *topology = model->shape->topology;
    const Problem *problem = topology->problem;
    if (isfinite(problem->options.bound.x))
        model_prefer(model, wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT),
                     wall_line(problem, ROOT_CLUSTER, SIDE_LEFT), -(int)problem->options.bound.x,
                     WEIGHT_BOUND);
    for (int p = 0; p < topology->neighbours.count; p++) {
        const Pair pair = topology->neighbours.at[p];
        const Range gaps = gaps_in_row(problem, pair.left, pair.right);
        const int halves =
            shape_half(model->shape, pair.left, X) + shape_half(model->shape, pair.right, X);

        if (gaps.high > 0)
            model_prefer(model, pair.right, pair.left, -halves - gaps.high, WEIGHT_MOST_GAP);
    }
}

Model *model_new(Arena *arena, const Shape *shape) {
    Model *model = NEW(arena, Model, 1);
    *model = (Model){arena,
                     shape,
                     separation_new(arena, shape->line_count),
                     ints_counting(arena, shape->line_count),
                     NEW(arena, int, shape->ports.count),
                     NEW(arena, int, shape->line_count)};
    merge_lanes(model);
    add_columns(model);
    add_rows(model);
    add_edges(model);
    add_flanks(model);
    add_frames(model);
    centre_under_titles(model);
    add_bounds(model);
    sketch_keep_order(arena, shape->topology->problem, X, model->separation, model->variable,
                      PULL_UNIT);
    return model;
}

void model_solve(Model *model) {
    const int *x = separation_solve(model->separation);
    const int origin = x[wall_line(model->shape->topology->problem, ROOT_CLUSTER, SIDE_LEFT)];
    for (int line = 0; line < model->shape->line_count; line++)
        model->x[line] = x[model->variable[line]] - origin;
}
