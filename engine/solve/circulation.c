#include "solve/circulation.h"

#include "solve/dissection.h"

#include <assert.h>

enum {
    BLOCK = 12,           /* bundles that pricing compares */
    WINDOW = 1024,        /* bundles that are brought to their optimum before the next ones */
    LARGE_NETWORK = 1000, /* nodes, from which a network is solved part by part */
    SLOTS_PER_NODE = 8,   /* in the table that finds the bundle for a new arc */
    /* The lists start with room for a typical network. */
    ARCS_PER_NODE = 6,
    BUNDLES_PER_NODE = 3,
    /* The work is counted in the time that pricing takes for one bundle. */
    WORK_PER_POTENTIAL = 2,
    WORK_PER_CYCLE_ARC = 4,
};

/* Every arc is stored as running from its lesser node to its greater one. Forward is that way along
 * an arc, and toward the root in the tree. */
typedef enum { FORWARD, BACKWARD } Direction;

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

/* A node's place in the spanning tree. The root is artificial, and so are the arcs into it: they
 * stay empty, have no number, and never return once they have left. */
typedef struct {
    int64_t room[2]; /* on the arc to the parent, by direction */
    int parent, arc, size;
} TreeNode;

struct Circulation {
    Arena *arena;
    int root;
    LIST(FlowArc) arcs;
    LIST(ArcBundle) bundles;
    int *recent_bundle; /* by a hash of its ends */
    TreeNode *tree;
    /* A circular tour of the tree, which enters each node at stop 2 * node, visits its subtree, and
     * leaves it at the stop with the next number. */
    int *next_stop, *previous_stop;
    int64_t *potential;
    int64_t work, budget;
    Dissection dissection; /* of a large network, from its first solve on */
};

/* The cycle that an entering arc closes. Circulation goes from `source` over the arc to `target`.
 */
typedef struct {
    int arc, source, target, apex;
    int64_t amount;
    int leaving; /* the node whose tree arc leaves, or NONE if the entering arc itself fills up */
    bool leaves_source_side;
} PivotCycle;

static void link_stops(Circulation *network, int stop, int next) {
    network->next_stop[stop] = next;
    network->previous_stop[next] = stop;
}

/* Puts the tour of a node's subtree into that of its parent. */
static void attach(Circulation *network, int node) {
    const int parent = network->tree[node].parent;
    link_stops(network, 2 * node + 1, network->next_stop[2 * parent]);
    link_stops(network, 2 * parent, 2 * node);
}

static void detach(Circulation *network, int node) {
    link_stops(network, network->previous_stop[2 * node], network->next_stop[2 * node + 1]);
}

Circulation *circulation_new(Arena *arena, int node_count) {
    const int root = node_count, count = node_count + 1;
    Circulation *network = NEW(arena, Circulation, 1);
    *network = (Circulation){
        arena,
        root,
        .arcs = {NEW(arena, FlowArc, ARCS_PER_NODE * count), .capacity = ARCS_PER_NODE * count},
        .bundles = {NEW(arena, ArcBundle, BUNDLES_PER_NODE * count),
                    .capacity = BUNDLES_PER_NODE * count},
        .recent_bundle = NEW(arena, int, SLOTS_PER_NODE *count),
        .tree = NEW(arena, TreeNode, count),
        .next_stop = NEW(arena, int, 2 * count),
        .previous_stop = NEW(arena, int, 2 * count),
        .potential = NEW(arena, int64_t, count)};
    network->tree[root] = (TreeNode){{0, 0}, NONE, NONE, count};
    link_stops(network, 2 * root, 2 * root + 1);
    link_stops(network, 2 * root + 1, 2 * root);
    for (int node = 0; node < node_count; node++) {
        network->tree[node] = (TreeNode){{CIRCULATION_UNLIMITED, 0}, root, NONE, 1};
        link_stops(network, 2 * node, 2 * node + 1);
        attach(network, node);
    }
    return network;
}

