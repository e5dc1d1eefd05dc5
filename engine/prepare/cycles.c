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
    int offset; /* the stack of a vertex with equal degrees */
    int fullest;
} Pool;

enum { SINKS, SOURCES };

static int stack_of(const Pool *pool, int v) {
    if (pool->out_degree[v] == 0)
        return SINKS;
    return pool->in_degree[v] == 0 ? SOURCES
                                   : pool->offset + pool->out_degree[v] - pool->in_degree[v];
}

static void stack_vertex(Pool *pool, int v) {
    const int stack = stack_of(pool, v);
    PUSH(pool->arena, pool->stacks[stack], v);
    pool->fullest = max_int(pool->fullest, stack);
}

static int pop_vertex(Pool *pool, int stack) {
    while (pool->stacks[stack].count > 0) {
        const int v = pool->stacks[stack].at[--pool->stacks[stack].count];
        if (pool->place[v] == NONE && stack_of(pool, v) == stack)
            return v;
    }
    return NONE;
}

static void place_vertex(Pool *pool, int v, int place) {
    const Digraph *graph = pool->graph;
    pool->place[v] = place;
    FOR_BUCKET (arc, graph->in, v) {
        pool->out_degree[graph->from[arc]]--;
        stack_vertex(pool, graph->from[arc]);
    }
    FOR_BUCKET (arc, graph->out, v) {
        pool->in_degree[graph->to[arc]]--;
        stack_vertex(pool, graph->to[arc]);
    }
}

/* Each vertex's place in an order that few arcs run against. Ties go to the earlier vertex. */
static const int *greedy_order(Arena *arena, const Digraph *graph) {
    const int n = graph->vertex_count;
    Pool pool = {
        arena,      graph, NEW(arena, int, n), NEW(arena, int, n), ints_filled(arena, n, NONE),
        .offset = 0};
    int most = 0;
    for (int v = 0; v < n; v++) {
        pool.out_degree[v] = bucket_size(graph->out, v);
        pool.in_degree[v] = bucket_size(graph->in, v);
        most = max_int(most, max_int(pool.out_degree[v], pool.in_degree[v]));
    }
    pool.offset = SOURCES + 1 + most;
    pool.stacks = NEW(arena, IntList, pool.offset + most + 1);
    for (int v = n - 1; v >= 0; v--)
        stack_vertex(&pool, v);

    for (int front = 0, back = n - 1; front <= back;) {
        int v = pop_vertex(&pool, SINKS);
        if (v != NONE) {
            place_vertex(&pool, v, back--);
            continue;
        }
        v = pop_vertex(&pool, SOURCES);
        while (v == NONE && (v = pop_vertex(&pool, pool.fullest)) == NONE)
            pool.fullest--;
        place_vertex(&pool, v, front++);
    }
    return pool.place;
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
    if (entries.count == 0 && bucket_size(graph->in, *first) <= 3 * bucket_size(graph->out, *first))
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
