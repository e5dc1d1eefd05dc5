#include "layered/coordinates/x_program.h"

#include "layered/coordinates/gaps.h"
#include "model/quality.h"
#include "prepare/sketch.h"

enum { MIXED = -2 }; /* a vertical has different neighbours in different rows */

void x_program_prefer(XProgram *program, int a, int b, int gap, int64_t weight) {
    if (program->variable[a] != program->variable[b])
        separation_prefer(program->separation, program->variable[a], program->variable[b], gap,
                          weight);
}

void x_program_pull(XProgram *program, int a, int b, int offset, int64_t weight) {
    if (program->variable[a] != program->variable[b])
        separation_pull(program->separation, program->variable[a], program->variable[b], offset,
                        weight);
}

static void require(XProgram *program, int a, int b, int gap) {
    if (program->variable[a] != program->variable[b])
        separation_require(program->separation, program->variable[a], program->variable[b], gap);
}

/* For each line, the trunk that it may merge into: it is a bare vertical straight off that
 * trunk. */
static int *find_trunk_verticals(Arena *arena, const Shape *shape) {
    const Topology *topology = shape->topology;
    const Problem *problem = topology->problem;
    int *trunk = ints_filled(arena, shape->line_count, NONE);
    for (int end = 0; end < 2 * problem->edge_count && problem->options.lines == LINES_ORTHOGONAL;
         end++) {
        if (shape->trunk[end / 2] == NONE || shape->trunk[end / 2] != shape->port_of_end[end])
            continue;
        const Link *link = &topology->links.at[link_at_end(topology, end)];
        const int vertical = link->line[1 - end % 2];
        if (!line_is_node(problem, vertical) && link->below[TAIL] != link->below[HEAD] &&
            !edge_has_labels(&problem->edges[end / 2]) && problem->options.mode != MODE_ARGUMENT)
            trunk[vertical] = shape->trunk[end / 2];
    }
    return trunk;
}

static void note_neighbour(int *known, int line) {
    *known = *known == NONE || *known == line ? line : MIXED;
}

/* The vertical of a trunk that a piece is, or that a vertical beside a node leads on to; else NONE.
 */
static int trunk_vertical_of(const XProgram *program, const int *trunk, const Piece *piece) {
    const Shape *shape = program->shape;
    int line = piece->line;
    for (int end = 2 * piece->edge; piece->kind == PIECE_VERTICAL && end <= 2 * piece->edge + 1;
         end++)
        if (port_plan_is_sideways(shape->plan, end) && shape_port(shape, end)->line == piece->line)
            line = end_far_line(shape->topology, end);
    return trunk[line] == NONE ? NONE : set_find(program->variable, line);
}

/* Whether a piece is the side exit of a short edge, which leads straight into the trunk that the
 * vertical beside it belongs to. */
static bool is_last_tooth(const XProgram *program, const int *trunk, const Piece *piece,
                          const Piece *beside) {
    const Shape *shape = program->shape;
    if (piece->kind != PIECE_VERTICAL || !piece->is_free || beside->node != NONE ||
        trunk[beside->line] == NONE)
        return false;
    const int end = 2 * piece->edge + (shape_port(shape, 2 * piece->edge)->line != piece->line);
    return line_is_node(shape->topology->problem, end_far_line(shape->topology, end)) &&
           shape->port_of_end[end ^ 1] == trunk[beside->line];
}

/* By line: the sides of nodes from which an edge comes straight to it. The comb of a wrapped fan
 * has teeth on both sides, and nobody misreads those, so they do not count. */
static unsigned *find_teeth(Arena *arena, const Shape *shape) {
    unsigned *teeth = NEW(arena, unsigned, shape->line_count);
    for (int end = 0; end < 2 * shape->topology->problem->edge_count; end++) {
        if (!port_plan_is_sideways(shape->plan, end) || leads_into_comb(shape->topology, end / 2))
            continue;
        const Port *port = shape_port(shape, end);
        teeth[port->line] |= side_bit(port->side);
        teeth[end_far_line(shape->topology, end)] |= side_bit(port->side);
    }
    return teeth;
}

/* Branches that met a vertical from both sides would read as a link between their nodes, so such
 * lines stay apart. Returns whether the two have become one. */
