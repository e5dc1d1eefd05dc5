#include "layered/shape/side_ports.h"

#include "layered/order/across.h"
#include "layered/rank/self_loops.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    Shape *shape;
    const Problem *problem;
    Buckets ends_at;
    int64_t *key;   /* by edge end */
    Pieces *beside; /* by 2 * node, plus 1 on the right: from the box outward */
} SidePortBuilder;

static int wanted_y(const SidePortBuilder *builder, int end) {
    return (int)lround(box_centre(problem_end(builder->problem, end)->area).y);
}

static void move_port(const Shape *shape, Port *port, int offset) {
    const int extent = (int)(shape->topology->problem->nodes[port->node].size.y / 2);
    port->offset = clamp_int(offset, -extent, extent);
}

static Port *add_own_port(SidePortBuilder *builder, int end, Side side, int offset) {
    const int port =
        port_add(builder->arena, builder->shape, problem_end(builder->problem, end)->node, side);
    port_attach(builder->shape, port, end);
    move_port(builder->shape, &builder->shape->ports.at[port], offset);
    return &builder->shape->ports.at[port];
}

static Pieces *pieces_beside(const SidePortBuilder *builder, int node, Side side) {
    return &builder->beside[2 * node + (side == SIDE_RIGHT)];
}

static void add_vertical(SidePortBuilder *builder, const Port *port) {
    PUSH(builder->arena, *pieces_beside(builder, port->node, port->side),
         (Piece){PIECE_VERTICAL, port->line, .edge = port->edge, .node = port->node});
}

/* A label with a line and a piece of its own beside a node. */
static void add_label(SidePortBuilder *builder, Side side, Label label) {
    label.row = builder->shape->topology->node_row[label.node];
    label.line = builder->shape->line_count++;
    PUSH(builder->arena, builder->shape->labels, label);
    PUSH(builder->arena, *pieces_beside(builder, label.node, side),
         (Piece){PIECE_LABEL, label.line, half(label.size.x), half(label.size.x), label.edge,
                 label.node});
}

/* Adds a self-loop that goes round `depth` others on its side. Its two ends move apart if they want
 * nearly the same y. */
static void add_side_loop(SidePortBuilder *builder, int edge, Side side, int depth) {
    const Edge *loop = &builder->problem->edges[edge];
    int y[2] = {wanted_y(builder, 2 * edge + TAIL), wanted_y(builder, 2 * edge + HEAD)};
    if (abs(y[TAIL] - y[HEAD]) < LOOP_STEP) {
        y[TAIL] -= LOOP_STEP * (depth + 1);
        y[HEAD] += LOOP_STEP * (depth + 1);
    }
    const int line = add_own_port(builder, 2 * edge + TAIL, side, y[TAIL])->line;
    Port *head = add_own_port(builder, 2 * edge + HEAD, side, y[HEAD]);
    head->line = line;
    add_vertical(builder, head);
    const Size size = loop->label[LABEL_MIDDLE];
    if (size_is_empty(size))
        return;
    Pieces *pieces = pieces_beside(builder, head->node, side);
    Piece *vertical = &pieces->at[pieces->count - 1];
    *(side == SIDE_LEFT ? &vertical->left : &vertical->right) = LABEL_PAD + 2 * half(size.x);
    PUSH(builder->arena, builder->shape->labels,
         (Label){edge, LABEL_MIDDLE, size, builder->shape->topology->node_row[head->node], line,
                 side_sign(side) * (LABEL_PAD + half(size.x)), head->node,
                 (y[TAIL] + y[HEAD]) / 2});
}

/* The `index`-th of `count` edges that run straight across from the right side of its node. The
 * first has its labels above it, and the second below. */
static void add_across(SidePortBuilder *builder, int end, int index, int count) {
    static const LabelKind FROM_TAIL[] = {LABEL_TAIL, LABEL_MIDDLE, LABEL_EXTRA, LABEL_HEAD};
    const int y = (2 * index - (count - 1)) * ACROSS_STEP / 2;
    const int node = problem_end(builder->problem, end)->node;
    add_own_port(builder, end, SIDE_RIGHT, y)->line = node;
    add_own_port(builder, end ^ 1, SIDE_LEFT, y)->line =
        problem_end(builder->problem, end ^ 1)->node;
    for (int i = 0; i < LABEL_KINDS; i++) {
        const LabelKind kind = FROM_TAIL[end % 2 == TAIL ? i : LABEL_KINDS - 1 - i];
        const Size size = builder->problem->edges[end / 2].label[kind];
        if (!size_is_empty(size))
            add_label(builder, SIDE_RIGHT,
                      (Label){end / 2, kind, size, .node = node,
                              .y_offset = y + (index == 0 ? -1 : 1) * (LABEL_PAD + half(size.y))});
    }
}

static bool heads_up(const SidePortBuilder *builder, int end) {
    const Topology *topology = builder->shape->topology;
    return topology->links.at[link_at_end(topology, end)].below[end % 2];
}

