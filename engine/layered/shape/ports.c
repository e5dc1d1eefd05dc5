#include "layered/shape/ports.h"

#include <stdlib.h>

enum { LEAST_PITCH = 9 }; /* in points, between ports that have the room */

/* How strongly an end asks for the middle of its side, to run straight on from there. */
typedef enum {
    CLAIM_NONE,
    CLAIM_LINK,  /* its first link stays in the node's column */
    CLAIM_EDGE,  /* so does the edge's other node */
    CLAIM_RIGID, /* the user wants the edge straight */
} MiddleClaim;

typedef struct {
    Arena *arena;
    Shape *shape;
    const Problem *problem;
    int *place[2]; /* of each line among the pieces of its first row, and of its last */
    int64_t *key;  /* by edge end */
    int *group;    /* by edge end: the first end of those that share its port */
} PortBuilder;

/* The ends on one side of a node, in the order of where they lead. */
typedef struct {
    int node;
    Side side;
    int *ends, count;
    int reach; /* of free ports, from the middle */
} NodeSide;

int ports_pitch(const Port *a, const Port *b) {
    return max_int(LEAST_PITCH - 1, whole((a->arrow.x + b->arrow.x) / 2) + 1);
}

static void index_pieces(PortBuilder *builder) {
    const Shape *shape = builder->shape;
    for (int i = 0; i < 2; i++)
        builder->place[i] = ints_filled(builder->arena, shape->line_count, NONE);
    for (int row = 0; row < shape->topology->row_count; row++) {
        for (int i = 0; i < shape->rows[row].count; i++) {
            const int line = shape->rows[row].at[i].line;
            builder->place[1][line] = i;
            if (builder->place[0][line] == NONE)
                builder->place[0][line] = i;
        }
    }
}

static const Link *link_of(const PortBuilder *builder, int end) {
    return &builder->shape->topology->links.at[link_at_end(builder->shape->topology, end)];
}

/* Links that turn back lie closest to the node, so they take the outer ports, nested. */
static int64_t order_key(const PortBuilder *builder, int end) {
    enum { TURNING = 1 << 29 }; /* beyond any place in a row */
    const Link *link = link_of(builder, end);
    const int near = end % 2, far = 1 - near;
    const End *far_end = problem_end(builder->problem, end ^ 1);
    int line = link->line[far], tie = 0;
    if (line_is_node(builder->problem, line)) {
        const int port = builder->shape->port_of_end[end ^ 1];
        if (port != NONE && side_axis(builder->shape->ports.at[port].side) == X)
            line = builder->shape->ports.at[port].line;
        tie = (int)box_centre(far_end->area).x;
    }
    const int place = builder->place[!link->below[far]][line];
    if (link->below[far] != link->below[near])
        return key_pair(place, tie);
    const int own = builder->place[!link->below[near]][link->line[near]];
    if (place == own)
        return key_pair(2 * TURNING, end);
    return key_pair((place < own ? -TURNING : TURNING) - place, place < own ? end : -end);
}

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

/* The key of an end that must share a port, because it names one or a trunk; else 0. */
static int64_t by_demand(const End *end) {
    if (end->sides)
        return key_pair(end->look + 1, (int)lround(box_centre(end->area).x));
    return end->trunk;
}

/* The key of any other end, which may share a port with those that look the same. */
static int64_t by_look(const End *end) { return by_demand(end) ? 0 : end->look + 1; }

/* Whether the side is too short, if each port needs `least` points, or the width of its arrowhead
 * and `air` if that is more. */
static bool is_crowded(const PortBuilder *builder, const NodeSide *side, int least, int air) {
    int needed = 0, widest = 0;
    for (int i = 0; i < side->count; i++) {
        const int pitch =
            max_int(least, whole(problem_end(builder->problem, side->ends[i])->arrow.x) + air);
        needed += set_find(builder->group, side->ends[i]) == side->ends[i] ? pitch : 0;
        widest = max_int(widest, pitch);
    }
    return needed - widest > 2 * side->reach;
}

/* Where the side is too short, neighbours that look alike share a trunk; failing that, all do.
 * That makes edges cross, so the ports first close up as far as they can. */
static void form_trunks(PortBuilder *builder, const NodeSide *side) {
    if (side->count < 2)
        return;
    group_by(builder, side, by_demand);
    if (!is_crowded(builder, side, LEAST_PITCH, 2))
        return;
    for (int i = 1; i < side->count; i++) {
        const int64_t look = by_look(problem_end(builder->problem, side->ends[i]));
        if (look != 0 && look == by_look(problem_end(builder->problem, side->ends[i - 1])) &&
            side->ends[i] / 2 != side->ends[i - 1] / 2)
            set_join(builder->group, side->ends[i - 1], side->ends[i]);
    }
    if (is_crowded(builder, side, builder->problem->options.spacing.bundle, 1))
        group_by(builder, side, by_look);
}

