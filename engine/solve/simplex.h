/* The pivots of the network simplex method, and the network that they work on. Outside this folder,
 * circulation.h is all that is needed. */
#pragma once

#include "solve/circulation.h"
#include "solve/spanning_tree.h"

/* Every arc is stored as running from the end with the lesser number, as the caller counts. */
typedef struct {
    int64_t room[2]; /* for more flow, by direction; zero while a node of the tree holds it */
    int64_t upper;
    int cost;
    int bundle, next; /* `next` is in the same bundle, or NONE */
    bool is_reversed; /* from the way that the caller gave it */
} FlowArc;

/* Parallel arcs, which are priced as one. None of them can enter the tree while the tension,
 * potential[to] - potential[from], lies between `low` and `high`. */
typedef struct {
    int from, to;
    int64_t low, high;
    int first;
} ArcBundle;

struct Circulation {
    Arena *arena;
    int node_count;
    int *own_number; /* by the caller's number for a node */
    LIST(FlowArc) arcs;
    LIST(ArcBundle) bundles;
    int *recent_bundle; /* by a hash of its ends */
    SpanningTree tree;
    /* The tree arcs of the last cycle, as *steps*: twice the node below, plus the direction in
     * which the flow passes. */
    int *path;
    int64_t work, budget;
};

static inline ArcBundle *bundle_of(const Circulation *network, int arc) {
    return &network->bundles.at[network->arcs.at[arc].bundle];
}

/* The node that hangs from an arc in the tree, or NONE. */
static inline int node_below(const Circulation *network, int arc) {
    const ArcBundle *bundle = bundle_of(network, arc);
    if (network->tree.nodes[bundle->from].arc == arc)
        return bundle->from;
    return network->tree.nodes[bundle->to].arc == arc ? bundle->to : NONE;
}

/* The direction of the way from `node` to the other end of an arc. */
static inline Direction leading_from(const Circulation *network, int arc, int node) {
    return bundle_of(network, arc)->from == node ? FORWARD : BACKWARD;
}

/* Narrows a bundle's range to the tensions at which one of its arcs is content. */
static inline void narrow_range(ArcBundle *bundle, const FlowArc *arc) {
    const int64_t low = arc->room[FORWARD] > 0 ? -(int64_t)arc->cost : -CIRCULATION_UNLIMITED;
    const int64_t high = arc->room[BACKWARD] > 0 ? -(int64_t)arc->cost : CIRCULATION_UNLIMITED;
    bundle->low = low > bundle->low ? low : bundle->low;
    bundle->high = high < bundle->high ? high : bundle->high;
}

/* The tree must know both ends. */
static inline int64_t tension_of(const Circulation *network, const ArcBundle *bundle) {
    return network->tree.potential[bundle->to] - network->tree.potential[bundle->from];
}

/* How far a tension lies outside a bundle's range; at most zero if it lies inside. */
static inline int64_t violation(const ArcBundle *bundle, int64_t tension) {
    const int64_t below = bundle->low - tension, above = tension - bundle->high;
    return below > above ? below : above;
}

static inline bool may_work(const Circulation *network) {
    return network->work + network->tree.work < network->budget;
}

/* Pivots on the most promising bundle of each block in turn, until none of these bundles is left
 * that gains, or the budget is spent. Says whether any did gain. */
bool simplex_settle(Circulation *network, const int *bundles, int count);

/* The same for all bundles of a network that is too small to forget its potentials. */
void simplex_settle_all(Circulation *network);

/* Changes a cost, and keeps the potentials in step with the tree. */
void simplex_set_cost(Circulation *network, int arc, int cost);

/* Hangs a node from an arc. Sizes and potentials are left to spanning_tree_refresh. */
void simplex_hang(Circulation *network, int node, int arc);
