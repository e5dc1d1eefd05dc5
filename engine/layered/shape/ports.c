#include "layered/shape/ports.h"

#include <stdlib.h>

enum {
    LEAST_PITCH = 9,      /* in points, between the ports in and next to a named one */
    CELL_MARGIN = 12,     /* that a port keeps from the next cell, if its own is wide enough */
    FRAME_PORT_PITCH = 8, /* more than `edgesep` between the edges that stop at one frame */
    MOST_HOPS = 200,      /* of a point each, to both sides in turn, past named ports */
};

/* How strongly an end asks for the middle of its side, to run straight on from there. */
typedef enum {
    CLAIM_NONE,
    CLAIM_LINK,  /* its first link leads to a place below or above the node */
    CLAIM_EDGE,  /* and the edge's other node is in line with this one */
    CLAIM_SPINE, /* it is on the spine, or runs beside it to the same node */
    CLAIM_RIGID, /* the user wants the edge straight */
} MiddleClaim;

typedef struct {
    Arena *arena;
    Shape *shape;
    const Problem *problem;
    int64_t *key; /* by edge end */
    int *group;   /* by edge end: the first end of those that share its port */
} PortBuilder;

/* The ends on one side of a node, in the order of where they lead. */
typedef struct {
    int node;
    Side side;
    int *ends, count;
    int reach;      /* of free ports, from the middle */
    int spine_node; /* to which the spine leads from here, or NONE */
} NodeSide;

/* Joins the ends for which `kind` gives the same nonzero key. */
static void group_by(PortBuilder *builder, const NodeSide *side, int64_t (*kind)(const End *)) {
    int *ends = CLONE(builder->arena, int, side->ends, side->count);
    for (int i = 0; i < side->count; i++)
        builder->key[ends[i]] = kind(problem_end(builder->problem, ends[i]));
    sort_by_key(builder->arena, ends, side->count, builder->key);
    for (int i = 1; i < side->count; i++)
        if (builder->key[ends[i]] != 0 && builder->key[ends[i]] == builder->key[ends[i - 1]])
            set_join(builder->group, ends[i - 1], ends[i]);
}

/* The key of an end that must share a port, because it names one or a trunk; else 0. An edge that
 * stops at a frame has a place of its own there, unless it names a trunk. */
static int64_t by_demand(const End *end) {
    if (end->sides && end->frame == ROOT_CLUSTER)
        return key_pair(end->look + 1, (int)lround(box_centre(end->area).x));
    return end->trunk;
}

/* The key of any other end, which may share a port with those that look the same. */
static int64_t by_look(const End *end) {
    return by_demand(end) || end->frame != ROOT_CLUSTER ? 0 : end->look + 1;
}

/* The side without the ends whose edges would vanish in its trunk: each runs to the same other
 * trunk as an earlier one that looks the same. */
static NodeSide without_parallels(PortBuilder *builder, NodeSide side) {
    const PortPlan *plan = builder->shape->plan;
    int *ends = CLONE(builder->arena, int, side.ends, side.count);
    const int count = side.count;
    for (int i = 0; i < count; i++)
        builder->key[ends[i]] =
            key_pair(plan->fans->of_end[ends[i] ^ 1], problem_end(builder->problem, ends[i])->look);
    sort_by_key(builder->arena, ends, count, builder->key);
    side.ends = NEW(builder->arena, int, count);
    side.count = 0;
    for (int i = 0; i < count; i++) {
        if (i == 0 || builder->key[ends[i]] != builder->key[ends[i - 1]] ||
            !plan->has_trunk[plan->fans->of_end[ends[i] ^ 1]])
            side.ends[side.count++] = ends[i];
    }
    return side;
}

/* The same as by_demand, but without the trunks that only ask for all that looks alike. */
static int64_t by_name(const End *end) {
    return end->sides || end->trunk != end->look ? by_demand(end) : 0;
}

static void form_trunks(PortBuilder *builder, const NodeSide *side, int fan) {
    if (side->count < 2)
        return;
    const PortPlan *plan = builder->shape->plan;
    const bool may_part = !plan->has_trunk[fan] && fan_is_entangled(plan->fans, fan) &&
                          !builder->problem->edges[side->ends[0] / 2].flows;
    group_by(builder, side, may_part ? by_name : by_demand);
    if (!plan->has_trunk[fan])
        return;
    const NodeSide branches = without_parallels(builder, *side);
    group_by(builder, &branches, by_look);
}

