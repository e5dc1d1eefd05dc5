#include "shape/flanks.h"

#include "prepare/loops.h"
#include "topology/across.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    Shape *shape;
    const Problem *problem;
    Buckets ends_at;
    int64_t *key;   /* by edge end */
    Pieces *beside; /* by 2 * node, plus 1 on the right: from the box outward */
} Flanks;

int port_add(Arena *arena, Shape *shape, int node, Side side) {
    PUSH(arena, shape->ports, (Port){.node = node, .side = side, .line = shape->line_count++});
    return shape->ports.count - 1;
}

void port_attach(Shape *shape, int port, int end) {
    Port *at = &shape->ports.at[port];
    const Size arrow = problem_end(shape->topology->problem, end)->arrow;
    if (at->edge_count++ == 0)
        at->edge = end / 2;
    at->arrow = xy(fmax(at->arrow.x, arrow.x), fmax(at->arrow.y, arrow.y));
    shape->port_of_end[end] = port;
}

static int wanted_y(const Flanks *flanks, int end) {
    return (int)lround(box_centre(problem_end(flanks->problem, end)->area).y);
}

static void move_port(const Shape *shape, Port *port, int offset) {
    const int extent = (int)(shape->topology->problem->nodes[port->node].size.y / 2);
    port->offset = clamp_int(offset, -extent, extent);
}

static Port *add_own_port(Flanks *flanks, int end, Side side, int offset) {
    const int port =
        port_add(flanks->arena, flanks->shape, problem_end(flanks->problem, end)->node, side);
    port_attach(flanks->shape, port, end);
    move_port(flanks->shape, &flanks->shape->ports.at[port], offset);
    return &flanks->shape->ports.at[port];
}

static Pieces *pieces_beside(const Flanks *flanks, int node, Side side) {
    return &flanks->beside[2 * node + (side == SIDE_RIGHT)];
}

static void add_lane(Flanks *flanks, const Port *port) {
    PUSH(flanks->arena, *pieces_beside(flanks, port->node, port->side),
         (Piece){PIECE_LANE, port->line, .edge = port->edge, .node = port->node});
}

/* A label with a line and a piece of its own beside a node. */
static void add_label(Flanks *flanks, Side side, Label label) {
    label.row = flanks->shape->topology->node_row[label.node];
    label.line = flanks->shape->line_count++;
    PUSH(flanks->arena, flanks->shape->labels, label);
    PUSH(flanks->arena, *pieces_beside(flanks, label.node, side),
         (Piece){PIECE_LABEL, label.line, half(label.size.x), half(label.size.x), label.edge,
                 label.node});
}

/* The `nesting`-th ear on its side. An end without a port keeps clear of the other. */
static void add_ear(Flanks *flanks, int edge, Side side, int nesting) {
    const Edge *loop = &flanks->problem->edges[edge];
    int y[2] = {wanted_y(flanks, 2 * edge + TAIL), wanted_y(flanks, 2 * edge + HEAD)};
    if (abs(y[TAIL] - y[HEAD]) < LOOP_STEP) {
        y[TAIL] -= LOOP_STEP * (nesting + 1);
        y[HEAD] += LOOP_STEP * (nesting + 1);
    }
    const int line = add_own_port(flanks, 2 * edge + TAIL, side, y[TAIL])->line;
    Port *head = add_own_port(flanks, 2 * edge + HEAD, side, y[HEAD]);
    head->line = line;
    add_lane(flanks, head);
    const Size size = loop->label[LABEL_MIDDLE];
    if (size_is_empty(size))
        return;
    Pieces *pieces = pieces_beside(flanks, head->node, side);
    Piece *lane = &pieces->at[pieces->count - 1];
    *(side == SIDE_LEFT ? &lane->left : &lane->right) = LABEL_PAD + 2 * half(size.x);
    PUSH(flanks->arena, flanks->shape->labels,
         (Label){edge, LABEL_MIDDLE, size, flanks->shape->topology->node_row[head->node], line,
                 side_sign(side) * (LABEL_PAD + half(size.x)), head->node,
                 (y[TAIL] + y[HEAD]) / 2});
}

/* The `index`-th of `count` edges that run straight across from the right side of its node. The
 * first has its labels above it, and the second below. */
static void add_across(Flanks *flanks, int end, int index, int count) {
    static const LabelKind FROM_TAIL[] = {LABEL_TAIL, LABEL_MIDDLE, LABEL_EXTRA, LABEL_HEAD};
    const int y = (2 * index - (count - 1)) * ACROSS_STEP / 2;
    const int node = problem_end(flanks->problem, end)->node;
    add_own_port(flanks, end, SIDE_RIGHT, y)->line = node;
    add_own_port(flanks, end ^ 1, SIDE_LEFT, y)->line = problem_end(flanks->problem, end ^ 1)->node;
    for (int i = 0; i < LABEL_KINDS; i++) {
        const LabelKind kind = FROM_TAIL[end % 2 == TAIL ? i : LABEL_KINDS - 1 - i];
        const Size size = flanks->problem->edges[end / 2].label[kind];
        if (!size_is_empty(size))
            add_label(flanks, SIDE_RIGHT,
                      (Label){end / 2, kind, size, .node = node,
                              .y_offset = y + (index == 0 ? -1 : 1) * (LABEL_PAD + half(size.y))});
    }
}

