#include "solve/line_up.h"

enum {
    NEAR = 128,      /* in places: an arc is long if its ends are further apart */
    HUB_DEGREE = 64, /* from which a node does not show which others are near each other */
};

typedef struct {
    int *place; /* by node; NONE until it has one */
    int *node;  /* by place */
    int count, hub_count;
} NodeLine;

static void append(NodeLine *line, int node) {
    if (line->place[node] == NONE) {
        line->place[node] = line->count;
        line->node[line->count++] = node;
    }
}

static NodeLine line_of_hubs(Arena *arena, const Digraph *network) {
    const int n = network->vertex_count;
    NodeLine line = {ints_filled(arena, n, NONE), .node = NEW(arena, int, n)};
    for (int node = 0; node < n; node++)
        if (bucket_size(network->in, node) + bucket_size(network->out, node) >= HUB_DEGREE)
            append(&line, node);
    line.hub_count = line.count;
    return line;
}

static NodeLine line_by_search(Arena *arena, const Digraph *network) {
    NodeLine line = line_of_hubs(arena, network);
    for (int start = 0, next = line.count; start < network->vertex_count; start++) {
        for (append(&line, start); next < line.count; next++) {
            FOR_BUCKET (arc, network->out, line.node[next])
                append(&line, network->to[arc]);
            FOR_BUCKET (arc, network->in, line.node[next])
                append(&line, network->from[arc]);
        }
    }
    return line;
}

static NodeLine line_by_arcs(Arena *arena, const Digraph *network) {
    NodeLine line = line_of_hubs(arena, network);
    for (int arc = 0; arc < network->arc_count; arc++) {
        append(&line, network->from[arc]);
        append(&line, network->to[arc]);
    }
    for (int node = 0; node < network->vertex_count; node++)
        append(&line, node);
    return line;
}

static int count_long_arcs(NodeLine line, const Digraph *network) {
    int count = 0;
    for (int arc = 0; arc < network->arc_count; arc++) {
        const Range ends =
            range_between(line.place[network->from[arc]], line.place[network->to[arc]]);
        count += ends.low >= line.hub_count && ends.high - ends.low > NEAR;
    }
    return count;
}

int *line_up(Arena *arena, const Digraph *network) {
    const NodeLine a = line_by_search(arena, network), b = line_by_arcs(arena, network);
    return count_long_arcs(a, network) <= count_long_arcs(b, network) ? a.place : b.place;
}
