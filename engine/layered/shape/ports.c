#include "layered/shape/ports.h"

#include <stdlib.h>

enum { LEAST_PITCH = 9 };

typedef struct {
    Arena *arena;
    Shape *shape;
    const Problem *problem;
    int *place[2]; /* of each line among the pieces of its first row, and of its last */
    int64_t *key;  /* by edge end */
    int *group;    /* by edge end: the first end of those that share its port */
} Porter;

/* The ends on one side of a node, in the order of where they lead. */
typedef struct {
    int node;
    Side side;
    int *ends, count;
    int reach; /* of free ports, from the middle */
} Face;

int ports_pitch(const Port *a, const Port *b) {
    return max_int(LEAST_PITCH - 1, whole((a->arrow.x + b->arrow.x) / 2) + 1);
}

static void index_pieces(Porter *porter) {
    const Shape *shape = porter->shape;
    for (int i = 0; i < 2; i++)
        porter->place[i] = ints_filled(porter->arena, shape->line_count, NONE);
    for (int row = 0; row < shape->topology->row_count; row++) {
        for (int i = 0; i < shape->rows[row].count; i++) {
            const int line = shape->rows[row].at[i].line;
            porter->place[1][line] = i;
            if (porter->place[0][line] == NONE)
                porter->place[0][line] = i;
        }
    }
}

static const Link *link_of(const Porter *porter, int end) {
    return &porter->shape->topology->links.at[link_at_end(porter->shape->topology, end)];
}

/* Links that turn back lie closest to the node, so they take the outer ports, nested. */
static int64_t order_key(const Porter *porter, int end) {
    enum { TURNING = 1 << 29 };
    const Link *link = link_of(porter, end);
    const int near = end % 2, far = 1 - near;
    const End *far_end = problem_end(porter->problem, end ^ 1);
    int line = link->line[far], tie = 0;
    if (line_is_node(porter->problem, line)) {
        const int port = porter->shape->port_of_end[end ^ 1];
        if (port != NONE && side_axis(porter->shape->ports.at[port].side) == X)
            line = porter->shape->ports.at[port].line;
        tie = (int)box_centre(far_end->area).x;
    }
    const int place = porter->place[!link->below[far]][line];
    if (link->below[far] != link->below[near])
        return key_pair(place, tie);
    const int own = porter->place[!link->below[near]][link->line[near]];
    if (place == own)
        return key_pair(2 * TURNING, end);
    return key_pair((place < own ? -TURNING : TURNING) - place, place < own ? end : -end);
}

/* Joins the ends for which `kind` gives the same nonzero key. */
static void group_by(Porter *porter, const Face *face, int64_t (*kind)(const End *)) {
    int *ends = CLONE(porter->arena, int, face->ends, face->count);
    for (int i = 0; i < face->count; i++)
        porter->key[ends[i]] = kind(problem_end(porter->problem, ends[i]));
    sort_by_key(porter->arena, ends, face->count, porter->key);
    for (int i = 1; i < face->count; i++)
        if (porter->key[ends[i]] != 0 && porter->key[ends[i]] == porter->key[ends[i - 1]])
            set_join(porter->group, ends[i - 1], ends[i]);
}

static int64_t by_demand(const End *end) {
    if (end->sides)
        return key_pair(end->look + 1, (int)lround(box_centre(end->area).x));
    return end->trunk;
}

static int64_t by_look(const End *end) { return by_demand(end) ? 0 : end->look + 1; }

/* Each port needs `least` points, or its arrowhead and `air`. */
static bool is_crowded(const Porter *porter, const Face *face, int least, int air) {
    int needed = 0, widest = 0;
    for (int i = 0; i < face->count; i++) {
        const int pitch =
            max_int(least, whole(problem_end(porter->problem, face->ends[i])->arrow.x) + air);
        needed += set_find(porter->group, face->ends[i]) == face->ends[i] ? pitch : 0;
        widest = max_int(widest, pitch);
    }
    return needed - widest > 2 * face->reach;
}

/* Where the side is too short, neighbours that look alike share a trunk; failing that, all do.
 * That makes edges cross, so the ports first close up as far as they can. */
static void form_trunks(Porter *porter, const Face *face) {
    if (face->count < 2)
        return;
    group_by(porter, face, by_demand);
    if (!is_crowded(porter, face, LEAST_PITCH, 2))
        return;
    for (int i = 1; i < face->count; i++) {
        const int64_t look = by_look(problem_end(porter->problem, face->ends[i]));
        if (look != 0 && look == by_look(problem_end(porter->problem, face->ends[i - 1])) &&
            face->ends[i] / 2 != face->ends[i - 1] / 2)
            set_join(porter->group, face->ends[i - 1], face->ends[i]);
    }
    if (is_crowded(porter, face, porter->problem->options.spacing.bundle, 1))
        group_by(porter, face, by_look);
}

/* How strongly an end asks for the middle of its side, to run straight on from there. */
static int claim_to_middle(const Porter *porter, int end) {
    const Link *link = link_of(porter, end);
    const int *x = porter->shape->columns->rough_x, own = x[link->line[end % 2]];
    if (link->rigid)
        return 3;
    if (link->below[TAIL] == link->below[HEAD] || x[link->line[1 - end % 2]] != own)
        return 0;
    return x[problem_end(porter->problem, end ^ 1)->node] == own ? 2 : 1;
}

