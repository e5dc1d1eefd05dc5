#include "prepare/cycles.h"

#include "model/sizes.h"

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

enum {
    /* The weight of a plain edge. A dashed one, or one with `weight=0`, weighs less. */
    PLAIN_ARC = 4,
    /* The order of the input yields to one that saves a third of the reversed weight, if that is
     * also this much. */
    LEAST_SAVING = 2 * PLAIN_ARC,
};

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

/* The graph with only the arcs inside a strong component. */
static Digraph cyclic_part(Arena *arena, const Digraph *graph, const int *component) {
    int *from = ints_filled(arena, graph->arc_count, NONE);
    int *to = ints_filled(arena, graph->arc_count, NONE);
    for (int arc = 0; arc < graph->arc_count; arc++) {
        if (graph->from[arc] != NONE && component[graph->from[arc]] == component[graph->to[arc]]) {
            from[arc] = graph->from[arc];
            to[arc] = graph->to[arc];
        }
    }
    return digraph_make(arena, graph->vertex_count, graph->arc_count, from, to);
}

/* The arcs of a cyclic part, by strong component. */
static Buckets arcs_by_component(Arena *arena, const Digraph *cyclic, const int *component) {
    int *key = NEW(arena, int, cyclic->arc_count);
    for (int arc = 0; arc < cyclic->arc_count; arc++)
        key[arc] = cyclic->from[arc] == NONE ? NONE : component[cyclic->from[arc]];
    return buckets_by_key(arena, cyclic->vertex_count, key, cyclic->arc_count);
}

static int weight_of(const Digraph *graph, int arc) {
    return graph->weight ? graph->weight[arc] : PLAIN_ARC;
}

/* The first vertex of a strong component. */
static int find_root(const Digraph *graph, Buckets arcs, int component) {
    int root = graph->vertex_count;
    FOR_BUCKET (arc, arcs, component)
        root = min_int(root, graph->from[arc]);
    return root;
}

/* Whether the input starts with this vertex, and all others but sources follow from it. It is then
 * the graph's root, even if those sources feed its cycle from the side. */
static bool leads_everything(Arena *arena, const Digraph *graph, int root) {
    int first_arc = 0, followers = 0;
    while (graph->from[first_arc] == NONE)
        first_arc++;
    for (int v = 0; v < graph->vertex_count; v++) {
        if (v < root && bucket_size(graph->out, v) > 0)
            return false;
        followers += bucket_size(graph->in, v) > 0;
    }
    return graph->from[first_arc] == root &&
           digraph_postorder(arena, graph, &root, 1).count == followers;
}

/* The sources, and the roots of cycles, in the order in which the input first leaves them. A
 * cycle that the input enters from outside before it writes any arc of it has no root. */
static IntList find_entries(Arena *arena, const Digraph *graph, const int *component,
                            Buckets arcs) {
    bool *is_fed = NEW(arena, bool, graph->vertex_count); /* by component */
    bool *is_entry = NEW(arena, bool, graph->vertex_count);
    int *opener = ints_filled(arena, graph->vertex_count,
                              NONE); /* by component: the tail of the first arc to it */
    int first_tail = NONE;
    for (int arc = 0; arc < graph->arc_count; arc++) {
        if (graph->from[arc] == NONE)
            continue;
        first_tail = first_tail == NONE ? graph->from[arc] : first_tail;
        const int c = component[graph->to[arc]];
        is_fed[c] |= component[graph->from[arc]] != c;
        opener[c] = opener[c] == NONE ? graph->from[arc] : opener[c];
    }
    for (int c = 0; c < graph->vertex_count; c++) {
        const int root = bucket_size(arcs, c) > 0 ? find_root(graph, arcs, c) : NONE;
        if (root != NONE)
            is_entry[root] = !is_fed[c] || (root == first_tail && root == opener[c] &&
                                            leads_everything(arena, graph, root));
    }
    IntList entries = {0};
    for (int arc = 0; arc < graph->arc_count; arc++) {
        const int v = graph->from[arc];
        if (v != NONE && bucket_items(graph->out, v)[0] == arc &&
            (is_entry[v] || bucket_size(graph->in, v) == 0))
            PUSH(arena, entries, v);
    }
    return entries;
}

/* Each vertex's place in the reverse postorder of a walk from the entries. Only the arcs that close
 * a cycle in that walk run against it. */
static const int *walking_order(Arena *arena, const Digraph *graph, IntList entries) {
    const int n = graph->vertex_count;
    int *roots = NEW(arena, int, entries.count + n), *place = NEW(arena, int, n);
    for (int i = 0; i < entries.count + n; i++)
        roots[i] = i < entries.count ? entries.at[i] : i - entries.count;
    const IntList postorder = digraph_postorder(arena, graph, roots, entries.count + n);
    for (int i = 0; i < n; i++)
        place[postorder.at[i]] = n - 1 - i;
    return place;
}

