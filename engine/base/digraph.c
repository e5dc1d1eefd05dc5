#include "base/digraph.h"

Digraph digraph_make(Arena *arena, int vertex_count, int arc_count, const int *from,
                     const int *to) {
    return (Digraph){vertex_count,
                     arc_count,
                     from,
                     to,
                     buckets_by_key(arena, vertex_count, from, arc_count),
                     buckets_by_key(arena, vertex_count, to, arc_count)};
}

Digraph digraph_turned(Arena *arena, const Digraph *graph, const bool *reversed) {
    int *from = NEW(arena, int, graph->arc_count), *to = NEW(arena, int, graph->arc_count);
    for (int arc = 0; arc < graph->arc_count; arc++) {
        from[arc] = reversed[arc] ? graph->to[arc] : graph->from[arc];
        to[arc] = reversed[arc] ? graph->from[arc] : graph->to[arc];
    }
    return digraph_make(arena, graph->vertex_count, graph->arc_count, from, to);
}

IntList digraph_postorder(Arena *arena, const Digraph *graph, const int *roots, int root_count) {
    IntList order = {0};
    int *next_arc = ints_filled(arena, graph->vertex_count, NONE);
    int *stack = NEW(arena, int, graph->vertex_count);
    for (int r = 0; r < root_count; r++) {
        int depth = 0;
        for (int found = roots[r];;) {
            if (found != NONE && next_arc[found] == NONE) {
                next_arc[found] = 0;
                stack[depth++] = found;
            }
            if (depth == 0)
                break;
            const int v = stack[depth - 1];
            found = NONE;
            if (next_arc[v] < bucket_size(graph->out, v))
                found = graph->to[bucket_items(graph->out, v)[next_arc[v]++]];
            else
                PUSH(arena, order, stack[--depth]);
        }
    }
    return order;
}

int *digraph_strong_components(Arena *arena, const Digraph *graph) {
    const int n = graph->vertex_count;
    const IntList order = digraph_postorder(arena, graph, ints_counting(arena, n), n);
    int *component = ints_filled(arena, n, NONE), *stack = NEW(arena, int, n);
    for (int i = order.count - 1; i >= 0; i--) {
        const int root = order.at[i];
        if (component[root] != NONE)
            continue;
        component[root] = root;
        stack[0] = root;
        for (int depth = 1; depth > 0;) {
            const int v = stack[--depth];
            FOR_BUCKET (arc, graph->in, v) {
                const int before = graph->from[arc];
                if (component[before] == NONE) {
                    component[before] = root;
                    stack[depth++] = before;
                }
            }
        }
    }
    return component;
}

/* Vertices go by their place in the postorder here, so a dominator has the greater number. */
static int common_dominator(const int *dominator, int a, int b) {
    while (a != b) {
        if (a < b)
            a = dominator[a];
        else
            b = dominator[b];
    }
    return a;
}

/* A root numbered order.count stands above the entries. */
static int *find_dominators(Arena *arena, const Digraph *graph, IntList entries, IntList order,
                            const int *place) {
    const int root = order.count;
    int *dominator = ints_filled(arena, root + 1, NONE);
    dominator[root] = root;
    for (int i = 0; i < entries.count; i++)
        dominator[place[entries.at[i]]] = root;
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = root - 1; i >= 0; i--) {
            int best = dominator[i] == root ? root : NONE;
            FOR_BUCKET (arc, graph->in, order.at[i]) {
                const int before = place[graph->from[arc]];
                if (before != NONE && dominator[before] != NONE)
                    best = best == NONE ? before : common_dominator(dominator, best, before);
            }
            changed |= best != dominator[i];
            dominator[i] = best;
        }
    }
    return dominator;
}

bool *digraph_loop_arcs(Arena *arena, const Digraph *graph, IntList entries) {
    const IntList order = digraph_postorder(arena, graph, entries.at, entries.count);
    int *place = ints_filled(arena, graph->vertex_count, NONE);
    for (int i = 0; i < order.count; i++)
        place[order.at[i]] = i;
    const int *dominator = find_dominators(arena, graph, entries, order, place);

    bool *closes_loop = NEW(arena, bool, graph->arc_count);
    for (int arc = 0; arc < graph->arc_count; arc++) {
        if (graph->from[arc] == NONE || place[graph->from[arc]] == NONE)
            continue;
        int above = place[graph->from[arc]];
        while (above < place[graph->to[arc]])
            above = dominator[above];
        closes_loop[arc] = above == place[graph->to[arc]];
    }
    return closes_loop;
}
