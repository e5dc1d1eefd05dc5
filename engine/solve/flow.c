#include "solve/flow.h"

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

struct Flow {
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

/* The cycle that an entering arc closes. Flow goes from `source` over the arc to `target`. */
typedef struct {
    int arc, source, target, apex;
    int64_t amount;
    int leaving; /* the node whose tree arc leaves, or NONE if the entering arc itself fills up */
    bool leaves_source_side;
} PivotCycle;

static void link_stops(Flow *flow, int stop, int next) {
    flow->next_stop[stop] = next;
    flow->previous_stop[next] = stop;
}

/* Puts the tour of a node's subtree into that of its parent. */
static void attach(Flow *flow, int node) {
    const int parent = flow->tree[node].parent;
    link_stops(flow, 2 * node + 1, flow->next_stop[2 * parent]);
    link_stops(flow, 2 * parent, 2 * node);
}

static void detach(Flow *flow, int node) {
    link_stops(flow, flow->previous_stop[2 * node], flow->next_stop[2 * node + 1]);
}

Flow *flow_new(Arena *arena, int node_count) {
    const int root = node_count, count = node_count + 1;
    Flow *flow = NEW(arena, Flow, 1);
    *flow = (Flow){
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
    flow->tree[root] = (TreeNode){{0, 0}, NONE, NONE, count};
    link_stops(flow, 2 * root, 2 * root + 1);
    link_stops(flow, 2 * root + 1, 2 * root);
    for (int node = 0; node < node_count; node++) {
        flow->tree[node] = (TreeNode){{FLOW_UNLIMITED, 0}, root, NONE, 1};
        link_stops(flow, 2 * node, 2 * node + 1);
        attach(flow, node);
    }
    return flow;
}

/* Two bundles for the same ends cost only time, so the table forgets one of two that collide. */
static int find_bundle(Flow *flow, int from, int to) {
    const uint64_t hash = (uint64_t)key_pair(from, to) * UINT64_C(0x9e3779b97f4a7c15) >> 32;
    int *recent = &flow->recent_bundle[hash * SLOTS_PER_NODE * flow->root >> 32];
    if (flow->bundles.count == 0 || flow->bundles.at[*recent].from != from ||
        flow->bundles.at[*recent].to != to) {
        *recent = flow->bundles.count;
        PUSH(flow->arena, flow->bundles,
             (ArcBundle){from, to, -FLOW_UNLIMITED, FLOW_UNLIMITED, NONE});
    }
    return *recent;
}

/* Narrows a bundle's range to the tensions at which one of its arcs is content. */
static void narrow_range(ArcBundle *bundle, const FlowArc *arc) {
    const int64_t low = arc->room[FORWARD] > 0 ? -(int64_t)arc->cost : -FLOW_UNLIMITED;
    const int64_t high = arc->room[BACKWARD] > 0 ? -(int64_t)arc->cost : FLOW_UNLIMITED;
    bundle->low = low > bundle->low ? low : bundle->low;
    bundle->high = high < bundle->high ? high : bundle->high;
}

static ArcBundle *bundle_of(const Flow *flow, int arc) {
    return &flow->bundles.at[flow->arcs.at[arc].bundle];
}

static void update_range(const Flow *flow, ArcBundle *bundle) {
    bundle->low = -FLOW_UNLIMITED;
    bundle->high = FLOW_UNLIMITED;
    for (int a = bundle->first; a != NONE; a = flow->arcs.at[a].next)
        narrow_range(bundle, &flow->arcs.at[a]);
}

int flow_add_arc(Flow *flow, int from, int to, int64_t lower, int64_t upper, int cost) {
    assert(lower <= 0 && upper >= 0);
    assert(from >= 0 && from < flow->root && to >= 0 && to < flow->root);
    const int number = flow->arcs.count;
    PUSH(flow->arena, flow->arcs, (FlowArc){.is_reversed = from > to});
    FlowArc *arc = &flow->arcs.at[number];
    if (from != to) {
        arc->room[arc->is_reversed ? BACKWARD : FORWARD] = upper;
        arc->room[arc->is_reversed ? FORWARD : BACKWARD] = -lower;
    }
    arc->upper = arc->room[FORWARD];
    arc->cost = arc->is_reversed ? -cost : cost;
    arc->bundle = find_bundle(flow, min_int(from, to), max_int(from, to));
    ArcBundle *bundle = &flow->bundles.at[arc->bundle];
    arc->next = bundle->first;
    bundle->first = number;
    narrow_range(bundle, arc);
    return number;
}

/* The node that hangs from an arc in the tree, or NONE. */
static int node_below(const Flow *flow, int arc) {
    const ArcBundle *bundle = bundle_of(flow, arc);
    if (flow->tree[bundle->from].arc == arc)
        return bundle->from;
    return flow->tree[bundle->to].arc == arc ? bundle->to : NONE;
}

/* The direction of the way from `node` to the other end of an arc. */
static Direction leading_from(const Flow *flow, int arc, int node) {
    return bundle_of(flow, arc)->from == node ? FORWARD : BACKWARD;
}

int64_t flow_on_arc(const Flow *flow, int arc) {
    const FlowArc *own = &flow->arcs.at[arc];
    const int node = node_below(flow, arc);
    const int64_t room =
        node == NONE ? own->room[FORWARD] : flow->tree[node].room[leading_from(flow, arc, node)];
    return own->is_reversed ? room - own->upper : own->upper - room;
}

int64_t flow_potential(const Flow *flow, int node) { return flow->potential[node]; }

static int64_t tension(const Flow *flow, const ArcBundle *bundle) {
    return flow->potential[bundle->to] - flow->potential[bundle->from];
}

/* Adds to the potentials of the nodes that the tour enters from stop `first` until before `end`. */
static void shift_potentials(Flow *flow, int first, int end, int64_t by) {
    const int64_t change[2] = {by, 0};
    for (unsigned stop = first; stop != (unsigned)end; stop = flow->next_stop[stop])
        flow->potential[stop / 2] += change[stop % 2];
}

/* Moves the potentials below `node` so that its tree arc has no reduced cost. Only differences
 * matter, so the smaller side of the arc is the one to move. */
static void tighten(Flow *flow, int node) {
    const int arc = flow->tree[node].arc;
    const int64_t reduced_cost = flow->arcs.at[arc].cost + tension(flow, bundle_of(flow, arc));
    const int64_t by = leading_from(flow, arc, node) == FORWARD ? reduced_cost : -reduced_cost;
    const int inside = flow->tree[node].size, outside = flow->root + 1 - inside;
    if (inside <= outside)
        shift_potentials(flow, 2 * node, 2 * node + 1, by);
    else
        shift_potentials(flow, 2 * node + 1, 2 * node, -by);
    flow->work += WORK_PER_POTENTIAL * (int64_t)min_int(inside, outside);
}

/* How far a bundle's tension lies outside its range; at most zero if it lies inside. */
static int64_t violation(const Flow *flow, const ArcBundle *bundle) {
    const int64_t below = bundle->low - tension(flow, bundle);
    const int64_t above = tension(flow, bundle) - bundle->high;
    return below > above ? below : above;
}

/* Starts a cycle with the arc of a bundle that gains most. */
static PivotCycle open_cycle(const Flow *flow, const ArcBundle *bundle) {
    const int64_t now = tension(flow, bundle);
    const bool rises = bundle->low - now > now - bundle->high;
    const Direction direction = rises ? FORWARD : BACKWARD;
    const int64_t cost = rises ? -bundle->low : -bundle->high;
    const FlowArc *arcs = flow->arcs.at;
    int arc = bundle->first;
    while (arcs[arc].cost != cost || arcs[arc].room[direction] == 0)
        arc = arcs[arc].next;
    return (PivotCycle){arc, rises ? bundle->from : bundle->to, rises ? bundle->to : bundle->from,
                        .amount = arcs[arc].room[direction], .leaving = NONE};
}

/* Of the arcs that fill up first, the last one after the apex leaves. That rules out cycling. */
static void close_cycle(Flow *flow, PivotCycle *cycle) {
    const TreeNode *tree = flow->tree;
    int down = cycle->source, up = cycle->target;
    for (; down != up; flow->work += WORK_PER_CYCLE_ARC) {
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

static void augment(Flow *flow, const PivotCycle *cycle) {
    TreeNode *tree = flow->tree;
    carry(flow->arcs.at[cycle->arc].room, leading_from(flow, cycle->arc, cycle->source),
          cycle->amount);
    for (int node = cycle->source; node != cycle->apex; node = tree[node].parent)
        carry(tree[node].room, BACKWARD, cycle->amount);
    for (int node = cycle->target; node != cycle->apex; node = tree[node].parent)
        carry(tree[node].room, FORWARD, cycle->amount);
}

/* Gives the room that a node holds back to its arc, which is about to leave the tree. */
static void release_arc(Flow *flow, int node) {
    const TreeNode *branch = &flow->tree[node];
    if (branch->arc == NONE)
        return;
    FlowArc *arc = &flow->arcs.at[branch->arc];
    const Direction upward = leading_from(flow, branch->arc, node);
    arc->room[upward] = branch->room[FORWARD];
    arc->room[!upward] = branch->room[BACKWARD];
    narrow_range(bundle_of(flow, branch->arc), arc);
}

/* Cuts the subtree off at the leaving arc, and hangs it from the entering arc instead. */
static void exchange(Flow *flow, const PivotCycle *cycle) {
    TreeNode *tree = flow->tree;
    const int inner = cycle->leaves_source_side ? cycle->source : cycle->target;
    const int outer = cycle->leaves_source_side ? cycle->target : cycle->source;
    const int moved = tree[cycle->leaving].size;
    for (int node = tree[cycle->leaving].parent; node != cycle->apex; node = tree[node].parent)
        tree[node].size -= moved;
    for (int node = outer; node != cycle->apex; node = tree[node].parent)
        tree[node].size += moved;

    release_arc(flow, cycle->leaving);
    int64_t *room = flow->arcs.at[cycle->arc].room;
    const Direction upward = leading_from(flow, cycle->arc, inner);
    TreeNode turned = {{room[upward], room[!upward]}, outer, cycle->arc, moved};
    room[FORWARD] = room[BACKWARD] = 0;
    for (int node = inner;;) {
        const TreeNode old = tree[node];
        detach(flow, node);
        tree[node] = turned;
        attach(flow, node);
        if (node == cycle->leaving)
            break;
        turned =
            (TreeNode){{old.room[BACKWARD], old.room[FORWARD]}, node, old.arc, moved - old.size};
        node = old.parent;
    }
    tighten(flow, inner);
}

static void pivot(Flow *flow, ArcBundle *entering) {
    PivotCycle cycle = open_cycle(flow, entering);
    close_cycle(flow, &cycle);
    if (cycle.amount > 0)
        augment(flow, &cycle);
    if (cycle.leaving != NONE)
        exchange(flow, &cycle);
    update_range(flow, entering);
}

/* A parallel arc can often take over from the changed one. Pricing would first find the many others
 * that the change has upset, so that pivot is made at once. */
void flow_set_cost(Flow *flow, int arc, int cost) {
    flow->arcs.at[arc].cost = flow->arcs.at[arc].is_reversed ? -cost : cost;
    ArcBundle *bundle = bundle_of(flow, arc);
    const int node = node_below(flow, arc);
    if (node == NONE)
        update_range(flow, bundle);
    else
        tighten(flow, node);
    if (violation(flow, bundle) > 0)
        pivot(flow, bundle);
}

/* Pivots on the most promising bundle of each block in turn, until none of these bundles is left
 * that gains. `number` names them, or is NULL for the first `count`. Says whether any did gain. */
static inline bool settle(Flow *flow, const int *number, int count) {
    bool has_gained = false;
    for (int first = 0, in_vain = 0; in_vain < count && flow->work < flow->budget;) {
        const int last = min_int(first + BLOCK, count);
        int best = NONE;
        int64_t best_gain = 0;
        for (int i = first; i < last; i++) {
            const int bundle = number ? number[i] : i;
            const int64_t gain = violation(flow, &flow->bundles.at[bundle]);
            best = gain > best_gain ? bundle : best;
            best_gain = gain > best_gain ? gain : best_gain;
        }
        flow->work += last - first;
        in_vain = best == NONE ? in_vain + last - first : 0;
        first = last == count ? 0 : last;
        has_gained |= best != NONE;
        if (best != NONE)
            pivot(flow, &flow->bundles.at[best]);
    }
    return has_gained;
}

/* A pivot mostly upsets the bundles near it, so pricing stays in a window until that is settled. */
static void settle_part(Flow *flow, const int *number, int count) {
    for (bool has_gained = true; has_gained;) {
        has_gained = false;
        for (int first = 0; first < count; first += WINDOW)
            has_gained |= settle(flow, number + first, min_int(WINDOW, count - first));
        has_gained &= count > WINDOW;
    }
}

/* A later solve starts from a tree that spans all parts, and so takes the whole at once. */
static void solve_in_parts(Flow *flow) {
    Arena *scratch = arena_child(flow->arena);
    const int count = flow->bundles.count;
    int *from = NEW(scratch, int, count), *to = NEW(scratch, int, count);
    for (int b = 0; b < count; b++) {
        from[b] = flow->bundles.at[b].from;
        to[b] = flow->bundles.at[b].to;
    }
    const bool is_first = !flow->dissection.stretch;
    const Digraph network = is_first ? digraph_make(scratch, flow->root, count, from, to)
                                     : (Digraph){flow->root, count, from, .to = to};
    if (is_first)
        flow->dissection = dissection_find(flow->arena, &network);
    const Parts parts = dissection_sort(scratch, flow->dissection, &network);
    FOR_EACH (part, parts.parts)
        if (is_first || part == &LAST(parts.parts))
            settle_part(flow, parts.arcs + part->low, part->high + 1 - part->low);
    arena_clear(scratch);
}

bool flow_solve(Flow *flow, int64_t budget) {
    flow->budget = budget;
    if (flow->root < LARGE_NETWORK)
        settle(flow, NULL, flow->bundles.count);
    else
        solve_in_parts(flow);
    return flow->work < budget;
}