static bool merge(XProgram *program, unsigned *teeth, int a, int b) {
    const unsigned both =
        teeth[set_find(program->variable, a)] | teeth[set_find(program->variable, b)];
    if (both == (side_bit(SIDE_LEFT) | side_bit(SIDE_RIGHT)) || !set_join(program->variable, a, b))
        return false;
    teeth[set_find(program->variable, a)] = both;
    return true;
}

/* An edge that branches off a trunk into the side of a node needs no vertical of its own there. */
static void merge_side_verticals(XProgram *program, const int *trunk, unsigned *teeth) {
    const Shape *shape = program->shape;
    for (int row = 0; row < shape->topology->row_count; row++) {
        int branch = NONE; /* the node of the last branch in the verticals merged so far */
        for (int i = 1; i < shape->rows[row].count; i++) {
            const Piece *right = &shape->rows[row].at[i], *left = right - 1;
            const int vertical = trunk_vertical_of(program, trunk, left);
            branch = left->node != NONE ? left->node : branch;
            const bool are_one =
                (vertical != NONE && vertical == trunk_vertical_of(program, trunk, right)) ||
                is_last_tooth(program, trunk, left, right) ||
                is_last_tooth(program, trunk, right, left);
            if (!are_one || (branch != NONE && branch == right->node)) {
                branch = NONE;
                continue;
            }
            if (vertical != NONE)
                merge(program, teeth, vertical, left->line);
            merge(program, teeth, left->line, right->line);
        }
    }
}

/* A vertical merges into another of its trunk that runs right beside it all the way. */
static void merge_verticals(XProgram *program) {
    const Shape *shape = program->shape;
    const int *trunk = find_trunk_verticals(program->arena, shape);
    unsigned *teeth = find_teeth(program->arena, shape);
    /* By 2 * line: its right neighbour; and after that, its left one. */
    int *beside = ints_filled(program->arena, 2 * shape->line_count, NONE);
    for (int row = 0; row < shape->topology->row_count; row++) {
        for (int i = 1; i < shape->rows[row].count; i++) {
            const int left = shape->rows[row].at[i - 1].line, right = shape->rows[row].at[i].line;
            note_neighbour(&beside[2 * left], right);
            note_neighbour(&beside[2 * right + 1], left);
        }
    }
    /* A vertical merges into one of its two neighbours only, since those may part further on. */
    for (int line = 0; line < shape->line_count; line++)
        for (int i = 2 * line; i < 2 * line + 2 && trunk[line] != NONE; i++)
            if (beside[i] >= 0 && trunk[beside[i]] == trunk[line] &&
                merge(program, teeth, line, beside[i]))
                break;
    merge_side_verticals(program, trunk, teeth);
    for (int line = 0; line < shape->line_count; line++)
        program->variable[line] = set_find(program->variable, line);
}

/* The strip of x that the boxes of one column take. */
typedef struct {
    int first, reach; /* a node in it, or NONE; half its width */
    Range sketched;   /* the x that its nodes cover in a tidy sketch */
} ColumnStrip;

static void add_to_strip(XProgram *program, ColumnStrip *strip, int v) {
    const Problem *problem = program->shape->topology->problem;
    const Node *node = &problem->nodes[v];
    strip->first = strip->first == NONE ? v : strip->first;
    program->variable[v] = strip->first;
    strip->reach = max_int(strip->reach, shape_half(program->shape, v, X));
    if (problem->options.sketched && problem->options.tidy_sketch && node->placed)
        strip->sketched =
            range_union(strip->sketched, (Range){(int)(node->place.x - node->placed_size.x / 2),
                                                 (int)(node->place.x + node->placed_size.x / 2)});
}

/* Columns are strips that never overlap, unless they did in the sketch. Boxes side by side keep
 * their own, wider gap. */
