#include "orthogonal/route/routing_graph.h"

#include "orthogonal/route/lines.h"

typedef struct {
    Arena *arena;
    RoutingGraph *graph;
    LineList lines;
    int *last; /* by line: its latest junction */
} RoutingGraphBuilder;

static int add_junction(RoutingGraphBuilder *builder, Point at, int node) {
    PUSH(builder->arena, builder->graph->junctions,
         (Junction){{(int)at.x, (int)at.y}, {NONE, NONE, NONE, NONE}, .node = node});
    return builder->graph->junctions.count - 1;
}

static void extend(RoutingGraphBuilder *builder, int l, int junction) {
    const Line *line = &builder->lines.at[l];
    Junction *junctions = builder->graph->junctions.at;
    if (builder->last[l] != NONE && !line->is_frame_side) {
        junctions[builder->last[l]].next[side_facing(line->along, true)] = junction;
        junctions[builder->last[l]].narrow[line->along] = line->narrow;
        junctions[junction].next[side_facing(line->along, false)] = builder->last[l];
    }
    builder->last[l] = junction;
}

static void add_port(RoutingGraphBuilder *builder, int l, bool high) {
    const Line *line = &builder->lines.at[l];
    if (line->node[high] != NONE && line->span.low < line->span.high)
        extend(
            builder, l,
            add_junction(builder,
                         point_on(line->along, high ? line->span.high : line->span.low, line->at),
                         line->node[high]));
}

static bool passes(const Line *line, int at) {
    return line->span.low + (line->node[0] != NONE) <= at &&
           at <= line->span.high - (line->node[1] != NONE);
}

/* The first of the horizontal lines, which come first, that is not above y. */
static int first_from(LineList lines, int y) {
    int low = 0, high = lines.count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (lines.at[middle].along == X && lines.at[middle].at < y)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A frame's side adds a junction only where the other line has none yet. */
static void cross(RoutingGraphBuilder *builder, int vertical, int horizontal) {
    const Line *v = &builder->lines.at[vertical], *h = &builder->lines.at[horizontal];
    const int last = builder->last[v->is_frame_side ? horizontal : vertical];
    if (!passes(h, v->at) || !passes(v, h->at) || (v->is_frame_side && h->is_frame_side))
        return;
    if (last != NONE && builder->graph->junctions.at[last].at[X] == v->at &&
        builder->graph->junctions.at[last].at[Y] == h->at)
        return;
    const int junction = add_junction(builder, xy(v->at, h->at), NONE);
    extend(builder, vertical, junction);
    extend(builder, horizontal, junction);
}

/* The innermost cluster round a point. Clusters are in preorder, so that is the last one that holds
 * it. */
static int cluster_at(const Scene *scene, Point point) {
    const Problem *problem = scene->problem;
    int found = ROOT_CLUSTER;
    for (int c = 1; c < problem->cluster_count; c++) {
        if (box_holds(scene->blocks.at[scene_frame_block(problem, c)].box, point))
            found = c;
        else
            c = problem->clusters[c].last;
    }
    return found;
}

static void find_clusters(RoutingGraph *graph, const Scene *scene) {
    FOR_EACH (junction, graph->junctions) {
        const Point from = xy(junction->at[X], junction->at[Y]);
        junction->touched = cluster_at(scene, from);
        for (int axis = X; axis <= Y; axis++) {
            const int next = junction->next[side_facing((Axis)axis, true)];
            if (next == NONE)
                continue;
            const int *to = graph->junctions.at[next].at;
            junction->cluster[axis] = cluster_at(scene, point_between(from, xy(to[X], to[Y]), 0.5));
        }
    }
}

int junction_frame_side(const Junction *junction, Box frame) {
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Axis axis = side_axis((Side)side), along = axis_across(axis);
        if (junction->at[axis] == box_side(frame, (Side)side) &&
            frame.low.on[along] < junction->at[along] && junction->at[along] < frame.high.on[along])
            return side;
    }
    return NONE;
}

static IntList *find_gates(Arena *arena, const RoutingGraph *graph, const Scene *scene) {
    const Problem *problem = scene->problem;
    IntList *gates = NEW(arena, IntList, problem->cluster_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int c = problem_end(problem, end)->frame;
        if (c == ROOT_CLUSTER || gates[c].count > 0)
            continue;
        const Box frame = scene->blocks.at[scene_frame_block(problem, c)].box;
        for (int j = 0; j < graph->junctions.count; j++) {
            const int side = junction_frame_side(&graph->junctions.at[j], frame);
            if (side != NONE && graph->junctions.at[j].next[side] != NONE)
                PUSH(arena, gates[c], j);
        }
    }
    return gates;
}

RoutingGraph *routing_graph_build(Arena *arena, const Scene *scene) {
    Arena *scratch = arena_child(arena);
    RoutingGraph *graph = NEW(arena, RoutingGraph, 1);
    const LineList lines = lines_find(scratch, scene);
    RoutingGraphBuilder builder = {arena, graph, lines, ints_filled(scratch, lines.count, NONE)};
    for (int l = 0; l < lines.count; l++)
        add_port(&builder, l, false);
    for (int v = first_from(lines, INT32_MAX); v < lines.count; v++)
        for (int h = first_from(lines, lines.at[v].span.low);
             lines.at[h].along == X && lines.at[h].at <= lines.at[v].span.high; h++)
            cross(&builder, v, h);
    for (int l = 0; l < lines.count; l++)
        add_port(&builder, l, true);
    if (scene->problem->cluster_count > 1)
        find_clusters(graph, scene);
    graph->gates = find_gates(arena, graph, scene);

    int *node = NEW(scratch, int, graph->junctions.count);
    for (int j = 0; j < graph->junctions.count; j++)
        node[j] = graph->junctions.at[j].next[junction_port_side(&graph->junctions.at[j])] == NONE
                      ? NONE
                      : graph->junctions.at[j].node;
    graph->ports = buckets_by_key(arena, scene->problem->node_count, node, graph->junctions.count);
    arena_clear(scratch);
    return graph;
}