static bool heads_up(const Flanks *flanks, int end) {
    const Topology *topology = flanks->shape->topology;
    return topology->links.at[link_at_end(topology, end)].below[end % 2];
}

static bool share_port(const Flanks *flanks, int a, int b) {
    return wanted_y(flanks, a) == wanted_y(flanks, b) &&
           heads_up(flanks, a) == heads_up(flanks, b) &&
           problem_end(flanks->problem, a)->look == problem_end(flanks->problem, b)->look;
}

/* Ports for the ends that turn up or down beside the node. Those that want the same y but cannot
 * share it spread over their cell. */
static void add_turning_ports(Flanks *flanks, IntList ends, Side side) {
    Shape *shape = flanks->shape;
    for (int i = 0; i < ends.count; i++)
        flanks->key[ends.at[i]] =
            key_pair(2 * wanted_y(flanks, ends.at[i]) + !heads_up(flanks, ends.at[i]),
                     problem_end(flanks->problem, ends.at[i])->look);
    sort_by_key(flanks->arena, ends.at, ends.count, flanks->key);
    IntList up = {0}, down = {0};
    for (int i = 0, first_port = shape->ports.count; i < ends.count; i++) {
        const int end = ends.at[i], y = wanted_y(flanks, end);
        if (i > 0 && share_port(flanks, ends.at[i - 1], end)) {
            port_attach(shape, shape->ports.count - 1, end);
        } else {
            add_own_port(flanks, end, side, y);
            PUSH(flanks->arena, *(heads_up(flanks, end) ? &up : &down), shape->ports.count - 1);
        }
        if (i + 1 < ends.count && wanted_y(flanks, ends.at[i + 1]) == y)
            continue;
        const int count = shape->ports.count - first_port;
        const int cell = (int)box_size(problem_end(flanks->problem, end)->area).y;
        const int step = cell > 0 ? min_int(ACROSS_STEP, cell / count) : LOOP_STEP;
        for (int k = 0; k < count; k++, first_port++)
            move_port(shape, &shape->ports.at[first_port], y + (2 * k - (count - 1)) * step / 2);
    }
    for (int i = 0; i < up.count; i++)
        add_lane(flanks, &shape->ports.at[up.at[i]]);
    for (int i = down.count - 1; i >= 0; i--)
        add_lane(flanks, &shape->ports.at[down.at[i]]);
}

static void build_flank(Flanks *flanks, int node, Side side) {
    const Topology *topology = flanks->shape->topology;
    IntList across = {0}, turning = {0};
    int ears = 0, labelled_ear = NONE;
    FOR_BUCKET (end, flanks->ends_at, SIDE_COUNT * node + (int)side) {
        if (topology->across[end / 2])
            PUSH(flanks->arena, across, end);
        else if (topology->ear_side[end / 2] == NONE)
            PUSH(flanks->arena, turning, end);
        else if (edge_has_labels(&flanks->problem->edges[end / 2]))
            labelled_ear = end / 2;
        else if (end % 2 == TAIL)
            add_ear(flanks, end / 2, side, ears++);
    }
    add_turning_ports(flanks, turning, side);
    if (labelled_ear != NONE)
        add_ear(flanks, labelled_ear, side, ears);
    for (int i = 0; i < across.count && side == SIDE_RIGHT; i++)
        add_across(flanks, across.at[i], i, across.count);
    const Size xlabel = flanks->problem->nodes[node].xlabel;
    if (side == SIDE_LEFT && !size_is_empty(xlabel))
        add_label(
            flanks, side,
            (Label){NONE, LABEL_EXTRA, xlabel, .node = node,
                    .y_offset = min_int(0, half(xlabel.y) - shape_half(flanks->shape, node, Y))});
}

static void add_pieces(const Flanks *flanks, Pieces *row, int line) {
    const Shape *shape = flanks->shape;
    if (!line_is_node(flanks->problem, line)) {
        PUSH(flanks->arena, *row,
             (Piece){line_is_wall(flanks->problem, line) ? PIECE_WALL : PIECE_LANE, line,
                     .edge = shape->topology->lane_edge.at[line], .node = NONE});
        return;
    }
    const Pieces left = *pieces_beside(flanks, line, SIDE_LEFT);
    const Pieces right = *pieces_beside(flanks, line, SIDE_RIGHT);
    for (int i = left.count - 1; i >= 0; i--)
        PUSH(flanks->arena, *row, left.at[i]);
    PUSH(flanks->arena, *row,
         (Piece){PIECE_BOX, line, shape_half(shape, line, X), shape_half(shape, line, X), NONE,
                 line});
    for (int i = 0; i < right.count; i++)
        PUSH(flanks->arena, *row, right.at[i]);
}

void flanks_build(Arena *arena, Shape *shape, Buckets ends_at) {
    const Topology *topology = shape->topology;
    const Problem *problem = topology->problem;
    Flanks flanks = {arena,
                     shape,
                     problem,
                     ends_at,
                     NEW(arena, int64_t, 2 * problem->edge_count),
                     NEW(arena, Pieces, 2 * problem->node_count)};
    for (int v = 0; v < problem->node_count; v++) {
        build_flank(&flanks, v, SIDE_LEFT);
        build_flank(&flanks, v, SIDE_RIGHT);
    }
    for (int row = 0; row < topology->row_count; row++)
        for (int i = 0; i < topology->rows[row].count; i++)
            add_pieces(&flanks, &shape->rows[row], topology->rows[row].at[i]);
}
