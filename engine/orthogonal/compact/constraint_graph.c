#include "orthogonal/compact/constraint_graph.h"

#include "base/skyline.h"
#include "model/clearances.h"
#include "model/quality.h"

#include <stdlib.h>

enum { U_TURN = 10 }; /* in points: the least width of a U in a route */

/* A side of a block, or a segment, that stands across the axis. */
typedef struct {
    int variable;
    double at, from, to;
    const Block *block; /* NULL for a segment */
    bool is_high;
    int edge, corner; /* a segment runs from this corner of the route to the next */
} Boundary;

typedef LIST(Boundary) Boundaries;

static Boundaries gather(const System *system) {
    const Scene *scene = system->scene;
    const Axis axis = system->axis, across = axis_across(axis);
    Boundaries boundaries = {0};
    for (int v = 0; v < 2 * scene->blocks.count; v++) {
        const Block *block = &scene->blocks.at[v / 2];
        if (v / 2 != scene_frame_block(scene->problem, ROOT_CLUSTER) || system->freedom == MOVE_ALL)
            PUSH(system->arena, boundaries,
                 (Boundary){v, system->at.at[v], block->box.low.on[across],
                            block->box.high.on[across], block, v % 2, .edge = NONE});
    }
    for (int e = 0; e < scene->problem->edge_count; e++) {
        for (int i = 0; i + 1 < scene->routes[e].count; i++) {
            const Box span = box_spanning(scene->routes[e].at[i], scene->routes[e].at[i + 1]);
            if (span.low.on[axis] == span.high.on[axis])
                PUSH(system->arena, boundaries,
                     (Boundary){system->of_corner[e][i], span.low.on[axis], span.low.on[across],
                                span.high.on[across], .edge = e, .corner = i});
        }
    }
    return boundaries;
}

/* How many segments lie between a boundary and one end of its route. */
static int steps_from(const System *system, const Boundary *boundary, EndIndex end) {
    return end == TAIL ? boundary->corner
                       : system->scene->routes[boundary->edge].count - 2 - boundary->corner;
}

static int spread_of(const System *system, const Boundary *boundary) {
    return boundary->block ? 0 : system->scene->problem->edges[boundary->edge].spread;
}

/* The end at which a segment meets a node or frame, or NULL. */
static const End *port_on(const System *system, const Boundary *boundary, int block) {
    const End *ends = system->scene->problem->edges[boundary->edge].end;
    for (int end = TAIL; end <= HEAD; end++)
        if (steps_from(system, boundary, (EndIndex)end) == 0 &&
            system->scene->end_block[2 * boundary->edge + end] == block)
            return &ends[end];
    return NULL;
}

/* A Z may shrink to a straight line; a U may not. */
static int gap_in_route(const System *system, Spacing spacing, const Boundary *a,
                        const Boundary *b) {
    const Point *corners = system->scene->routes[a->edge].at;
    const bool is_z = abs(a->corner - b->corner) == 2 &&
                      heading_between(corners[a->corner], corners[a->corner + 1]) ==
                          heading_between(corners[b->corner], corners[b->corner + 1]);
    return is_z ? 0 : max_int(U_TURN, spacing.edge);
}

/* Whether two inner segments are reached from one end of their routes by the same turns. */
static bool run_alike(const System *system, const Boundary *a, const Boundary *b, EndIndex end) {
    const int steps = steps_from(system, a, end), way = end == TAIL ? 1 : -1;
    const Path first = system->scene->routes[a->edge], second = system->scene->routes[b->edge];
    if (steps != steps_from(system, b, end) || steps + 2 >= min_int(first.count, second.count))
        return false;
    const Point *p = &first.at[route_end_corner(first, (int)end)];
    const Point *q = &second.at[route_end_corner(second, (int)end)];
    for (int i = 0; i <= steps; i++, p += way, q += way)
        if (heading_between(p[0], p[way]) != heading_between(q[0], q[way]))
            return false;
    return true;
}

