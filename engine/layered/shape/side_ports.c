#include "layered/shape/side_ports.h"

#include "layered/order/across.h"
#include "layered/rank/self_loops.h"

#include <stdlib.h>

enum {
    ROOMY_LOOP_STEP = 10,  /* between the ends of nested loops, where the side is long enough */
    WIDEST_PORT_STEP = 24, /* between free ports, which keep to the middle of a long side */
};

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
    const Node *node = &shape->topology->problem->nodes[port->node];
    const int extent = (int)(node->size.y / 2 - node->overhang.y);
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

static bool heads_up(const SidePortBuilder *builder, int end) {
    const int fan = builder->shape->plan->fans->of_end[end];
    return fan != NONE && fan_side(fan) == SIDE_TOP;
}

static void add_vertical(SidePortBuilder *builder, int end) {
    const Port *port = shape_port(builder->shape, end);
    PUSH(builder->arena, *pieces_beside(builder, port->node, port->side),
         (Piece){PIECE_VERTICAL, port->line, .edge = port->edge, .node = port->node,
                 .passes = builder->shape->plan->passes[end], .rises = heads_up(builder, end)});
}

/* A label with a line and a piece of its own beside a node. */
static void add_label(SidePortBuilder *builder, Side side, Label label, int passes) {
    label.row = builder->shape->topology->node_row[label.node];
    label.line = builder->shape->line_count++;
    PUSH(builder->arena, builder->shape->labels, label);
    PUSH(builder->arena, *pieces_beside(builder, label.node, side),
         (Piece){PIECE_LABEL, label.line, half(label.size.x), half(label.size.x), label.edge,
                 label.node, passes});
}

/* Adds a self-loop that goes round `depth` others of the `count` on its side. Its two ends move
 * apart if they want nearly the same y. */
static void add_side_loop(SidePortBuilder *builder, int edge, Side side, int depth, int count) {
    const Edge *loop = &builder->problem->edges[edge];
    int y[2] = {wanted_y(builder, 2 * edge + TAIL), wanted_y(builder, 2 * edge + HEAD)};
    if (abs(y[TAIL] - y[HEAD]) < LOOP_STEP) {
        const int reach = port_reach(builder->problem, loop->end[TAIL].node, side);
        const bool is_free = !loop->end[TAIL].sides && !loop->end[HEAD].sides;
        const bool has_corners =
            builder->problem->nodes[loop->end[TAIL].node].outline == OUTLINE_BOX;
        const int least = has_corners ? clamp_int(reach, 1, LOOP_STEP) : LOOP_STEP;
        const int step = is_free ? clamp_int(reach / count, least, ROOMY_LOOP_STEP) : LOOP_STEP;
        y[TAIL] -= step * (depth + 1);
        y[HEAD] += step * (depth + 1);
    }
    const int line = add_own_port(builder, 2 * edge + TAIL, side, y[TAIL])->line;
    Port *head = add_own_port(builder, 2 * edge + HEAD, side, y[HEAD]);
    head->line = line;
    add_vertical(builder, 2 * edge + HEAD);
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

/* How many lines of its row a flat edge passes until it has left the frame at its left end. */
static int lines_behind_frame(const SidePortBuilder *builder, int end) {
    const Topology *topology = builder->shape->topology;
    const End *own = problem_end(builder->problem, end);
    if (own->frame == ROOT_CLUSTER)
        return 0;
    const int *line = topology->rows[topology->node_row[own->node]].at;
    while (*line != own->node)
        line++;
    int count = 0;
    while (line[count] != wall_line(builder->problem, own->frame, SIDE_RIGHT))
        count++;
    return count;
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
                              .y_offset = y + (index == 0 ? -1 : 1) * (LABEL_PAD + half(size.y))},
                      lines_behind_frame(builder, end));
    }
}

static bool share_port(const SidePortBuilder *builder, int a, int b) {
    return wanted_y(builder, a) == wanted_y(builder, b) &&
           heads_up(builder, a) == heads_up(builder, b) &&
           !end_stops_at_frame(builder->problem, a) &&
           problem_end(builder->problem, a)->look == problem_end(builder->problem, b)->look;
}

/* Ports for the ends that name one, and turn up or down beside the node. Those that want the same y
 * but cannot share it spread over their cell. */
static void add_named_ports(SidePortBuilder *builder, IntList ends, Side side) {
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
            PUSH(builder->arena, *(heads_up(builder, end) ? &up : &down), end);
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
        add_vertical(builder, up.at[i]);
    for (int i = down.count - 1; i >= 0; i--)
        add_vertical(builder, down.at[i]);
}

/* The ends that have left a node's two fans by one side, from top to bottom. The outermost of each
 * fan comes nearest to the middle, and so goes round the others. */
