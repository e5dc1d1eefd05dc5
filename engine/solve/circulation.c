#include "solve/circulation.h"

#include "solve/simplex.h"
#include "solve/windows.h"

#include <assert.h>

enum {
    LARGE_NETWORK = 1000, /* nodes, from which a network is solved window by window */
    SLOTS_PER_NODE = 8,   /* in the table that finds the bundle for a new arc */
    /* The lists start with room for a typical network. */
    ARCS_PER_NODE = 6,
    BUNDLES_PER_NODE = 3,
};

_Static_assert((int)LARGE_NETWORK <= LONGEST_SHIFT, "a small network never forgets its potentials");

Circulation *circulation_new(Arena *arena, int node_count) {
    const int count = node_count + 1;
    Circulation *network = NEW(arena, Circulation, 1);
    *network = (Circulation){
        arena,
        node_count,
        ints_counting(arena, node_count),
        .arcs = {NEW(arena, FlowArc, ARCS_PER_NODE * count), .capacity = ARCS_PER_NODE * count},
        .bundles = {NEW(arena, ArcBundle, BUNDLES_PER_NODE * count),
                    .capacity = BUNDLES_PER_NODE * count},
        .recent_bundle = NEW(arena, int, SLOTS_PER_NODE *count),
        .tree = spanning_tree_new(arena, node_count, CIRCULATION_UNLIMITED),
        .path = NEW(arena, int, count)};
    return network;
}

/* Two bundles for the same ends cost only time, so the table forgets one of two that collide. */
static int find_bundle(Circulation *network, int from, int to) {
    const uint64_t hash = (uint64_t)key_pair(from, to) * UINT64_C(0x9e3779b97f4a7c15) >> 32;
    int *recent = &network->recent_bundle[hash * SLOTS_PER_NODE * network->node_count >> 32];
    from = network->own_number[from];
    to = network->own_number[to];
    if (network->bundles.count == 0 || network->bundles.at[*recent].from != from ||
        network->bundles.at[*recent].to != to) {
        *recent = network->bundles.count;
        PUSH(network->arena, network->bundles,
             (ArcBundle){from, to, -CIRCULATION_UNLIMITED, CIRCULATION_UNLIMITED, NONE});
    }
    return *recent;
}

int circulation_add_arc(Circulation *network, int from, int to, int64_t lower, int64_t upper,
                        int cost) {
    assert(lower <= 0 && upper >= 0);
    assert(from >= 0 && from < network->node_count && to >= 0 && to < network->node_count);
    const int number = network->arcs.count;
    PUSH(network->arena, network->arcs, (FlowArc){.is_reversed = from > to});
    FlowArc *arc = &network->arcs.at[number];
    if (from != to) {
        arc->room[arc->is_reversed ? BACKWARD : FORWARD] = upper;
        arc->room[arc->is_reversed ? FORWARD : BACKWARD] = -lower;
    }
    arc->upper = arc->room[FORWARD];
    arc->cost = arc->is_reversed ? -cost : cost;
    arc->bundle = find_bundle(network, min_int(from, to), max_int(from, to));
    ArcBundle *bundle = &network->bundles.at[arc->bundle];
    arc->next = bundle->first;
    bundle->first = number;
    narrow_range(bundle, arc);
    return number;
}

int circulation_arc_count(const Circulation *network) { return network->arcs.count; }

int64_t circulation_on_arc(const Circulation *network, int arc) {
    const FlowArc *own = &network->arcs.at[arc];
    const int node = node_below(network, arc);
    const int64_t room = node == NONE
                             ? own->room[FORWARD]
                             : network->tree.nodes[node].room[leading_from(network, arc, node)];
    return own->is_reversed ? room - own->upper : own->upper - room;
}

int64_t circulation_potential(const Circulation *network, int node) {
    return network->tree.potential[network->own_number[node]];
}

void circulation_set_cost(Circulation *network, int arc, int cost) {
    simplex_set_cost(network, arc, cost);
}

bool circulation_solve(Circulation *network, int64_t budget) {
    network->budget = budget;
    if (network->node_count < LARGE_NETWORK)
        simplex_settle_all(network);
    else
        windows_solve(network);
    return may_work(network);
}
