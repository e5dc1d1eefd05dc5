#include "prepare/cycles.h"

/* The vertices not yet ordered, in one stack for sinks, one for sources and one for each value of
 * out-degree minus in-degree. A vertex is stacked anew whenever its degrees change; the stale
 * entries are skipped when they come up. */
typedef struct {
    Arena *arena;
    const Digraph *graph;
    int *out_degree, *in_degree;
    int *place; /* in the order, or NONE */
    IntList *stacks;
    int offset;  /* the stack of a vertex with equal degrees */
    int highest; /* no stack above this one holds a vertex */
} DegreeStacks;

enum { SINKS, SOURCES };

/* A vertex with over this many arcs in for each arc out is taken for an exit, not an entry. */
enum { MOST_IN_PER_OUT = 3 };

static int stack_of(const DegreeStacks *pending, int v) {
    if (pending->out_degree[v] == 0)
        return SINKS;
    return pending->in_degree[v] == 0
               ? SOURCES
               : pending->offset + pending->out_degree[v] - pending->in_degree[v];
}

static void stack_vertex(DegreeStacks *pending, int v) {
    const int stack = stack_of(pending, v);
    PUSH(pending->arena, pending->stacks[stack], v);
    pending->highest = max_int(pending->highest, stack);
}

static int pop_vertex(DegreeStacks *pending, int stack) {
    while (pending->stacks[stack].count > 0) {
        const int v = pending->stacks[stack].at[--pending->stacks[stack].count];
        if (pending->place[v] == NONE && stack_of(pending, v) == stack)
            return v;
    }
    return NONE;
}

static void place_vertex(DegreeStacks *pending, int v, int place) {
    const Digraph *graph = pending->graph;
    pending->place[v] = place;
    FOR_BUCKET (arc, graph->in, v) {
        pending->out_degree[graph->from[arc]]--;
        stack_vertex(pending, graph->from[arc]);
    }
    FOR_BUCKET (arc, graph->out, v) {
        pending->in_degree[graph->to[arc]]--;
        stack_vertex(pending, graph->to[arc]);
    }
}

/* Each vertex's place in an order that few arcs run against. Ties go to the earlier vertex. */
static const int *greedy_order(Arena *arena, const Digraph *graph) {
    const int n = graph->vertex_count;
    DegreeStacks pending = {
        arena,      graph, NEW(arena, int, n), NEW(arena, int, n), ints_filled(arena, n, NONE),
        .offset = 0};
    int most = 0;
    for (int v = 0; v < n; v++) {
        pending.out_degree[v] = bucket_size(graph->out, v);
        pending.in_degree[v] = bucket_size(graph->in, v);
        most = max_int(most, max_int(pending.out_degree[v], pending.in_degree[v]));
    }
    pending.offset = SOURCES + 1 + most;
    pending.stacks = NEW(arena, IntList, pending.offset + most + 1);
    for (int v = n - 1; v >= 0; v--)
        stack_vertex(&pending, v);

    for (int front = 0, back = n - 1; front <= back;) {
        int v = pop_vertex(&pending, SINKS);
        if (v != NONE) {
            place_vertex(&pending, v, back--);
            continue;
        }
        v = pop_vertex(&pending, SOURCES);
        while (v == NONE) {
            v = pop_vertex(&pending, pending.highest);
            if (v == NONE)
                pending.highest--;
        }
        place_vertex(&pending, v, front++);
    }
    return pending.place;
}

/* The graph with some arcs turned round. */
static Digraph turned(Arena *arena, const Digraph *graph, const bool *reversed) {
    int *from = NEW(arena, int, graph->arc_count), *to = NEW(arena, int, graph->arc_count);
    for (int arc = 0; arc < graph->arc_count; arc++) {
        from[arc] = reversed[arc] ? graph->to[arc] : graph->from[arc];
        to[arc] = reversed[arc] ? graph->from[arc] : graph->to[arc];
    }
    return digraph_make(arena, graph->vertex_count, graph->arc_count, from, to);
}

/* The graph with only the arcs that lie on a cycle; sets `any` if there is one. */
static Digraph cyclic_part(Arena *arena, const Digraph *graph, bool *any) {
    const int *component = digraph_strong_components(arena, graph);
    int *from = ints_filled(arena, graph->arc_count, NONE);
    int *to = ints_filled(arena, graph->arc_count, NONE);
    for (int arc = 0; arc < graph->arc_count; arc++) {
        if (graph->from[arc] != NONE && component[graph->from[arc]] == component[graph->to[arc]]) {
            from[arc] = graph->from[arc];
            to[arc] = graph->to[arc];
            *any = true;
        }
    }
    return digraph_make(arena, graph->vertex_count, graph->arc_count, from, to);
}

/* The sources. Without any, the tail of the first arc, unless far more arcs enter it than leave. */
static IntList find_entries(Arena *arena, const Digraph *graph) {
    IntList entries = {0};
    for (int v = 0; v < graph->vertex_count; v++)
        if (bucket_size(graph->in, v) == 0 && bucket_size(graph->out, v) > 0)
            PUSH(arena, entries, v);
    const int *first = graph->from;
    while (*first == NONE)
        first++;
    if (entries.count == 0 &&
        bucket_size(graph->in, *first) <= MOST_IN_PER_OUT * bucket_size(graph->out, *first))
        PUSH(arena, entries, *first);
    return entries;
}

bool *cycles_break(Arena *arena, const Digraph *graph) {
    bool cyclic = false;
    cyclic_part(arena, graph, &cyclic);
    if (!cyclic)
        return NEW(arena, bool, graph->arc_count);

    bool *reversed = digraph_loop_arcs(arena, graph, find_entries(arena, graph));
    const Digraph without_loops = turned(arena, graph, reversed);
    const Digraph rest = cyclic_part(arena, &without_loops, &cyclic);
    const int *place = greedy_order(arena, &rest);
    for (int arc = 0; arc < graph->arc_count; arc++)
        if (rest.from[arc] != NONE && place[rest.from[arc]] > place[rest.to[arc]])
            reversed[arc] = !reversed[arc];
    return reversed;
}
