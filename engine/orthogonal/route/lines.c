#include "orthogonal/route/lines.h"

#include "base/spatial_index.h"
#include "model/side_rules.h"
#include "model/sizes.h"

enum {
    RING = 18,       /* how far from a block its ring lies, where there is room */
    GRAZE = 3,       /* a line stops before a block that it would pass this near */
    MOST_ASIDE = 4,  /* how far the port of an overlapping node may move to get a line of its own */
    MOST_NEAR = 300, /* blocks in one place; more than that can only lie in a heap */

};

/* A port of a node that overlaps another block. */
typedef struct {
    int node;
    Side side;
    int at;
} HeapedPort;

typedef struct {
    Arena *arena;
    const Scene *scene;
    SpatialIndex *spatial_index; /* of the blocks, by their numbers */
    Box bounds;
    bool *overlaps;  /* by block: it overlaps another, so it is no obstacle */
    bool *is_heaped; /* by block: it overlaps another, or another overlaps it */
    double *reach;   /* by block */
    LineList lines;
    LIST(HeapedPort) heaped_ports;
} LineFinder;

static bool is_solid(const LineFinder *finder, int b) {
    return finder->scene->blocks.at[b].kind != BLOCK_FRAME && !finder->overlaps[b];
}

/* Where a ray ends. `node` receives the node that it meets squarely, if any. */
static int cast(const LineFinder *finder, Point from, Side side, int source, int *node) {
    const Axis axis = side_axis(side), across = axis_across(axis);
    const int sign = side_sign(side);
    double length =
        fmin(sign * (box_side(finder->bounds, side) - from.on[axis]), finder->reach[source]);
    *node = NONE;
    for (int step = 0; step * spatial_index_step(finder->spatial_index) < length; step++) {
        const Point start =
            point_stepped(from, side, step * spatial_index_step(finder->spatial_index));
        const Point end = point_stepped(start, side, spatial_index_step(finder->spatial_index));
        const IntList near = spatial_index_find_some(
            finder->spatial_index, box_grown(box_spanning(start, end), GRAZE - 1), MOST_NEAR);
        for (int i = 0; i < near.count; i++) {
            const Block *block = &finder->scene->blocks.at[near.at[i]];
            const double distance =
                sign * (box_side(block->box, side_opposite(side)) - from.on[axis]);
            if (!is_solid(finder, near.at[i]) || near.at[i] == source || distance <= 0 ||
                distance > length)
                continue;
            const bool square = block->box.low.on[across] <= from.on[across] &&
                                from.on[across] <= block->box.high.on[across];
            *node = square && block->kind == BLOCK_NODE ? block->owner : NONE;
            length = *node == NONE ? distance - 1 : distance;
        }
    }
    return (int)(from.on[axis] + sign * floor(length));
}

/* A line that covers `span` at least, and goes on from there both ways as far as it can. */
static void add_channel(LineFinder *finder, int source, Axis along, int at, Range span,
                        bool narrow) {
    Line line = {along, at, .narrow = narrow};
    line.span.low = cast(finder, point_on(along, span.low, at), side_facing(along, false), source,
                         &line.node[0]);
    line.span.high = cast(finder, point_on(along, span.high, at), side_facing(along, true), source,
                          &line.node[1]);
    PUSH(finder->arena, finder->lines, line);
}

static Line port_line(const LineFinder *finder, int node, Side side, int at) {
    const int start = (int)box_side(finder->scene->blocks.at[node].box, side);
    const int high = side_sign(side) > 0;
    Line line = {side_axis(side), at, .node = {node, node}};
    line.span = range_between(
        start, cast(finder, point_on(line.along, start, at), side, node, &line.node[high]));
    return line;
}

static void add_port_line(LineFinder *finder, int node, Side side, int at) {
    if (finder->is_heaped[node])
        PUSH(finder->arena, finder->heaped_ports, (HeapedPort){node, side, at});
    else
        PUSH(finder->arena, finder->lines, port_line(finder, node, side, at));
}

static Box line_box(Line line) {
    return box_spanning(point_on(line.along, line.span.low, line.at),
                        point_on(line.along, line.span.high, line.at));
}

/* Where blocks overlap, another line may run over a port, and would swallow it when the two merge.
 * Such a port therefore steps aside, to the nearest place where no line runs its way. */
static void add_heaped_ports(LineFinder *finder) {
    if (finder->heaped_ports.count == 0)
        return;
    SpatialIndex *taken[2];
    for (int axis = X; axis <= Y; axis++)
        taken[axis] = spatial_index_new(finder->arena, finder->bounds, finder->lines.count);
    FOR_EACH (line, finder->lines)
        if (!line->is_frame_side)
            spatial_index_add(taken[line->along], line_box(*line));
    FOR_EACH (port, finder->heaped_ports) {
        const Axis axis = side_axis(port->side);
        const double start = box_side(finder->scene->blocks.at[port->node].box, port->side);
        for (int i = 0; i <= 2 * MOST_ASIDE; i++) {
            const int at = port->at + (i % 2 ? (i + 1) / 2 : -i / 2); /* 0, 1, -1, 2, -2 */
            const Point tip = point_on(axis, start, at);
            if (spatial_index_find_some(taken[axis], (Box){tip, tip}, 1).count > 0)
                continue;
            PUSH(finder->arena, finder->lines, port_line(finder, port->node, port->side, at));
            spatial_index_add(taken[axis], line_box(LAST(finder->lines)));
            break;
        }
    }
}