static MiddleClaim claim_to_middle(const PortBuilder *builder, int end) {
    const Link *link = link_of(builder, end);
    const int *x = builder->shape->columns->rough_x, own = x[link->line[end % 2]];
    if (link->rigid)
        return CLAIM_RIGID;
    if (link->below[TAIL] == link->below[HEAD] || x[link->line[1 - end % 2]] != own)
        return CLAIM_NONE;
    return x[problem_end(builder->problem, end ^ 1)->node] == own ? CLAIM_EDGE : CLAIM_LINK;
}

/* Spreads the ports from `first` on evenly, with those that run straight on in the middle. */
static void spread(PortBuilder *builder, const NodeSide *side, int first) {
    Shape *shape = builder->shape;
    const int count = shape->ports.count - first;
    MiddleClaim best = CLAIM_NONE;
    Range claimants = {0, count - 1};
    for (int i = 0; i < side->count; i++) {
        const MiddleClaim claim = claim_to_middle(builder, side->ends[i]);
        const int port = shape->port_of_end[side->ends[i]] - first;
        if (claim > best)
            claimants = (Range){port, port};
        else if (claim == best && claim != CLAIM_NONE)
            claimants = (Range){min_int(claimants.low, port), max_int(claimants.high, port)};
        best = claim > best ? claim : best;
    }
    double middle = (claimants.low + claimants.high) / 2.0;
    double pitch = fmin(builder->problem->nodes[side->node].size.x / count,
                        side->reach / fmax(0.5, fmax(middle, count - 1 - middle)));
    int least = LEAST_PITCH;
    for (int p = first + 1; p < shape->ports.count; p++)
        least = max_int(least, ports_pitch(&shape->ports.at[p - 1], &shape->ports.at[p]));
    if (pitch < least && best != CLAIM_RIGID) {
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
    const int extent = (int)(builder->problem->nodes[side->node].size.x / 2);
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
        const int reach = max_int(cell / 2 - 3, (count - 1) * LEAST_PITCH / 2);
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
        for (int hop = 0; hop < 4 * LEAST_PITCH; hop++) {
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
        if (twin >= first && twin != own && ports[twin].offset == ports[own].offset)
            ports[own].offset += ports[own].offset > -side->reach ? -1 : 1;
    }
}

static void build_side(PortBuilder *builder, NodeSide side) {
    Shape *shape = builder->shape;
    bool keeps_input_order = true;
    for (int i = 0; i < side.count; i++) {
        builder->key[side.ends[i]] = order_key(builder, side.ends[i]);
        keeps_input_order &= builder->problem->nodes[side.node].ordered[side.ends[i] % 2];
    }
    if (!keeps_input_order)
        sort_by_key(builder->arena, side.ends, side.count, builder->key);
    form_trunks(builder, &side);
    const int first = shape->ports.count;
    for (int i = 0; i < side.count; i++) {
        int *port = &shape->port_of_end[set_find(builder->group, side.ends[i])];
        if (*port == NONE)
            *port = port_add(builder->arena, shape, side.node, side.side);
        port_attach(shape, *port, side.ends[i]);
    }
    spread(builder, &side, first);
    honour_areas(builder, &side);
    evade_named_ports(builder, &side, first);
    open_loops(builder, &side, first);
}

void ports_build(Arena *arena, Shape *shape, Buckets ends_at) {
    const Problem *problem = shape->topology->problem;
    PortBuilder builder = {arena, shape, problem,
                           .key = NEW(arena, int64_t, 2 * problem->edge_count),
                           .group = ints_counting(arena, 2 * problem->edge_count)};
    index_pieces(&builder);
    for (int b = 0; b < SIDE_COUNT * problem->node_count; b++) {
        const int node = b / SIDE_COUNT, count = bucket_size(ends_at, b);
        const Side side = (Side)(b % SIDE_COUNT);
        if (side_axis(side) != Y || count == 0)
            continue;
        const bool at_tip = count == 1 && problem->nodes[node].outline == OUTLINE_DIAMOND;
        const int reach =
            at_tip ? 0 : outline_reach(problem, node, (int)(problem->nodes[node].size.x / 2));
        build_side(&builder, (NodeSide){node, side, bucket_items(ends_at, b), count, reach});
    }
}