/* Two bundles for the same ends cost only time, so the table forgets one of two that collide. */
static int find_bundle(Circulation *network, int from, int to) {
    const uint64_t hash = (uint64_t)key_pair(from, to) * UINT64_C(0x9e3779b97f4a7c15) >> 32;
    int *recent = &network->recent_bundle[hash * SLOTS_PER_NODE * network->root >> 32];
    if (network->bundles.count == 0 || network->bundles.at[*recent].from != from ||
        network->bundles.at[*recent].to != to) {
        *recent = network->bundles.count;
        PUSH(network->arena, network->bundles,
             (ArcBundle){from, to, -CIRCULATION_UNLIMITED, CIRCULATION_UNLIMITED, NONE});
    }
    return *recent;
}

/* Narrows a bundle's range to the tensions at which one of its arcs is content. */
static void narrow_range(ArcBundle *bundle, const FlowArc *arc) {
    const int64_t low = arc->room[FORWARD] > 0 ? -(int64_t)arc->cost : -CIRCULATION_UNLIMITED;
    const int64_t high = arc->room[BACKWARD] > 0 ? -(int64_t)arc->cost : CIRCULATION_UNLIMITED;
    bundle->low = low > bundle->low ? low : bundle->low;
    bundle->high = high < bundle->high ? high : bundle->high;
}

static ArcBundle *bundle_of(const Circulation *network, int arc) {
    return &network->bundles.at[network->arcs.at[arc].bundle];
}

static void update_range(const Circulation *network, ArcBundle *bundle) {
    bundle->low = -CIRCULATION_UNLIMITED;
    bundle->high = CIRCULATION_UNLIMITED;
    for (int a = bundle->first; a != NONE; a = network->arcs.at[a].next)
        narrow_range(bundle, &network->arcs.at[a]);
}