/* Spreads the ports from `first` on evenly, with those that run straight on in the middle. */
static void spread(Porter *porter, const Face *face, int first) {
    Shape *shape = porter->shape;
    const int count = shape->ports.count - first;
    int best = 0;
    Range claimants = {0, count - 1};
    for (int i = 0; i < face->count; i++) {
        const int claim = claim_to_middle(porter, face->ends[i]);
        const int port = shape->port_of_end[face->ends[i]] - first;
        if (claim > best)
            claimants = (Range){port, port};
        else if (claim == best && claim > 0)
            claimants = (Range){min_int(claimants.low, port), max_int(claimants.high, port)};
        best = max_int(best, claim);
    }
    double middle = (claimants.low + claimants.high) / 2.0;
    double pitch = fmin(porter->problem->nodes[face->node].size.x / count,
                        face->reach / fmax(0.5, fmax(middle, count - 1 - middle)));
    int least = LEAST_PITCH;
    for (int p = first + 1; p < shape->ports.count; p++)
        least = max_int(least, ports_pitch(&shape->ports.at[p - 1], &shape->ports.at[p]));
    if (pitch < least && best < 3) {
        pitch = fmin(least, 2.0 * face->reach / max_int(1, count - 1));
        const double slack = face->reach / fmax(pitch, 0.01);
        middle = fmax(count - 1 - slack, fmin(middle, slack));
    }
    for (int i = 0; i < count; i++) {
        shape->ports.at[first + i].offset =
            clamp_int((int)((i - middle) * pitch), -face->reach, face->reach);
        shape->ports.at[first + i].range = (Range){-face->reach, face->reach};
    }
}

/* Moves the ports that the input names into their cells; several in one cell keep their order. */
static void honour_areas(Porter *porter, const Face *face) {
    Shape *shape = porter->shape;
    const int extent = (int)(porter->problem->nodes[face->node].size.x / 2);
    IntList ends = {0};
    for (int i = 0; i < face->count; i++) {
        const int end = face->ends[i];
        if (problem_end(porter->problem, end)->sides && set_find(porter->group, end) == end) {
            porter->key[end] = lround(box_centre(problem_end(porter->problem, end)->area).x);
            PUSH(porter->arena, ends, end);
        }
    }
    sort_by_key(porter->arena, ends.at, ends.count, porter->key);
    for (int first = 0, count = 1; first < ends.count; first += count, count = 1) {
        while (first + count < ends.count &&
               porter->key[ends.at[first + count]] == porter->key[ends.at[first]])
            count++;
        const int centre = clamp_int((int)porter->key[ends.at[first]], -extent, extent);
        const int cell = (int)box_size(problem_end(porter->problem, ends.at[first])->area).x;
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
static void evade_named_ports(Porter *porter, const Face *face, int first) {
    Shape *shape = porter->shape;
    for (int i = 0, named = NONE; i < 2 * face->count; i++) {
        const int end = face->ends[i % face->count], p = shape->port_of_end[end];
        named = problem_end(porter->problem, end)->sides ? p : named;
        if (named == NONE || named == p)
            continue;
        Port *port = &shape->ports.at[p];
        for (int hop = 0; hop < 4 * LEAST_PITCH; hop++) {
            const int offset = port->offset + (hop % 2 == (p > named) ? 1 : -1) * (hop + 1) / 2;
            if (abs(offset) <= face->reach &&
                !is_taken(shape, first, p, offset,
                          hop == 0 ? LEAST_PITCH / 2 : min_int(LEAST_PITCH - 2, face->reach))) {
                port->offset = offset;
                break;
            }
        }
    }
}

/* A tiny node has no room to keep its ports apart, but at least a loop stays open. */
static void open_loops(Porter *porter, const Face *face, int first) {
    Port *ports = porter->shape->ports.at;
    for (int i = 0; i < face->count; i++) {
        const int own = porter->shape->port_of_end[face->ends[i]];
        const int twin = porter->shape->port_of_end[face->ends[i] ^ 1];
        if (twin >= first && twin != own && ports[twin].offset == ports[own].offset)
            ports[own].offset += ports[own].offset > -face->reach ? -1 : 1;
    }
}

static void build_face(Porter *porter, Face face) {
    Shape *shape = porter->shape;
    bool keeps_input_order = true;
    for (int i = 0; i < face.count; i++) {
        porter->key[face.ends[i]] = order_key(porter, face.ends[i]);
        keeps_input_order &= porter->problem->nodes[face.node].ordered[face.ends[i] % 2];
    }
    if (!keeps_input_order)
        sort_by_key(porter->arena, face.ends, face.count, porter->key);
    form_trunks(porter, &face);
    const int first = shape->ports.count;
    for (int i = 0; i < face.count; i++) {
        int *port = &shape->port_of_end[set_find(porter->group, face.ends[i])];
        if (*port == NONE)
            *port = port_add(porter->arena, shape, face.node, face.side);
        port_attach(shape, *port, face.ends[i]);
    }
    spread(porter, &face, first);
    honour_areas(porter, &face);
    evade_named_ports(porter, &face, first);
    open_loops(porter, &face, first);
}

void ports_build(Arena *arena, Shape *shape, Buckets ends_at) {
    const Problem *problem = shape->topology->problem;
    Porter porter = {arena, shape, problem, .key = NEW(arena, int64_t, 2 * problem->edge_count),
                     .group = ints_counting(arena, 2 * problem->edge_count)};
    index_pieces(&porter);
    for (int b = 0; b < SIDE_COUNT * problem->node_count; b++) {
        const int node = b / SIDE_COUNT, count = bucket_size(ends_at, b);
        const Side side = (Side)(b % SIDE_COUNT);
        if (side_axis(side) == Y && count > 0)
            build_face(
                &porter,
                (Face){node, side, bucket_items(ends_at, b), count,
                       count == 1 && problem->nodes[node].outline == OUTLINE_DIAMOND
                           ? 0
                           : outline_reach(problem, node, (int)(problem->nodes[node].size.x / 2))});
    }
}