/* Whether two segments may lie on each other. If they should, it pulls them together. */
static bool join_in_trunk(System *system, const Boundary *a, const Boundary *b) {
    const Scene *scene = system->scene;
    const int trunk = scene->trunk[a->edge];
    if (trunk == NONE || trunk != scene->trunk[b->edge])
        return false;
    const EndIndex end = (EndIndex)(trunk % 2);
    const int steps_a = steps_from(system, a, end), steps_b = steps_from(system, b, end);
    if (route_side(scene->routes[a->edge], end) != route_side(scene->routes[b->edge], end))
        return false;
    const bool are_alike = run_alike(system, a, b, end);
    if (are_alike || (steps_a == steps_b && steps_a <= 1))
        system_pull(system, a->variable, b->variable, 0,
                    steps_a == 0 ? COMPACT_ATTACHED : COMPACT_TRUNK_BUS);
    return are_alike || min_int(steps_a, steps_b) == 0 || max_int(steps_a, steps_b) == 1;
}

static int scaled(const System *system, int gap, double share) {
    return max_int(gap, (int)(share * system->scale));
}

/* A gap between two boundaries, widened by the paint of their edges. */
static void keep_room(System *system, const Boundary *a, const Boundary *b, Range room,
                      int64_t weight, bool yields) {
    const int paint = room.low > 0 ? spread_of(system, a) + spread_of(system, b) : 0;
    system_keep_room(system, a->variable, b->variable, (Range){room.low + paint, room.high + paint},
                     weight, yields);
}

/* The ports of one side compete for its length, so their gaps yield: one that is wide must not keep
 * the next from clearing a box to which a straight edge ties it. */
static void separate_segments(System *system, const Boundary *a, const Boundary *b) {
    const Spacing tight = system->scene->problem->options.tightest;
    const Spacing roomy = system->scene->problem->options.spacing;
    const Edge *edges = system->scene->problem->edges;
    Range room = {tight.edge, scaled(system, roomy.edge, ROOM_BETWEEN_EDGES)};
    if (a->edge == b->edge)
        room = (Range){gap_in_route(system, tight, a, b), gap_in_route(system, roomy, a, b)};
    else if (join_in_trunk(system, a, b))
        room = (Range){0, 0};
    else if (edges_share_node(&edges[a->edge], &edges[b->edge]))
        room = (Range){max_int(room.low, tight.bundle), max_int(room.high, roomy.bundle)};
    bool share_side = false;
    for (int end = TAIL; end <= HEAD && room.low > 0; end++) {
        const int block = system->scene->end_block[2 * a->edge + end];
        const End *own = port_on(system, a, block), *other = port_on(system, b, block);
        if (!own || !other)
            continue;
        share_side = true;
        room = (Range){min_int(room.low, tight.bundle), min_int(room.high, roomy.bundle)};
        const int pitch = max_int(PORT_PITCH, whole((own->arrow.x + other->arrow.x) / 2) + 1);
        system_keep_room(system, a->variable, b->variable, (Range){pitch, pitch}, COMPACT_END_ROOM,
                         true);
    }
    keep_room(system, a, b, room, COMPACT_GAP, share_side);
}

/* What a block's side asks of the next boundary, which lies beyond it if `outside`. */
static int gap_from_block(const System *system, Spacing spacing, const Boundary *side,
                          const Boundary *other, bool outside) {
    const Problem *problem = system->scene->problem;
    const Block *block = side->block;
    if (block->kind == BLOCK_FRAME && block->owner != ROOT_CLUSTER) {
        const int line_gap = max_int(FRAME_GAP, spacing.edge);
        if (outside || !other->block)
            return line_gap + (outside && !other->block ? FRAME_GAP / 2 : 0);
        return other->block->kind == BLOCK_TITLE
                   ? TITLE_PAD
                   : max_int(problem->clusters[block->owner].margin, 1);
    }
    if (!outside || block->kind == BLOCK_FRAME)
        return 0;
    if (other->block && block->kind == BLOCK_LABEL && other->block->kind == BLOCK_LABEL &&
        block->owner == other->block->owner)
        return max_int(spacing.edge, LABELS_APART);
    if (other->block)
        return other->block->kind == BLOCK_FRAME ? 0 : spacing.edge;
    if (block->kind == BLOCK_NODE)
        return port_on(system, other, block->owner) ? 0 : max_int(spacing.edge, spacing.node / 2);
    return block->kind == BLOCK_LABEL &&
                   scene_run_together(system->scene, block->owner, other->edge)
               ? LABEL_PAD
               : spacing.edge;
}