int circulation_add_arc(Circulation *network, int from, int to, int64_t lower, int64_t upper,
                        int cost) {
    assert(lower <= 0 && upper >= 0);
    assert(from >= 0 && from < network->root && to >= 0 && to < network->root);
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

/* The node that hangs from an arc in the tree, or NONE. */
static int node_below(const Circulation *network, int arc) {
    const ArcBundle *bundle = bundle_of(network, arc);
    if (network->tree[bundle->from].arc == arc)
        return bundle->from;
    return network->tree[bundle->to].arc == arc ? bundle->to : NONE;
}

/* The direction of the way from `node` to the other end of an arc. */
static Direction leading_from(const Circulation *network, int arc, int node) {
    return bundle_of(network, arc)->from == node ? FORWARD : BACKWARD;
}

int64_t circulation_on_arc(const Circulation *network, int arc) {
    const FlowArc *own = &network->arcs.at[arc];
    const int node = node_below(network, arc);
    const int64_t room = node == NONE ? own->room[FORWARD]
                                      : network->tree[node].room[leading_from(network, arc, node)];
    return own->is_reversed ? room - own->upper : own->upper - room;
}

int64_t circulation_potential(const Circulation *network, int node) {
    return network->potential[node];
}

static int64_t tension(const Circulation *network, const ArcBundle *bundle) {
    return network->potential[bundle->to] - network->potential[bundle->from];
}

/* Adds to the potentials of the nodes that the tour enters from stop `first` until before `end`. */
static void shift_potentials(Circulation *network, int first, int end, int64_t by) {
    const int64_t change[2] = {by, 0};
    for (unsigned stop = first; stop != (unsigned)end; stop = network->next_stop[stop])
        network->potential[stop / 2] += change[stop % 2];
}

/* Moves the potentials below `node` so that its tree arc has no reduced cost. Only differences
 * matter, so the smaller side of the arc is the one to move. */
static void tighten(Circulation *network, int node) {
    const int arc = network->tree[node].arc;
    const int64_t reduced_cost =
        network->arcs.at[arc].cost + tension(network, bundle_of(network, arc));
    const int64_t by = leading_from(network, arc, node) == FORWARD ? reduced_cost : -reduced_cost;
    const int inside = network->tree[node].size, outside = network->root + 1 - inside;
    if (inside <= outside)
        shift_potentials(network, 2 * node, 2 * node + 1, by);
    else
        shift_potentials(network, 2 * node + 1, 2 * node, -by);
    network->work += WORK_PER_POTENTIAL * (int64_t)min_int(inside, outside);
}

/* How far a bundle's tension lies outside its range; at most zero if it lies inside. */
static int64_t violation(const Circulation *network, const ArcBundle *bundle) {
    const int64_t below = bundle->low - tension(network, bundle);
    const int64_t above = tension(network, bundle) - bundle->high;
    return below > above ? below : above;
}

/* Starts a cycle with the arc of a bundle that gains most. */
static PivotCycle open_cycle(const Circulation *network, const ArcBundle *bundle) {
    const int64_t now = tension(network, bundle);
    const bool rises = bundle->low - now > now - bundle->high;
    const Direction direction = rises ? FORWARD : BACKWARD;
    const int64_t cost = rises ? -bundle->low : -bundle->high;
    const FlowArc *arcs = network->arcs.at;
    int arc = bundle->first;
    while (arcs[arc].cost != cost || arcs[arc].room[direction] == 0)
        arc = arcs[arc].next;
    return (PivotCycle){arc, rises ? bundle->from : bundle->to, rises ? bundle->to : bundle->from,
                        .amount = arcs[arc].room[direction], .leaving = NONE};
}

/* Of the arcs that fill up first, the last one after the apex leaves. That rules out cycling. */
static void close_cycle(Circulation *network, PivotCycle *cycle) {
    const TreeNode *tree = network->tree;
    int down = cycle->source, up = cycle->target;
    for (; down != up; network->work += WORK_PER_CYCLE_ARC) {
        const bool source_side = tree[down].size < tree[up].size;
        const int node = source_side ? down : up;
        const int64_t spare = tree[node].room[source_side ? BACKWARD : FORWARD];
        if (spare < cycle->amount + !source_side) {
            cycle->amount = spare;
            cycle->leaving = node;
            cycle->leaves_source_side = source_side;
        }
        if (source_side)
            down = tree[node].parent;
        else
            up = tree[node].parent;
    }
    cycle->apex = up;
}

static void carry(int64_t room[2], Direction direction, int64_t amount) {
    room[direction] -= amount;
    room[!direction] += amount;
}

static void augment(Circulation *network, const PivotCycle *cycle) {
    TreeNode *tree = network->tree;
    carry(network->arcs.at[cycle->arc].room, leading_from(network, cycle->arc, cycle->source),
          cycle->amount);
    for (int node = cycle->source; node != cycle->apex; node = tree[node].parent)
        carry(tree[node].room, BACKWARD, cycle->amount);
    for (int node = cycle->target; node != cycle->apex; node = tree[node].parent)
        carry(tree[node].room, FORWARD, cycle->amount);
}

/* Gives the room that a node holds back to its arc, which is about to leave the tree. */
static void release_arc(Circulation *network, int node) {
    const TreeNode *branch = &network->tree[node];
    if (branch->arc == NONE)
        return;
    FlowArc *arc = &network->arcs.at[branch->arc];
    const Direction upward = leading_from(network, branch->arc, node);
    arc->room[upward] = branch->room[FORWARD];
    arc->room[!upward] = branch->room[BACKWARD];
    narrow_range(bundle_of(network, branch->arc), arc);
}

/* Cuts the subtree off at the leaving arc, and hangs it from the entering arc instead. */
static void exchange(Circulation *network, const PivotCycle *cycle) {
    TreeNode *tree = network->tree;
    const int inner = cycle->leaves_source_side ? cycle->source : cycle->target;
    const int outer = cycle->leaves_source_side ? cycle->target : cycle->source;
    const int moved = tree[cycle->leaving].size;
    for (int node = tree[cycle->leaving].parent; node != cycle->apex; node = tree[node].parent)
        tree[node].size -= moved;
    for (int node = outer; node != cycle->apex; node = tree[node].parent)
        tree[node].size += moved;

    release_arc(network, cycle->leaving);
    int64_t *room = network->arcs.at[cycle->arc].room;
    const Direction upward = leading_from(network, cycle->arc, inner);
    TreeNode turned = {{room[upward], room[!upward]}, outer, cycle->arc, moved};
    room[FORWARD] = room[BACKWARD] = 0;
    for (int node = inner;;) {
        const TreeNode old = tree[node];
        detach(network, node);
        tree[node] = turned;
        attach(network, node);
        if (node == cycle->leaving)
            break;
        turned =
            (TreeNode){{old.room[BACKWARD], old.room[FORWARD]}, node, old.arc, moved - old.size};
        node = old.parent;
    }
    tighten(network, inner);
}

static void pivot(Circulation *network, ArcBundle *entering) {
    PivotCycle cycle = open_cycle(network, entering);
    close_cycle(network, &cycle);
    if (cycle.amount > 0)
        augment(network, &cycle);
    if (cycle.leaving != NONE)
        exchange(network, &cycle);
    update_range(network, entering);
}

/* A parallel arc can often take over from the changed one. Pricing would first find the many others
 * that the change has upset, so that pivot is made at once. */
void circulation_set_cost(Circulation *network, int arc, int cost) {
    network->arcs.at[arc].cost = network->arcs.at[arc].is_reversed ? -cost : cost;
    ArcBundle *bundle = bundle_of(network, arc);
    const int node = node_below(network, arc);
    if (node == NONE)
        update_range(network, bundle);
    else
        tighten(network, node);
    if (violation(network, bundle) > 0)
        pivot(network, bundle);
}

/* Pivots on the most promising bundle of each block in turn, until none of these bundles is left
 * that gains. `number` names them, or is NULL for the first `count`. Says whether any did gain. */
static inline bool settle(Circulation *network, const int *number, int count) {
    bool has_gained = false;
    for (int first = 0, in_vain = 0; in_vain < count && network->work < network->budget;) {
        const int last = min_int(first + BLOCK, count);
        int best = NONE;
        int64_t best_gain = 0;
        for (int i = first; i < last; i++) {
            const int bundle = number ? number[i] : i;
            const int64_t gain = violation(network, &network->bundles.at[bundle]);
            best = gain > best_gain ? bundle : best;
            best_gain = gain > best_gain ? gain : best_gain;
        }
        network->work += last - first;
        in_vain = best == NONE ? in_vain + last - first : 0;
        first = last == count ? 0 : last;
        has_gained |= best != NONE;
        if (best != NONE)
            pivot(network, &network->bundles.at[best]);
    }
    return has_gained;
}

/* A pivot mostly upsets the bundles near it, so pricing stays in a window until that is settled. */
static void settle_part(Circulation *network, const int *number, int count) {
    for (bool has_gained = true; has_gained;) {
        has_gained = false;
        for (int first = 0; first < count; first += WINDOW)
            has_gained |= settle(network, number + first, min_int(WINDOW, count - first));
        has_gained &= count > WINDOW;
    }
}

/* A later solve starts from a tree that spans all parts, and so takes the whole at once. */
static void solve_in_parts(Circulation *network) {
    Arena *scratch = arena_child(network->arena);
    const int count = network->bundles.count;
    int *from = NEW(scratch, int, count), *to = NEW(scratch, int, count);
    for (int b = 0; b < count; b++) {
        from[b] = network->bundles.at[b].from;
        to[b] = network->bundles.at[b].to;
    }
    const bool is_first = !network->dissection.stretch;
    const Digraph graph = is_first ? digraph_make(scratch, network->root, count, from, to)
                                   : (Digraph){network->root, count, from, .to = to};
    if (is_first)
        network->dissection = dissection_find(network->arena, &graph);
    const Parts parts = dissection_sort(scratch, network->dissection, &graph);
    FOR_EACH (part, parts.parts)
        if (is_first || part == &LAST(parts.parts))
            settle_part(network, parts.arcs + part->low, part->high + 1 - part->low);
    arena_clear(scratch);
}

bool circulation_solve(Circulation *network, int64_t budget) {
    network->budget = budget;
    if (network->root < LARGE_NETWORK)
        settle(network, NULL, network->bundles.count);
    else
        solve_in_parts(network);
    return network->work < budget;
}