static MiddleClaim claim_to_middle(const PortBuilder *builder, const NodeSide *side, int end) {
    const PortPlan *plan = builder->shape->plan;
    const Link *link = end_link(builder->shape->topology, end);
    if (link->rigid)
        return CLAIM_RIGID;
    const int other = problem_end(builder->problem, end ^ 1)->node;
    if (other == side->spine_node)
        return CLAIM_SPINE;
    if (link_turns_back(link) || 2 * abs(port_plan_heading(plan, end)) > side->reach)
        return CLAIM_NONE;
    return plan->x[other] == plan->x[side->node] ? CLAIM_EDGE : CLAIM_LINK;
}

/* Such edges run side by side, and should read as a pair. */
static bool leads_to_one_node(const PortBuilder *builder, const NodeSide *side) {
    for (int i = 1; i < side->count; i++)
        if (problem_end(builder->problem, side->ends[i] ^ 1)->node !=
            problem_end(builder->problem, side->ends[0] ^ 1)->node)
            return false;
    return true;
}

/* Pushes the ports from `first` on apart to the least `bundlesep`, or as far as the side allows. */
static void keep_apart(PortBuilder *builder, const NodeSide *side, int first) {
    Port *ports = &builder->shape->ports.at[first];
    const int last = builder->shape->ports.count - first - 1;
    const int gap =
        min_int(builder->problem->options.tightest.bundle, 2 * side->reach / max_int(1, last));
    for (int i = 1; i <= last; i++)
        ports[i].offset = max_int(ports[i].offset, ports[i - 1].offset + gap);
    for (int i = 0; i <= last; i++)
        ports[i].offset = min_int(ports[i].offset, side->reach - (last - i) * gap);
}

/* Spreads the ports from `first` on evenly, with those that run straight on in the middle. */
static void spread(PortBuilder *builder, const NodeSide *side, int first) {
    Shape *shape = builder->shape;
    const int count = shape->ports.count - first;
    MiddleClaim best = CLAIM_NONE;
    Range claimants = {0, count - 1};
    for (int i = 0; i < side->count; i++) {
        const MiddleClaim claim = claim_to_middle(builder, side, side->ends[i]);
        const int port = shape->port_of_end[side->ends[i]] - first;
        if (claim > best)
            claimants = (Range){port, port};
        else if (claim == best && claim != CLAIM_NONE)
            claimants = (Range){min_int(claimants.low, port), max_int(claimants.high, port)};
        best = claim > best ? claim : best;
    }
    double middle = (claimants.low + claimants.high) / 2.0;
    double pitch =
        fmin(builder->problem->nodes[side->node].size.x / count,
             min_int(side->reach, port_comfort(builder->problem, side->node, side->side)) /
                 fmax(0.5, fmax(middle, count - 1 - middle)));
    int least = 0;
    for (int p = first + 1; p < shape->ports.count; p++)
        least = max_int(least, ports_pitch(&shape->ports.at[p - 1], &shape->ports.at[p]));
    if (leads_to_one_node(builder, side))
        pitch = fmin(pitch, max_int(least, ROOMY_GAP));
    const double fitting = side->reach / fmax(0.5, fmax(middle, count - 1 - middle));
    if (best >= CLAIM_SPINE && (best == CLAIM_RIGID || 4 * fitting >= 3 * least)) {
        pitch = fmax(pitch, fmin(least, fitting));
    } else if (pitch < least) {
        pitch = fmin(least, 2.0 * side->reach / max_int(1, count - 1));
        const double slack = side->reach / fmax(pitch, 0.01);
        middle = fmax(count - 1 - slack, fmin(middle, slack));
    }
    for (int i = 0; i < count; i++) {
        shape->ports.at[first + i].offset =
            clamp_int((int)((i - middle) * pitch), -side->reach, side->reach);
        shape->ports.at[first + i].range = (Range){-side->reach, side->reach};
    }
}