static void add_columns(XProgram *program) {
    const Problem *problem = program->shape->topology->problem;
    const Columns *columns = program->shape->columns;
    ColumnStrip *strips = NEW(program->arena, ColumnStrip, columns->count);
    int widest = 0;
    for (int column = 0; column < columns->count; column++)
        strips[column] = (ColumnStrip){NONE, 0, {INT32_MAX, INT32_MIN}};
    for (int v = 0; v < problem->node_count; v++) {
        if (columns->of_node[v] != NONE)
            add_to_strip(program, &strips[columns->of_node[v]], v);
        widest = max_int(widest, shape_half(program->shape, v, X));
    }
    const int node_gap = problem->options.spacing.node;
    const ColumnStrip *left = NULL;
    for (const ColumnStrip *strip = strips; strip < strips + columns->count; strip++) {
        if (strip->first == NONE)
            continue;
        if (left && left->sketched.high > strip->sketched.low)
            require(program, left->first, strip->first, 1);
        else if (left && problem->options.column_width == COLUMNS_EQUAL)
            require(program, left->first, strip->first, node_gap + 2 * widest);
        else if (left)
            require(program, left->first, strip->first,
                    min_int(node_gap, STRIP_GAP) + left->reach + strip->reach);
        left = strip;
    }
}

/* The last requirement made on each line's right, which the next row often repeats. */
typedef struct {
    int line, gap;
} LastGap;

static void keep_apart(XProgram *program, LastGap *last, const Piece *left, const Piece *right,
                       int gap) {
    const LastGap now = {right->line, left->right + gap + right->left};
    if (last[left->line].line != now.line || last[left->line].gap < now.gap)
        require(program, left->line, now.line, now.gap);
    last[left->line] = now;
}

static void add_rows(XProgram *program) {
    const Shape *shape = program->shape;
    LastGap *last = NEW(program->arena, LastGap, shape->line_count);
    for (int row = 0; row < shape->topology->row_count; row++) {
        const Piece *box = NULL;
        int since_box = 0; /* the room that the gaps from there on add up to */
        for (int i = 1; i < shape->rows[row].count; i++) {
            const Piece *piece = &shape->rows[row].at[i];
            const Piece *left[2];
            int gap = 0;
            for (int k = gap_neighbours(piece, left) - 1; k >= 0; k--) {
                gap = gap_between(shape, left[k], piece);
                keep_apart(program, last, left[k], piece, gap);
            }
            since_box = left[0] == piece - 1 ? since_box + gap : 0;
            if (piece->kind != PIECE_BOX)
                continue;
            const int node_gap =
                box ? gaps_in_row(shape->topology->problem, box->node, piece->node).low : 0;
            if (since_box < node_gap)
                keep_apart(program, last, box, piece, node_gap);
            box = piece;
            since_box = 0;
        }
    }
}

/* The first edge end at a port. */
static const End *end_at(const Shape *shape, const Port *port) {
    const int tail = 2 * port->edge + TAIL;
    return problem_end(shape->topology->problem, shape_port(shape, tail) == port ? tail : tail ^ 1);
}

/* Whether an edge has one end at a field, among others of a fan. Its nodes can then be in line only
 * if the other end misses the middle of its side. */
static bool comes_from_field(const Shape *shape, int edge) {
    for (int end = 2 * edge; end <= 2 * edge + 1; end++)
        if (problem_end(shape->topology->problem, end)->sides &&
            !problem_end(shape->topology->problem, end ^ 1)->sides &&
            fan_degree(shape->plan->fans, end) > 1)
            return true;
    return false;
}

/* What it costs to move a port off its place, beyond the pull of its own edges. */
static int firmness(const Shape *shape, const Port *port, int port_count) {
    const Problem *problem = shape->topology->problem;
    if (end_at(shape, port)->frame != ROOT_CLUSTER)
        return X_PORT_AMONG_OTHERS;
    if (port->edge_count == 1 && !end_at(shape, port)->sides && comes_from_field(shape, port->edge))
        return X_PORT_AMONG_OTHERS;
    if (port->on_spine || port->edge_count > 1)
        return X_PORT_IN_MIDDLE;
    if (port_count > 1)
        return X_PORT_AMONG_OTHERS;
    return problem->nodes[port->node].outline <= OUTLINE_ROUNDED_BOX ? X_PORT_ALONE
                                                                     : X_PORT_IN_MIDDLE;
}