static int gap_at_blocks(const System *system, Spacing spacing, const Boundary *a,
                         const Boundary *b) {
    const int after_a = a->block ? gap_from_block(system, spacing, a, b, a->is_high) : 0;
    const int before_b = b->block ? gap_from_block(system, spacing, b, a, !b->is_high) : 0;
    return a->block == b->block ? 0 : max_int(after_a, before_b);
}

static void separate(System *system, const Boundary *a, const Boundary *b) {
    if (!a->block && !b->block) {
        separate_segments(system, a, b);
        return;
    }
    const Options *options = &system->scene->problem->options;
    Range room = {gap_at_blocks(system, options->tightest, a, b),
                  gap_at_blocks(system, options->spacing, a, b)};
    const bool passes_node = system->freedom == MOVE_ALL && room.low > 0 &&
                             !(a->block && b->block) &&
                             (a->block ? a : b)->block->kind == BLOCK_NODE;
    if (passes_node)
        room = (Range){room.high, scaled(system, room.high, ROOM_BESIDE_NODE)};
    keep_room(system, a, b, room, passes_node ? COMPACT_NODE_GAP : COMPACT_GAP, false);
}

/* The order of the sweep. Among boundaries in one place, segments come between the blocks that end
 * there and those that begin, and frames enclose what they touch. The page encloses everything. */
static int64_t order_key(const Boundary *boundary) {
    enum { BLOCK_SHIFT = 1, FRAME_SHIFT = 2, ROOM_FOR_SHIFTS = 8, PAGE_SHIFT = 1 << 30 };
    const int64_t at = llround(boundary->at * SCENE_KEY_SCALE) * ROOM_FOR_SHIFTS;
    if (!boundary->block)
        return at;
    const int64_t outward = boundary->is_high ? 1 : -1;
    if (boundary->block->kind != BLOCK_FRAME)
        return at - outward * BLOCK_SHIFT;
    return at + outward * (boundary->block->owner == ROOT_CLUSTER ? PAGE_SHIFT : FRAME_SHIFT);
}

/* Nodes keep further apart than other things, so they look further to the sides for each other. */
static void separate_nodes(System *system, Skyline *nodes, const Boundary *boundary) {
    const int gap = system->scene->problem->options.spacing.node;
    const IntList before =
        skyline_cover(nodes, (int)boundary->from, (int)boundary->to + gap, boundary->variable + 1);
    for (int i = 0; i < before.count; i++) {
        const Box other = system->scene->blocks.at[before.at[i] / 2].box;
        const Axis across = axis_across(system->axis);
        const double along = boundary->at - system->at.at[before.at[i]];
        if (along >= 0 && along >= fmax(boundary->from - other.high.on[across],
                                        other.low.on[across] - boundary->to))
            system_keep_room(system, before.at[i], boundary->variable,
                             (Range){gap, scaled(system, gap, ROOM_BETWEEN_NODES)}, COMPACT_GAP,
                             false);
        else if (along >= 0)
            system_keep_apart(system, before.at[i], boundary->variable, (int)along, COMPACT_GAP);
    }
}

void constraint_graph_add_gaps(System *system) {
    const Boundaries boundaries = gather(system);
    const int reach = system->scene->problem->options.spacing.edge;
    int64_t *key = NEW(system->arena, int64_t, boundaries.count);
    for (int i = 0; i < boundaries.count; i++)
        key[i] = order_key(&boundaries.at[i]);
    const int *order = order_by_key(system->arena, boundaries.count, key);
    Skyline all = {.arena = system->arena}, nodes = {.arena = system->arena};
    for (int i = 0; i < boundaries.count; i++) {
        const Boundary *boundary = &boundaries.at[order[i]];
        const int spread = spread_of(system, boundary);
        const IntList before = skyline_cover(&all, (int)lround(boundary->from) - spread,
                                             (int)lround(boundary->to) + spread + reach, order[i]);
        for (int k = 0; k < before.count; k++)
            separate(system, &boundaries.at[before.at[k]], boundary);
        if (boundary->block && boundary->block->kind == BLOCK_NODE && !boundary->is_high &&
            system->freedom == MOVE_ALL)
            separate_nodes(system, &nodes, boundary);
    }
}