static IntList free_ends(const SidePortBuilder *builder, int node, Side side) {
    const PortPlan *plan = builder->shape->plan;
    IntList ends = {0};
    for (int fan = 2 * node; fan <= 2 * node + 1; fan++) {
        const int count = bucket_size(plan->fans->ends, fan);
        const bool from_left = (side == SIDE_RIGHT) == (fan_side(fan) == SIDE_TOP);
        for (int i = 0; i < count; i++) {
            const int end = bucket_items(plan->fans->ends, fan)[from_left ? i : count - 1 - i];
            if (plan->side[end] == (int)side && port_plan_is_sideways(plan, end))
                PUSH(builder->arena, ends, end);
        }
    }
    return ends;
}

/* The ends at a diamond meet its tip, unless they are a pair between the same two nodes. */
static int free_reach(const Problem *problem, int node, Side side, IntList ends) {
    const int reach = port_reach(problem, node, side);
    if (problem->nodes[node].outline != OUTLINE_DIAMOND)
        return reach;
    const bool is_pair = ends.count == 2 && problem_end(problem, ends.at[0] ^ 1)->node ==
                                                problem_end(problem, ends.at[1] ^ 1)->node;
    return is_pair ? min_int(reach, half(port_pitch(problem, ends.at[0]))) : 0;
}

/* Spreads the ports evenly. The verticals that lead up and those that lead down each nest, and the
 * two nests are merged by how far out their edges lead. */
static void add_free_ports(SidePortBuilder *builder, int node, Side side) {
    const PortPlan *plan = builder->shape->plan;
    const IntList ends = free_ends(builder, node, side);
    const int reach = free_reach(builder->problem, node, side, ends);
    const int length = (int)builder->problem->nodes[node].size.y;
    const int step = min_int(min_int(length / max_int(1, ends.count), WIDEST_PORT_STEP),
                             2 * reach / max_int(1, ends.count - 1));
    for (int i = 0; i < ends.count; i++) {
        const int end = ends.at[i];
        add_own_port(builder, end, side, (2 * i - (ends.count - 1)) * step / 2);
        builder->key[end] =
            key_pair(plan->passes[end], side_sign(side) * port_plan_heading(plan, end));
    }
    for (int up = 0, down = ends.count - 1, passes = 0; up <= down;) {
        const bool takes_up = heads_up(builder, ends.at[up]) &&
                              (heads_up(builder, ends.at[down]) ||
                               builder->key[ends.at[up]] <= builder->key[ends.at[down]]);
        add_vertical(builder, ends.at[takes_up ? up++ : down--]);
        Piece *vertical = &LAST(*pieces_beside(builder, node, side));
        vertical->is_free = true;
        vertical->passes = passes = max_int(passes, vertical->passes);
    }
}

static void build_side(SidePortBuilder *builder, int node, Side side) {
    const Topology *topology = builder->shape->topology;
    IntList across = {0}, named = {0}, loops = {0};
    int labelled_loop = NONE;
    FOR_BUCKET (end, builder->ends_at, SIDE_COUNT * node + (int)side) {
        const bool is_loop = topology->loop_side[end / 2] != NONE;
        if (topology->across[end / 2])
            PUSH(builder->arena, across, end);
        else if (!is_loop && problem_end(builder->problem, end)->sides)
            PUSH(builder->arena, named, end);
        else if (is_loop && edge_has_labels(&builder->problem->edges[end / 2]))
            labelled_loop = end / 2;
        else if (is_loop && end % 2 == TAIL)
            PUSH(builder->arena, loops, end / 2);
    }
    const int loop_count = loops.count + (labelled_loop != NONE);
    for (int i = 0; i < loops.count; i++)
        add_side_loop(builder, loops.at[i], side, i, loop_count);
    add_named_ports(builder, named, side);
    add_free_ports(builder, node, side);
    if (labelled_loop != NONE)
        add_side_loop(builder, labelled_loop, side, loops.count, loop_count);
    for (int i = 0; i < across.count && side == SIDE_RIGHT; i++)
        add_across(builder, across.at[i], i, across.count);
    const Size xlabel = builder->problem->nodes[node].xlabel;
    if (side == SIDE_LEFT && !size_is_empty(xlabel))
        add_label(
            builder, side,
            (Label){NONE, LABEL_EXTRA, xlabel, .node = node,
                    .y_offset = min_int(0, half(xlabel.y) - shape_half(builder->shape, node, Y))},
            0);
}

Pieces *side_ports_build(Arena *arena, Shape *shape) {
    const Problem *problem = shape->topology->problem;
    const int end_count = 2 * problem->edge_count;
    int *side = CLONE(arena, int, shape->plan->side, end_count);
    for (int end = 0; end < end_count; end++)
        if (side[end] != NONE)
            side[end] += SIDE_COUNT * problem_end(problem, end)->node;
    SidePortBuilder builder = {
        arena,
        shape,
        problem,
        buckets_by_key(arena, SIDE_COUNT * problem->node_count, side, end_count),
        NEW(arena, int64_t, end_count),
        NEW(arena, Pieces, 2 * problem->node_count)};
    for (int v = 0; v < problem->node_count; v++) {
        build_side(&builder, v, SIDE_LEFT);
        build_side(&builder, v, SIDE_RIGHT);
    }
    return builder.beside;
}