static bool share_port(const SidePortBuilder *builder, int a, int b) {
    return wanted_y(builder, a) == wanted_y(builder, b) &&
           heads_up(builder, a) == heads_up(builder, b) &&
           problem_end(builder->problem, a)->look == problem_end(builder->problem, b)->look;
}

/* Ports for the ends that turn up or down beside the node. Those that want the same y but cannot
 * share it spread over their cell. */
static void add_turning_ports(SidePortBuilder *builder, IntList ends, Side side) {
    Shape *shape = builder->shape;
    for (int i = 0; i < ends.count; i++)
        builder->key[ends.at[i]] =
            key_pair(2 * wanted_y(builder, ends.at[i]) + !heads_up(builder, ends.at[i]),
                     problem_end(builder->problem, ends.at[i])->look);
    sort_by_key(builder->arena, ends.at, ends.count, builder->key);
    IntList up = {0}, down = {0};
    for (int i = 0, first_port = shape->ports.count; i < ends.count; i++) {
        const int end = ends.at[i], y = wanted_y(builder, end);
        if (i > 0 && share_port(builder, ends.at[i - 1], end)) {
            port_attach(shape, shape->ports.count - 1, end);
        } else {
            add_own_port(builder, end, side, y);
            PUSH(builder->arena, *(heads_up(builder, end) ? &up : &down), shape->ports.count - 1);
        }
        if (i + 1 < ends.count && wanted_y(builder, ends.at[i + 1]) == y)
            continue;
        const int count = shape->ports.count - first_port;
        const int cell = (int)box_size(problem_end(builder->problem, end)->area).y;
        const int step = cell > 0 ? min_int(ACROSS_STEP, cell / count) : LOOP_STEP;
        for (int k = 0; k < count; k++, first_port++)
            move_port(shape, &shape->ports.at[first_port], y + (2 * k - (count - 1)) * step / 2);
    }
    for (int i = 0; i < up.count; i++)
        add_vertical(builder, &shape->ports.at[up.at[i]]);
    for (int i = down.count - 1; i >= 0; i--)
        add_vertical(builder, &shape->ports.at[down.at[i]]);
}

static void build_side(SidePortBuilder *builder, int node, Side side) {
    const Topology *topology = builder->shape->topology;
    IntList across = {0}, turning = {0};
    int loop_count = 0, labelled_loop = NONE;
    FOR_BUCKET (end, builder->ends_at, SIDE_COUNT * node + (int)side) {
        if (topology->across[end / 2])
            PUSH(builder->arena, across, end);
        else if (topology->loop_side[end / 2] == NONE)
            PUSH(builder->arena, turning, end);
        else if (edge_has_labels(&builder->problem->edges[end / 2]))
            labelled_loop = end / 2;
        else if (end % 2 == TAIL)
            add_side_loop(builder, end / 2, side, loop_count++);
    }
    add_turning_ports(builder, turning, side);
    if (labelled_loop != NONE)
        add_side_loop(builder, labelled_loop, side, loop_count);
    for (int i = 0; i < across.count && side == SIDE_RIGHT; i++)
        add_across(builder, across.at[i], i, across.count);
    const Size xlabel = builder->problem->nodes[node].xlabel;
    if (side == SIDE_LEFT && !size_is_empty(xlabel))
        add_label(
            builder, side,
            (Label){NONE, LABEL_EXTRA, xlabel, .node = node,
                    .y_offset = min_int(0, half(xlabel.y) - shape_half(builder->shape, node, Y))});
}

static void add_pieces(const SidePortBuilder *builder, Pieces *row, int line) {
    const Shape *shape = builder->shape;
    if (!line_is_node(builder->problem, line)) {
        PUSH(builder->arena, *row,
             (Piece){line_is_wall(builder->problem, line) ? PIECE_WALL : PIECE_VERTICAL, line,
                     .edge = shape->topology->vertical_edge.at[line], .node = NONE});
        return;
    }
    const Pieces left = *pieces_beside(builder, line, SIDE_LEFT);
    const Pieces right = *pieces_beside(builder, line, SIDE_RIGHT);
    for (int i = left.count - 1; i >= 0; i--)
        PUSH(builder->arena, *row, left.at[i]);
    PUSH(builder->arena, *row,
         (Piece){PIECE_BOX, line, shape_half(shape, line, X), shape_half(shape, line, X), NONE,
                 line});
    for (int i = 0; i < right.count; i++)
        PUSH(builder->arena, *row, right.at[i]);
}

void side_ports_build(Arena *arena, Shape *shape, Buckets ends_at) {
    const Topology *topology = shape->topology;
    const Problem *problem = topology->problem;
    SidePortBuilder builder = {arena,
                               shape,
                               problem,
                               ends_at,
                               NEW(arena, int64_t, 2 * problem->edge_count),
                               NEW(arena, Pieces, 2 * problem->node_count)};
    for (int v = 0; v < problem->node_count; v++) {
        build_side(&builder, v, SIDE_LEFT);
        build_side(&builder, v, SIDE_RIGHT);
    }
    for (int row = 0; row < topology->row_count; row++)
        for (int i = 0; i < topology->rows[row].count; i++)
            add_pieces(&builder, &shape->rows[row], topology->rows[row].at[i]);
}
