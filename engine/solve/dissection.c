#include "solve/dissection.h"

enum {
    STRETCH = 128,   /* nodes */
    BRANCHING = 4,   /* so many parts make up a larger one */
    HUB_DEGREE = 64, /* from which a node does not show which others are near each other */
};

/* Appends the nodes that can be reached from `start` without passing a hub, the nearest first. */
static void walk(Arena *arena, const Digraph *network, int start, bool *closed, IntList *line) {
    int next = line->count;
    closed[start] = true;
    PUSH(arena, *line, start);
    for (; next < line->count; next++) {
        const int node = line->at[next];
        for (int way = 0; way < 2; way++) {
            FOR_BUCKET (arc, way ? network->in : network->out, node) {
                const int other = (way ? network->from : network->to)[arc];
                if (!closed[other])
                    PUSH(arena, *line, other);
                closed[other] = true;
            }
        }
    }
}

/* The stretches of an arc's ends. A hub goes with the other end, and two go with the first stretch,
 * so that their arc is in force from the start. */
static Range stretches_of(Dissection dissection, int from, int to) {
    const Range ends = range_between(dissection.stretch[from], dissection.stretch[to]);
    const int high = max_int(0, ends.high);
    return (Range){ends.low == NONE ? high : ends.low, high};
}

static IntList line_up_by_walks(Arena *arena, const Digraph *network, bool *closed) {
    IntList line = {0};
    for (int node = 0; node < network->vertex_count; node++)
        if (!closed[node])
            walk(arena, network, node, closed, &line);
    return line;
}

static IntList line_up_by_arcs(Arena *arena, const Digraph *network, bool *closed) {
    IntList line = {0};
    for (int end = 0; end < 2 * network->arc_count; end++) {
        const int node = (end % 2 ? network->to : network->from)[end / 2];
        if (!closed[node])
            PUSH(arena, line, node);
        closed[node] = true;
    }
    return line;
}

static Dissection cut_up(Arena *arena, const Digraph *network, IntList line) {
    const Dissection dissection = {line.count / STRETCH + 1,
                                   ints_filled(arena, network->vertex_count, NONE)};
    for (int i = 0; i < line.count; i++)
        dissection.stretch[line.at[i]] = i / STRETCH;
    return dissection;
}

static int count_cut_arcs(Dissection dissection, const Digraph *network) {
    int count = 0;
    for (int arc = 0; arc < network->arc_count; arc++) {
        const Range ends = stretches_of(dissection, network->from[arc], network->to[arc]);
        count += ends.high != ends.low;
    }
    return count;
}

Dissection dissection_find(Arena *arena, const Digraph *network) {
    const int n = network->vertex_count;
    Arena *scratch = arena_child(arena);
    bool *is_hub = NEW(scratch, bool, n);
    for (int node = 0; node < n; node++)
        is_hub[node] =
            bucket_size(network->in, node) + bucket_size(network->out, node) >= HUB_DEGREE;
    const Dissection a =
        cut_up(arena, network, line_up_by_walks(scratch, network, CLONE(scratch, bool, is_hub, n)));
    const Dissection b = cut_up(arena, network, line_up_by_arcs(scratch, network, is_hub));
    arena_clear(scratch);
    return count_cut_arcs(a, network) <= count_cut_arcs(b, network) ? a : b;
}

Parts dissection_sort(Arena *arena, Dissection dissection, const Digraph *network) {
    const int count = dissection.stretch_count;
    int levels = 1;
    for (int width = 1; width < count; width *= BRANCHING)
        levels++;
    /* A part is numbered by its last stretch, and then by its level. An arc goes to the least. */
    int *part = NEW(arena, int, network->arc_count);
    for (int arc = 0; arc < network->arc_count; arc++) {
        const Range ends = stretches_of(dissection, network->from[arc], network->to[arc]);
        int level = 0, width = 1;
        for (; ends.low / width != ends.high / width; width *= BRANCHING)
            level++;
        part[arc] = (min_int((ends.high / width + 1) * width, count) - 1) * levels + level;
    }
    const Buckets sorted = buckets_by_key(arena, count * levels, part, network->arc_count);
    Parts parts = {sorted.items};
    for (int last = 0; last < count; last++)
        for (int level = 0, width = 1; level < levels; level++, width *= BRANCHING)
            if ((last + 1) % width == 0 || last == count - 1)
                PUSH(arena, parts.parts,
                     (Range){sorted.start[last / width * width * levels],
                             sorted.start[last * levels + level + 1] - 1});
    return parts;
}