/* A port holds its place against the pull of its own edges. */
static void add_ports(XProgram *program, int side, const int64_t *line_weight) {
    const Shape *shape = program->shape;
    const Problem *problem = shape->topology->problem;
    const Port *previous = NULL;
    FOR_BUCKET (p, shape->ports_at, side) {
        const Port *port = &shape->ports.at[p];
        require(program, port->node, port->line, port->range.low);
        require(program, port->line, port->node, -port->range.high);
        x_program_pull(program, port->node, port->line, port->offset,
                       line_weight[port->line] +
                           firmness(shape, port, bucket_size(shape->ports_at, side)));
        if (!end_at(shape, port)->sides && end_at(shape, port)->frame == ROOT_CLUSTER) {
            const int comfort = port_comfort(problem, port->node, port->side);
            x_program_prefer(program, port->node, port->line, min_int(port->offset, -comfort),
                             X_PORT_AT_RIM);
            x_program_prefer(program, port->line, port->node, min_int(-port->offset, -comfort),
                             X_PORT_AT_RIM);
        }
        if (previous) {
            const int room = port->offset - previous->offset;
            require(program, previous->line, port->line,
                    min_int(room, problem->options.tightest.bundle));
            x_program_prefer(program, previous->line, port->line,
                             min_int(room, ports_pitch(previous, port)), X_PORT_PITCH);
        }
        previous = port;
    }
}

/* Of the two links of a vertical, the one that no side exit could mend should be the straight one.
 */
static int64_t link_weight(const Shape *shape, int l) {
    const Topology *topology = shape->topology;
    const Link *link = &shape->links[l];
    const Edge *edge = &topology->problem->edges[link->edge];
    int64_t weight = link->rigid ? WEIGHT_STRAIGHT : quality_pull(topology->brief, link->edge);
    for (int end = 2 * link->edge; end <= 2 * link->edge + 1; end++) {
        if (l != link_at_end(topology, end))
            continue;
        weight += shape->plan->is_held[end] ? X_STRAIGHT_LINK : 0;
        weight += size_is_empty(edge->label[end % 2]) ? 0 : X_END_LABEL;
        weight += end_is_outermost(shape->plan->fans, end) || shape_port(shape, end)->edge_count > 1
                      ? 0
                      : X_INNER_END;
        if (side_axis(shape_port(shape, end)->side) == X)
            weight += X_SIDE_LINK;
    }
    return weight;
}

/* The length of a slanted line grows ever faster with its step aside, up to the rate of that step.
 * Terms that set in one after another follow that curve, and so draw a node toward the mean of its
 * neighbours. */
static void pull_slanted(XProgram *program, const Link *link, int64_t weight, int step) {
    static const int ONSET_PERCENT[] = {0, 20, 60, 160}; /* of the way from one node to the next */
    for (int i = 0; i < 2 * COUNT_OF(ONSET_PERCENT); i++)
        x_program_prefer(program, link->line[i % 2], link->line[1 - i % 2],
                         -step * ONSET_PERCENT[i / 2] / 100, weight / COUNT_OF(ONSET_PERCENT) + 1);
}

static const Link *links_to_pull(Arena *arena, const Shape *shape) {
    const Problem *problem = shape->topology->problem;
    if (problem->options.lines == LINES_ORTHOGONAL)
        return shape->links;
    Link *links = CLONE(arena, Link, shape->links, shape->topology->links.count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const End *own = problem_end(problem, end);
        if (link_at_end(shape->topology, end) != NONE && !own->sides && own->frame == ROOT_CLUSTER)
            links[link_at_end(shape->topology, end)].line[end % 2] = own->node;
    }
    return links;
}

static void add_edges(XProgram *program) {
    const Shape *shape = program->shape;
    const Topology *topology = shape->topology;
    const Problem *problem = topology->problem;
    const int step = quality_step(problem);
    int64_t *line_weight = NEW(program->arena, int64_t, shape->line_count);
    for (int l = 0; l < topology->links.count; l++) {
        const Link *link = &program->links[l];
        const int64_t weight = link_weight(shape, l);
        if (problem->options.lines == LINES_ORTHOGONAL)
            x_program_pull(program, link->line[TAIL], link->line[HEAD], 0, weight);
        else
            pull_slanted(program, link, weight, step);
        line_weight[link->line[TAIL]] += weight;
        line_weight[link->line[HEAD]] += weight;
    }
    for (int e = 0; e < problem->edge_count; e++)
        if (link_at_end(topology, 2 * e) == NONE ||
            (topology->brief->on_spine[e] && comes_from_field(shape, e)))
            x_program_pull(program, problem->edges[e].end[TAIL].node,
                           problem->edges[e].end[HEAD].node, 0,
                           problem->edges[e].straight && problem->edges[e].invisible
                               ? WEIGHT_STRAIGHT
                               : quality_pull(topology->brief, e));
    for (int e = 0; e < problem->edge_count; e++)
        if (topology->brief->at_nest[2 * e + TAIL] && topology->brief->at_nest[2 * e + HEAD])
            x_program_pull(program, problem->edges[e].end[TAIL].node,
                           problem->edges[e].end[HEAD].node, 0, X_NESTS_IN_LINE);
    for (int v = 0; v < problem->node_count; v++)
        if (topology->stacked_on[v] != NONE)
            x_program_pull(program, topology->stacked_on[v], v, 0, COLUMN_STACK);
    for (int side = 0; side < SIDE_COUNT * problem->node_count; side++)
        if (side_axis((Side)(side % SIDE_COUNT)) == Y)
            add_ports(program, side, line_weight);
}