/* Moves the ports that the input names into their cells; several in one cell keep their order. */
static void honour_areas(PortBuilder *builder, const NodeSide *side) {
    Shape *shape = builder->shape;
    const Node *node = &builder->problem->nodes[side->node];
    const int extent = (int)(node->size.x / 2 - node->overhang.x);
    IntList ends = {0};
    for (int i = 0; i < side->count; i++) {
        const int end = side->ends[i];
        if (problem_end(builder->problem, end)->sides && set_find(builder->group, end) == end) {
            builder->key[end] = lround(box_centre(problem_end(builder->problem, end)->area).x);
            PUSH(builder->arena, ends, end);
        }
    }
    sort_by_key(builder->arena, ends.at, ends.count, builder->key);
    for (int first = 0, count = 1; first < ends.count; first += count, count = 1) {
        while (first + count < ends.count &&
               builder->key[ends.at[first + count]] == builder->key[ends.at[first]])
            count++;
        const int centre = clamp_int((int)builder->key[ends.at[first]], -extent, extent);
        const int cell = (int)box_size(problem_end(builder->problem, ends.at[first])->area).x;
        const bool is_exact = problem_end(builder->problem, ends.at[first])->exact;
        const int reach = max_int(is_exact ? 0 : cell / 2 - min_int(cell / 4, CELL_MARGIN),
                                  (count - 1) * LEAST_PITCH / 2);
        const int pitch = count == 1 ? 0 : min_int(LEAST_PITCH + 1, 2 * reach / (count - 1));
        for (int i = 0; i < count; i++) {
            Port *port = &shape->ports.at[shape->port_of_end[ends.at[first + i]]];
            port->range =
                (Range){max_int(centre - reach, -extent), min_int(centre + reach, extent)};
            port->offset = clamp_int(centre + (2 * i - (count - 1)) * pitch / 2, port->range.low,
                                     port->range.high);
        }
    }
}

static bool is_taken(const Shape *shape, int first, int own, int offset, int gap) {
    for (int p = first; p < shape->ports.count; p++)
        if (p != own && abs(shape->ports.at[p].offset - offset) < gap)
            return true;
    return false;
}

/* A free port that a named one has landed on takes the nearest free place, best on its side. */
static void evade_named_ports(PortBuilder *builder, const NodeSide *side, int first) {
    Shape *shape = builder->shape;
    /* The second lap reaches the ports that come before the first named one. */
    for (int i = 0, named = NONE; i < 2 * side->count; i++) {
        const int end = side->ends[i % side->count], p = shape->port_of_end[end];
        named = problem_end(builder->problem, end)->sides ? p : named;
        if (named == NONE || named == p)
            continue;
        Port *port = &shape->ports.at[p];
        for (int hop = 0; hop < MOST_HOPS; hop++) {
            /* The hops alternate between the two directions, first away from the named port. */
            const int direction = hop % 2 == (p > named) ? 1 : -1;
            const int offset = port->offset + direction * (hop + 1) / 2;
            const int gap = hop == 0 ? LEAST_PITCH / 2 : min_int(LEAST_PITCH - 2, side->reach);
            if (abs(offset) <= side->reach && !is_taken(shape, first, p, offset, gap)) {
                port->offset = offset;
                break;
            }
        }
    }
}

/* A tiny node has no room to keep its ports apart, but at least a loop stays open. */
static void open_loops(PortBuilder *builder, const NodeSide *side, int first) {
    Port *ports = builder->shape->ports.at;
    for (int i = 0; i < side->count; i++) {
        const int own = builder->shape->port_of_end[side->ends[i]];
        const int twin = builder->shape->port_of_end[side->ends[i] ^ 1];
        if (twin < first || twin == own || ports[twin].offset != ports[own].offset)
            continue;
        const int offset = ports[own].offset += ports[own].offset > -side->reach ? -1 : 1;
        ports[own].range = range_union(ports[own].range, (Range){offset, offset});
    }
}

static void add_ports(PortBuilder *builder, const NodeSide *side) {
    Shape *shape = builder->shape;
    for (int i = 0; i < side->count; i++) {
        int *port = &shape->port_of_end[set_find(builder->group, side->ends[i])];
        if (*port == NONE)
            *port = port_add(builder->arena, shape, side->node, side->side);
        port_attach(shape, *port, side->ends[i]);
    }
}

static void add_visible_ports(PortBuilder *builder, const NodeSide *side) {
    const int first = builder->shape->ports.count;
    add_ports(builder, side);
    for (int i = 1; i + 1 < side->count; i++) {
        Port *port = &builder->shape->ports.at[builder->shape->port_of_end[side->ends[i]]];
        port->pitch = max_int(port->pitch, port_pitch_amid(builder->problem, side->ends[i]));
    }
    spread(builder, side, first);
    keep_apart(builder, side, first);
    honour_areas(builder, side);
    evade_named_ports(builder, side, first);
    open_loops(builder, side, first);
}