/* The ring round a block runs midway between it and whatever it faces. */
static void add_ring(LineFinder *finder, int b) {
    const Box box = finder->scene->blocks.at[b].box;
    int room[SIDE_COUNT] = {2 * RING, 2 * RING, 2 * RING, 2 * RING};
    const IntList near =
        spatial_index_find_some(finder->spatial_index, box_grown(box, 2 * RING), MOST_NEAR);
    for (int i = 0; i < near.count; i++) {
        const Block *other = &finder->scene->blocks.at[near.at[i]];
        const bool encloses = other->kind == BLOCK_FRAME && box_gap(box, other->box) < 0;
        for (int side = 0;
             side < SIDE_COUNT && (other->kind != BLOCK_FRAME || other->owner != ROOT_CLUSTER);
             side++) {
            const double gap =
                side_sign((Side)side) *
                (box_side(other->box, encloses ? (Side)side : side_opposite((Side)side)) -
                 box_side(box, (Side)side));
            if (gap > 1 && (encloses || gap == box_gap(box, other->box)))
                room[side] = min_int(room[side], (int)gap);
        }
    }
    Box ring = box;
    for (int side = 0; side < SIDE_COUNT; side++) {
        Point *corner = side_sign((Side)side) < 0 ? &ring.low : &ring.high;
        /* Low sides round up, so that two blocks that face each other choose the same line. */
        const int half_way = side_sign((Side)side) < 0 ? (room[side] + 1) / 2 : room[side] / 2;
        *corner = point_stepped(*corner, (Side)side, half_way);
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Axis along = axis_across(side_axis((Side)side));
        add_channel(finder, b, along, (int)box_side(ring, (Side)side),
                    (Range){(int)ring.low.on[along], (int)ring.high.on[along]},
                    room[side] < 2 * finder->scene->problem->options.tightest.edge);
    }
}

static void add_block(LineFinder *finder, int b) {
    const Block *block = &finder->scene->blocks.at[b];

    add_ring(finder, b);
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Axis along = axis_across(side_axis((Side)side));
        if (block->kind == BLOCK_NODE)
            add_port_line(finder, b, (Side)side, (int)box_centre(block->box).on[along]);
        else if (block->kind == BLOCK_FRAME)
            PUSH(finder->arena, finder->lines,
                 (Line){along,
                        (int)box_side(block->box, (Side)side),
                        {(int)block->box.low.on[along], (int)block->box.high.on[along]},
                        {NONE, NONE},
                        .is_frame_side = true});
    }
}

static void add_route(LineFinder *finder, int e) {
    const Path route = finder->scene->routes[e];
    int nodes[2];
    for (int end = TAIL; end <= HEAD; end++) {
        const int block = finder->scene->end_block[2 * e + end];
        nodes[end] = scene_is_frame(finder->scene, block) ? NONE : block;
    }
    for (int i = 1; i < route.count; i++) {
        const Side heading = heading_between(route.at[i - 1], route.at[i]);
        const Axis along = side_axis(heading);
        const Point a = point_rounded(route.at[i - 1]), b = point_rounded(route.at[i]);
        Line line = {along, (int)a.on[axis_across(along)],
                     .span = range_between((int)a.on[along], (int)b.on[along])};
        line.node[side_sign(heading) < 0] = i == 1 ? nodes[TAIL] : NONE;
        line.node[side_sign(heading) > 0] = i == route.count - 1 ? nodes[HEAD] : NONE;
        PUSH(finder->arena, finder->lines, line);
    }
}

/* Lines for the ports that an edge names, and for a straight way between its nodes. */
static void add_edge(LineFinder *finder, const Edge *edge) {
    const Box boxes[] = {finder->scene->blocks.at[edge->end[TAIL].node].box,
                         finder->scene->blocks.at[edge->end[HEAD].node].box};
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Axis along = axis_across(side_axis((Side)side));
        for (int end = TAIL; end <= HEAD; end++) {
            const Range range = scene_port_range(finder->scene, &edge->end[end], (Side)side,
                                                 box_size(boxes[end]).on[along]);
            const int offset = !edge_is_loop(edge) ? (range.low + range.high) / 2
                               : end == TAIL       ? range.low
                                                   : range.high;
            if (edge->end[end].sides & side_bit((Side)side))
                add_port_line(finder, edge->end[end].node, (Side)side,
                              (int)box_centre(boxes[end]).on[along] + offset);
        }
        const double low = fmax(boxes[TAIL].low.on[along], boxes[HEAD].low.on[along]);
        const double high = fmin(boxes[TAIL].high.on[along], boxes[HEAD].high.on[along]);
        if (low < high &&
            side_sign((Side)side) * (box_side(boxes[HEAD], side_opposite((Side)side)) -
                                     box_side(boxes[TAIL], (Side)side)) >
                0)
            add_port_line(finder, edge->end[TAIL].node, (Side)side, (int)((low + high) / 2));
    }
}