/* What stands beside a node stays near it. */
static void add_side_pieces(XProgram *program) {
    const Shape *shape = program->shape;
    for (int row = 0; row < shape->topology->row_count; row++) {
        for (int i = 0; i < shape->rows[row].count; i++) {
            const Piece *piece = &shape->rows[row].at[i];
            if (piece->node != NONE && piece->kind != PIECE_BOX &&
                row == shape->topology->node_row[piece->node])
                x_program_pull(program, piece->node, piece->line, 0,
                               piece->kind == PIECE_VERTICAL
                                   ? quality_pull(shape->topology->brief, piece->edge)
                                   : X_SIDE_LABEL);
        }
    }
}

/* Strict columns have settled the page's width already. */
static void add_frames(XProgram *program) {
    const Problem *problem = program->shape->topology->problem;
    const int page_weight =
        1 +
        (problem_has_strict_columns(problem) ? 0 : X_PAGE_PER_TEN_NODES * problem->node_count / 10);
    for (int c = 0; c < problem->cluster_count; c++) {
        const Cluster *cluster = &problem->clusters[c];
        const int left = wall_line(problem, c, SIDE_LEFT);
        const int right = wall_line(problem, c, SIDE_RIGHT);
        x_program_pull(program, left, right, 0, c == ROOT_CLUSTER ? page_weight : X_FRAME);
        if (side_axis(cluster->title_side) == Y && !size_is_empty(cluster->title))
            require(program, left, right, 2 * (half(cluster->title.x) + FRAME_GAP));
    }
}

static void add_bounds(XProgram *program) {
    const Topology *topology = program->shape->topology;
    const Problem *problem = topology->problem;
    if (isfinite(problem->options.bound.x))
        x_program_prefer(program, wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT),
                         wall_line(problem, ROOT_CLUSTER, SIDE_LEFT),
                         -(int)problem->options.bound.x, WEIGHT_BOUND);
    for (int p = 0; p < topology->neighbours.count; p++) {
        const Pair pair = topology->neighbours.at[p];
        const Range gaps = gaps_in_row(problem, pair.left, pair.right);
        const int halves =
            shape_half(program->shape, pair.left, X) + shape_half(program->shape, pair.right, X);

        if (gaps.high > 0)
            x_program_prefer(program, pair.right, pair.left, -halves - gaps.high, WEIGHT_MOST_GAP);
    }
}

XProgram *x_program_new(Arena *arena, const Shape *shape) {
    XProgram *program = NEW(arena, XProgram, 1);
    *program = (XProgram){arena,
                          shape,
                          links_to_pull(arena, shape),
                          separation_new(arena, shape->line_count),
                          ints_counting(arena, shape->line_count),
                          NEW(arena, int, shape->line_count)};
    merge_verticals(program);
    add_columns(program);
    add_rows(program);
    add_edges(program);
    add_side_pieces(program);
    add_frames(program);
    add_bounds(program);
    sketch_keep_order(arena, shape->topology->problem, X, program->separation, program->variable,
                      X_SKETCH);
    return program;
}

void x_program_solve(XProgram *program) {
    const int *x = separation_solve(program->separation);
    const int origin = x[wall_line(program->shape->topology->problem, ROOT_CLUSTER, SIDE_LEFT)];
    for (int line = 0; line < program->shape->line_count; line++)
        program->x[line] = x[program->variable[line]] - origin;
}