/* Gives ends that stop at a frame their ports in a line from `offset` on, to the left if `step` is
 * negative. Returns the last offset. */
static int add_hidden_ports(PortBuilder *builder, NodeSide side, int offset, int step) {
    Shape *shape = builder->shape;
    const int first = shape->ports.count;
    add_ports(builder, &side);
    for (int i = 0; i < shape->ports.count - first; i++) {
        Port *port = &shape->ports.at[step > 0 ? first + i : shape->ports.count - 1 - i];
        port->offset = offset += step;
        port->range = (Range){min_int(offset, -side.reach), max_int(offset, side.reach)};
    }
    return offset;
}

static bool is_hidden(const PortBuilder *builder, int end) {
    const End *own = problem_end(builder->problem, end);
    return own->frame != ROOT_CLUSTER && !own->trunk;
}

/* The visible ends have the side to themselves, but for hidden ones between them. The other hidden
 * ends follow on the left and right. Returns the offsets that those take. */
static Range build_side(PortBuilder *builder, NodeSide side) {
    const Shape *shape = builder->shape;
    NodeSide left = side, visible = side, right = side;
    left.count = right.count = 0;
    while (left.count < side.count && is_hidden(builder, side.ends[left.count]))
        left.count++;
    while (left.count + right.count < side.count &&
           is_hidden(builder, side.ends[side.count - 1 - right.count]))
        right.count++;
    visible.ends += left.count;
    visible.count -= left.count + right.count;
    right.ends += side.count - right.count;

    const int first = shape->ports.count;
    const int step = FRAME_PORT_PITCH + builder->problem->options.spacing.edge;
    Range used = {(left.count + 1) * step / 2, 0};
    if (visible.count > 0) {
        add_visible_ports(builder, &visible);
        used = (Range){INT32_MAX, INT32_MIN};
    }
    for (int p = first; p < shape->ports.count; p++)
        used = range_union(used, (Range){shape->ports.at[p].offset, shape->ports.at[p].offset});
    const int low = add_hidden_ports(builder, left, used.low, -step);
    return (Range){low,
                   visible.count > 0 ? add_hidden_ports(builder, right, used.high, step) : -low};
}

/* The ends of a fan that keep to its own side, in input order if the node asks for that. */
static NodeSide side_of_fan(const PortBuilder *builder, int fan) {
    const PortPlan *plan = builder->shape->plan;
    const Node *node = &builder->problem->nodes[fan / 2];
    NodeSide side = {fan / 2,
                     fan_side(fan),
                     NEW(builder->arena, int, bucket_size(plan->fans->ends, fan)),
                     0,
                     port_reach(builder->problem, fan / 2, fan_side(fan)),
                     NONE};
    bool keeps_input_order = true;
    FOR_BUCKET (end, plan->fans->ends, fan) {
        if (plan->side[end] != (int)side.side)
            continue;
        side.ends[side.count++] = end;
        builder->key[end] = end;
        if (builder->shape->topology->brief->on_spine[end / 2])
            side.spine_node = problem_end(builder->problem, end ^ 1)->node;
        keeps_input_order &= node->ordered[end % 2];
    }
    if (keeps_input_order)
        sort_by_key(builder->arena, side.ends, side.count, builder->key);
    if (side.count == 1 && node->outline == OUTLINE_DIAMOND)
        side.reach = 0;
    return side;
}

Range *ports_build(Arena *arena, Shape *shape) {
    const Problem *problem = shape->topology->problem;
    PortBuilder builder = {arena, shape, problem, NEW(arena, int64_t, 2 * problem->edge_count),
                           ints_counting(arena, 2 * problem->edge_count)};
    Range *extent = NEW(arena, Range, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        extent[v] = (Range){-shape_half(shape, v, X), shape_half(shape, v, X)};
        for (int fan = 2 * v; fan <= 2 * v + 1; fan++) {
            const NodeSide side = side_of_fan(&builder, fan);
            form_trunks(&builder, &side, fan);
            if (side.count > 0)
                extent[v] = range_union(extent[v], build_side(&builder, side));
        }
    }
    return extent;
}