/* A self-loop leaves and returns on one side, so each side gets a second port. A diamond has none
 * to spare, and its loop runs from one tip to the next. */
static void add_loop(LineFinder *finder, const Edge *edge) {
    const Problem *problem = finder->scene->problem;
    const int node = edge->end[TAIL].node;
    const Box box = finder->scene->blocks.at[node].box;
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Axis along = axis_across(side_axis((Side)side));
        const int reach = port_comfort(problem, node, (Side)side);
        if (side_capacity(problem, node, reach, problem->options.spacing.bundle) > 1)
            add_port_line(finder, node, (Side)side, (int)box_centre(box).on[along] + reach);
    }
}

static void survey(LineFinder *finder) {
    const Scene *scene = finder->scene;
    const bool huge = scene->problem->node_count >= LEAST_SPARING_NODES;
    for (int b = 0; b < scene->blocks.count; b++) {
        const Block *block = &scene->blocks.at[b];
        const IntList near =
            spatial_index_find_some(finder->spatial_index, box_grown(block->box, 1), MOST_NEAR);
        for (int i = 0; i < near.count && block->kind != BLOCK_FRAME; i++)
            if (is_solid(finder, near.at[i]))
                finder->overlaps[b] = finder->is_heaped[b] = finder->is_heaped[near.at[i]] = true;
        spatial_index_add(finder->spatial_index, block->box);
        finder->reach[b] = huge && block->kind == BLOCK_NODE
                               ? 4 * spatial_index_step(finder->spatial_index)
                               : INFINITY;
    }
    for (int end = 0; end < 2 * scene->problem->edge_count; end++) {
        const int node = problem_end(scene->problem, end)->node;
        const int other = problem_end(scene->problem, end ^ 1)->node;
        finder->reach[node] =
            fmax(finder->reach[node], 2 * point_distance(scene->blocks.at[node].box.low,
                                                         scene->blocks.at[other].box.low));
    }
}

/* Sorts the lines, and makes one of those that overlap. Lines that meet at a node stay two. */
static LineList merge(Arena *arena, LineList lines) {
    int64_t *key = NEW(arena, int64_t, lines.count);
    for (int i = 0; i < lines.count; i++)
        key[i] = lines.at[i].span.low;
    int *order = order_by_key(arena, lines.count, key);
    for (int i = 0; i < lines.count; i++)
        key[i] = key_pair((int)lines.at[i].along, 2 * lines.at[i].at + lines.at[i].is_frame_side);
    sort_by_key(arena, order, lines.count, key);
    LineList merged = {0};
    for (int i = 0; i < lines.count; i++) {
        const Line line = lines.at[order[i]];
        Line *last = i > 0 && key[order[i]] == key[order[i - 1]] ? &LAST(merged) : NULL;
        if (!last || line.span.low > last->span.high) {
            PUSH(arena, merged, line);
            continue;
        }
        last->narrow &= line.narrow;
        last->node[0] =
            line.span.low == last->span.low ? max_int(last->node[0], line.node[0]) : last->node[0];
        if (line.span.high >= last->span.high)
            last->node[1] = line.span.high == last->span.high ? max_int(last->node[1], line.node[1])
                                                              : line.node[1];
        last->span.high = max_int(last->span.high, line.span.high);
    }
    return merged;
}

LineList lines_find(Arena *arena, const Scene *scene) {
    const Problem *problem = scene->problem;
    const int count = scene->blocks.count;
    LineFinder finder = {arena,
                         scene,
                         spatial_index_new(arena, scene_bounds(scene), count),
                         box_grown(scene_bounds(scene), RING),
                         NEW(arena, bool, count),
                         NEW(arena, bool, count),
                         .reach = NEW(arena, double, count)};
    survey(&finder);
    for (int b = 0; b < count; b++) {
        if (b == scene_frame_block(problem, ROOT_CLUSTER))
            add_ring(&finder, b);
        else
            add_block(&finder, b);
    }
    for (int e = 0; e < problem->edge_count; e++) {
        add_edge(&finder, &problem->edges[e]);
        if (edge_is_loop(&problem->edges[e]))
            add_loop(&finder, &problem->edges[e]);
        add_route(&finder, e);
    }
    add_heaped_ports(&finder);
    return merge(arena, finder.lines);
}