static bool *arcs_against(Arena *arena, const Digraph *graph, const int *place) {
    bool *against = NEW(arena, bool, graph->arc_count);
    for (int arc = 0; arc < graph->arc_count; arc++)
        against[arc] = graph->from[arc] != NONE && place[graph->from[arc]] > place[graph->to[arc]];
    return against;
}

/* The cycles that are left once the loops are turned, and the arcs that are to break them. */
typedef struct {
    Arena *arena;
    Digraph graph;
    bool *against;   /* by arc */
    int64_t *key;    /* by arc: those with the least keep their direction first */
    int *visited_by; /* by vertex: the last arc whose search came to it */
    IntList stack;
} Tangles;

/* Whether the arcs that follow the flow so far lead from an arc's head back to its tail. */
static bool closes_cycle(Tangles *tangles, int arc) {
    const Digraph *graph = &tangles->graph;
    tangles->stack.count = 0;
    PUSH(tangles->arena, tangles->stack, graph->to[arc]);
    while (tangles->stack.count > 0) {
        const int v = POP(tangles->stack);
        if (v == graph->from[arc])
            return true;
        if (tangles->visited_by[v] == arc)
            continue;
        tangles->visited_by[v] = arc;
        FOR_BUCKET (next, graph->out, v)
            if (!tangles->against[next])
                PUSH(tangles->arena, tangles->stack, graph->to[next]);
    }
    return false;
}

/* Lets the arcs of one strong component follow the flow in the order of their keys, each unless it
 * would close a cycle. */
static void keep_heaviest(Tangles *tangles, int *arcs, int count) {
    sort_by_key(tangles->arena, arcs, count, tangles->key);
    for (int i = 0; i < count; i++)
        tangles->against[arcs[i]] = true;
    for (int i = 0; i < count; i++)
        tangles->against[arcs[i]] = closes_cycle(tangles, arcs[i]);
}

static int64_t weight_against(const Digraph *graph, Buckets arcs, int component,
                              const bool *against) {
    int64_t sum = 0;
    FOR_BUCKET (arc, arcs, component)
        sum += against[arc] ? weight_of(graph, arc) : 0;
    return sum;
}

/* Breaks the cycles that remain when the arcs in `reversed` are turned. */
static void break_tangles(Arena *arena, const Digraph *graph, const int *place, CycleRule rule,
                          bool *reversed) {
    const Digraph without_loops = digraph_turned(arena, graph, reversed);
    const int *component = digraph_strong_components(arena, &without_loops);
    const Digraph rest = cyclic_part(arena, &without_loops, component);
    const Buckets arcs = arcs_by_component(arena, &rest, component);
    Tangles tangles = {arena, rest, arcs_against(arena, &rest, place),
                       NEW(arena, int64_t, rest.arc_count),
                       .visited_by = ints_filled(arena, rest.vertex_count, NONE)};
    for (int arc = 0; arc < rest.arc_count; arc++)
        tangles.key[arc] =
            reversed[arc] ? INT64_MIN : key_pair(-weight_of(graph, arc), tangles.against[arc]);
    const bool *greedy = arcs_against(arena, &rest, greedy_order(arena, &rest));
    for (int c = 0; c < rest.vertex_count; c++) {
        if (bucket_size(arcs, c) > 0 && bucket_size(arcs, c) <= MOST_WEIGHED_ARCS)
            keep_heaviest(&tangles, bucket_items(arcs, c), bucket_size(arcs, c));
        const int64_t as_written = weight_against(graph, arcs, c, tangles.against);
        const int64_t saving = as_written - weight_against(graph, arcs, c, greedy);
        const bool yields =
            rule == CYCLES_FEWEST_REVERSED && saving >= LEAST_SAVING && 3 * saving >= as_written;
        FOR_BUCKET (arc, arcs, c)
            reversed[arc] ^= yields ? greedy[arc] : tangles.against[arc];
    }
}

bool *cycles_break(Arena *arena, const Digraph *graph, CycleRule rule) {
    const int *component = digraph_strong_components(arena, graph);
    const Digraph cyclic = cyclic_part(arena, graph, component);
    if (cyclic.out.start[cyclic.vertex_count] == 0)
        return NEW(arena, bool, graph->arc_count);

    const IntList entries =
        find_entries(arena, graph, component, arcs_by_component(arena, &cyclic, component));
    bool *reversed = digraph_loop_arcs(arena, graph, entries);
    FOR_EACH (entry, entries)
        FOR_BUCKET (arc, cyclic.in, *entry)
            reversed[arc] = true;
    break_tangles(arena, graph, walking_order(arena, graph, entries), rule, reversed);
    return reversed;
}

const int *cycles_weigh_edges(Arena *arena, const Problem *problem) {
    int *weight = NEW(arena, int, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        weight[e] = max_int(1, edge->weight * (edge->dashed ? PLAIN_ARC / 2 : PLAIN_ARC));
    }
    return weight;
}
