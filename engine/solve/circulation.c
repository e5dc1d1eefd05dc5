#include "solve/circulation.h"

#include "base/vector.h"
#include "solve/line_up.h"
#include "solve/spanning_tree.h"

#include <assert.h>

enum {
    BLOCK = 12,           /* bundles that pricing compares */
    WINDOW = 1024,        /* bundles that are brought to their optimum before the next ones */
    LARGE_NETWORK = 1000, /* nodes, from which a network is solved window by window */
    SLOTS_PER_NODE = 8,   /* in the table that finds the bundle for a new arc */
    /* The lists start with room for a typical network. */
    ARCS_PER_NODE = 6,
    BUNDLES_PER_NODE = 3,
    /* The work is counted in the time that pricing takes for one bundle. */

    WORK_PER_CYCLE_ARC = 4,
};

_Static_assert((int)LARGE_NETWORK <= LONGEST_SHIFT, "a small network never forgets its potentials");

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

/* The cycle that an entering arc closes. Flow goes from `source` over the arc to `target`, and back
 * through the tree: forward up to the apex, and backward down from there. */
typedef struct {
    int arc, source, target;
    int length; /* of the network's path */
    int64_t amount;
    int leaving; /* the step whose arc leaves, or NONE if the entering arc itself fills up */
    int moved;   /* the size of the subtree below that arc */
} PivotCycle;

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

/* The node that hangs from an arc in the tree, or NONE. */
static int node_below(const Circulation *network, int arc) {
    const ArcBundle *bundle = bundle_of(network, arc);
    if (network->tree.nodes[bundle->from].arc == arc)
        return bundle->from;
    return network->tree.nodes[bundle->to].arc == arc ? bundle->to : NONE;
}

/* The direction of the way from `node` to the other end of an arc. */
static Direction leading_from(const Circulation *network, int arc, int node) {
    return bundle_of(network, arc)->from == node ? FORWARD : BACKWARD;
}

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

/* The tree must know both ends. */
static int64_t tension_of(const Circulation *network, const ArcBundle *bundle) {
    return network->tree.potential[bundle->to] - network->tree.potential[bundle->from];
}

static inline void learn_tension(Circulation *network, const ArcBundle *bundle) {
    if (!spanning_tree_knows(&network->tree, bundle->from))
        spanning_tree_learn(&network->tree, bundle->from);
    if (!spanning_tree_knows(&network->tree, bundle->to))
        spanning_tree_learn(&network->tree, bundle->to);
}

/* Moves the potentials so that the tree arc above `node` has no reduced cost. */
static void tighten(Circulation *network, int node) {
    const int arc = network->tree.nodes[node].arc, cost = network->arcs.at[arc].cost;
    spanning_tree_set_rise(&network->tree, node,
                           leading_from(network, arc, node) == FORWARD ? cost : -cost);
}

/* How far a tension lies outside a bundle's range; at most zero if it lies inside. */
static int64_t violation(const ArcBundle *bundle, int64_t tension) {
    const int64_t below = bundle->low - tension, above = tension - bundle->high;
    return below > above ? below : above;
}

/* Starts a cycle with the arc of a bundle that gains most. */
static PivotCycle open_cycle(const Circulation *network, const ArcBundle *bundle, int64_t tension) {
    const bool rises = bundle->low - tension > tension - bundle->high;
    const Direction direction = rises ? FORWARD : BACKWARD;
    const int64_t cost = rises ? -bundle->low : -bundle->high;
    const FlowArc *arcs = network->arcs.at;
    int arc = bundle->first;
    while (arcs[arc].cost != cost || arcs[arc].room[direction] == 0)
        arc = arcs[arc].next;
    return (PivotCycle){arc, rises ? bundle->from : bundle->to, rises ? bundle->to : bundle->from,
                        .amount = arcs[arc].room[direction]};
}

/* Of the arcs that fill up first, the last one after the apex leaves. That rules out cycling. No
 * processor can foresee which side climbs next, so masks make that choice. */
static void close_cycle(Circulation *network, PivotCycle *cycle) {
    const TreeNode *nodes = network->tree.nodes;
    int length = 0, leaving = NONE;
    int64_t amount = cycle->amount;
    for (int down = cycle->source, up = cycle->target; down != up; length++) {
        const Direction direction = nodes[down].size < nodes[up].size ? BACKWARD : FORWARD;
        const int backward = mask_if(direction == BACKWARD);
        const int node = (down & backward) | (up & ~backward);
        const int step = network->path[length] = 2 * node + (int)direction;
        const int64_t spare = nodes[node].room[direction];
        leaving = spare + (direction == BACKWARD) <= amount ? step : leaving;
        amount = spare < amount ? spare : amount;
        down = (nodes[down].parent & backward) | (down & ~backward);
        up = (up & backward) | (nodes[up].parent & ~backward);
    }
    network->work += WORK_PER_CYCLE_ARC * (int64_t)length;
    cycle->length = length;
    cycle->amount = amount;
    cycle->leaving = leaving;
    cycle->moved = leaving == NONE ? 0 : nodes[leaving / 2].size;
}

static void carry(int64_t room[2], Direction direction, int64_t amount) {
    room[direction] -= amount;
    room[!direction] += amount;
}

/* Sends the flow round. The subtree below the leaving arc is about to change sides, so its size is
 * taken off all nodes on its own side of the cycle, and added to those on the other. */
static void augment(Circulation *network, const PivotCycle *cycle) {
    const int64_t amount = cycle->amount;
    carry(network->arcs.at[cycle->arc].room, leading_from(network, cycle->arc, cycle->source),
          amount);
    const int gain = cycle->leaving % 2 == BACKWARD ? cycle->moved : -cycle->moved;
    const int growth[2] = {[FORWARD] = gain, [BACKWARD] = -gain};
    for (int i = 0; i < cycle->length; i++) {
        const unsigned step = network->path[i];
        TreeNode *node = &network->tree.nodes[step / 2];
        carry(node->room, (Direction)(step % 2), amount);
        node->size += growth[step % 2];
    }
}

/* The place of a node that hangs from an arc, but for its size. It takes the arc's room over. */
static TreeNode take_arc(Circulation *network, int arc, int node) {
    FlowArc *own = &network->arcs.at[arc];
    const ArcBundle *bundle = bundle_of(network, arc);
    const Direction upward = leading_from(network, arc, node);
    const TreeNode place = {{own->room[upward], own->room[!upward]},
                            upward == FORWARD ? bundle->to : bundle->from,
                            arc,
                            .rise = upward == FORWARD ? own->cost : -own->cost};
    own->room[FORWARD] = own->room[BACKWARD] = 0;
    return place;
}

/* Gives the room that a node holds back to its arc, which is about to leave the tree. */
static void release_arc(Circulation *network, int node) {
    const TreeNode *branch = &network->tree.nodes[node];
    if (branch->arc == NONE)
        return;
    FlowArc *arc = &network->arcs.at[branch->arc];
    const Direction upward = leading_from(network, branch->arc, node);
    arc->room[upward] = branch->room[FORWARD];
    arc->room[!upward] = branch->room[BACKWARD];
    narrow_range(bundle_of(network, branch->arc), arc);
}

/* Cuts the subtree off at the leaving arc, and hangs it from the entering arc instead. The arcs
 * between the two turn round. Each node there gets what its former child did not hold of the
 * subtree, and `augment` has left the negative of that as the child's size. */
static void exchange(Circulation *network, const PivotCycle *cycle) {
    const int last = cycle->leaving / 2;
    const int inner = cycle->leaving % 2 == BACKWARD ? cycle->source : cycle->target;

    release_arc(network, last);
    TreeNode turned = take_arc(network, cycle->arc, inner);
    turned.size = cycle->moved;
    for (int node = inner;;) {
        const TreeNode old = network->tree.nodes[node];
        spanning_tree_move(&network->tree, node, turned);
        if (node == last)
            break;
        turned = (TreeNode){
            {old.room[BACKWARD], old.room[FORWARD]}, node, old.arc, -old.size, -old.rise};
        node = old.parent;
    }
    tighten(network, inner);
}

static void pivot(Circulation *network, ArcBundle *entering, int64_t tension) {
    PivotCycle cycle = open_cycle(network, entering, tension);
    close_cycle(network, &cycle);
    augment(network, &cycle);
    if (cycle.leaving != NONE)
        exchange(network, &cycle);
    update_range(network, entering);
}

/* A parallel arc can often take over from the changed one. Pricing would first find the many others
 * that the change has upset, so that pivot is made at once, before any potential has moved. */
void circulation_set_cost(Circulation *network, int arc, int cost) {
    FlowArc *own = &network->arcs.at[arc];
    own->cost = own->is_reversed ? -cost : cost;
    ArcBundle *bundle = bundle_of(network, arc);
    network->tree.knows_few = false;
    learn_tension(network, bundle);
    const int node = node_below(network, arc);
    if (node == NONE)
        update_range(network, bundle);
    const int64_t tension = node == NONE ? tension_of(network, bundle) : -(int64_t)own->cost;
    if (violation(bundle, tension) > 0)
        pivot(network, bundle, tension);
    if (node != NONE && network->tree.nodes[node].arc == arc)
        tighten(network, node);
}

static bool may_work(const Circulation *network) {
    return network->work + network->tree.work < network->budget;
}

/* Pivots on the most promising bundle of each block in turn, until none of these bundles is left
 * that gains. Says whether any did gain. `number` names them, or is NULL for all those of a
 * small network. */
INLINE bool settle(Circulation *network, const int *number, int count) {
    bool has_gained = false;
    int learnt_era = network->tree.knows_all ? network->tree.era : NONE;
    network->tree.knows_few = false;
    for (int first = 0, in_vain = 0; in_vain < count && may_work(network);) {
        for (int i = 0; number && learnt_era != network->tree.era && i < count; i++)
            learn_tension(network, &network->bundles.at[number[i]]);
        learnt_era = network->tree.era;
        const int last = min_int(first + BLOCK, count);
        ArcBundle *best = NULL;
        int64_t best_gain = 0;
        for (int i = first; i < last; i++) {
            ArcBundle *bundle = &network->bundles.at[number ? number[i] : i];
            const int64_t gain = violation(bundle, tension_of(network, bundle));
            best = gain > best_gain ? bundle : best;
            best_gain = gain > best_gain ? gain : best_gain;
        }
        network->work += last - first;
        in_vain = best ? 0 : in_vain + last - first;
        first = last == count ? 0 : last;
        has_gained |= best != NULL;
        if (best)
            pivot(network, best, tension_of(network, best));
    }
    return has_gained;
}

/* Numbers the nodes along a line, so that a window's nodes are neighbours in the network, and in
 * memory too. The tree must be as new, when all nodes are alike in it. */
static void renumber(Circulation *network) {
    Arena *scratch = arena_child(network->arena);
    const int count = network->bundles.count;
    int *from = NEW(scratch, int, count), *to = NEW(scratch, int, count);
    for (int b = 0; b < count; b++) {
        from[b] = network->bundles.at[b].from;
        to[b] = network->bundles.at[b].to;
    }
    const Digraph graph = digraph_make(scratch, network->node_count, count, from, to);
    const int *place = line_up(scratch, &graph);
    for (int node = 0; node < network->node_count; node++)
        network->own_number[node] = place[network->own_number[node]];
    FOR_EACH (bundle, network->bundles) {
        bundle->from = place[bundle->from];
        bundle->to = place[bundle->to];
    }
    arena_clear(scratch);
}

/* A spanning forest of the arcs that have room both ways, the roomiest first (Kruskal). */
static Digraph find_roomy_forest(Arena *arena, const Circulation *network) {
    const int count = network->arcs.count;
    int64_t *key = NEW(arena, int64_t, count);
    IntList roomy = {0};
    for (int a = 0; a < count; a++) {
        const int64_t *room = network->arcs.at[a].room;
        key[a] = -(room[FORWARD] < room[BACKWARD] ? room[FORWARD] : room[BACKWARD]);
        if (key[a] < 0)
            PUSH(arena, roomy, a);
    }
    sort_by_key(arena, roomy.at, roomy.count, key);
    int *from = ints_filled(arena, count, NONE), *to = ints_filled(arena, count, NONE);
    int *sets = ints_counting(arena, network->node_count);
    FOR_EACH (a, roomy) {
        const ArcBundle *bundle = bundle_of(network, *a);
        if (set_join(sets, bundle->from, bundle->to)) {
            from[*a] = bundle->from;
            to[*a] = bundle->to;
        }
    }
    return digraph_make(arena, network->node_count, count, from, to);
}

/* Makes that forest the first tree, since most of its arcs are in the last one too. A tree that
 * grew by pivots would start as long chains of one-way arcs, and each cycle would run along those.
 */
static void plant_tree(Circulation *network) {
    Arena *scratch = arena_child(network->arena);
    const Digraph forest = find_roomy_forest(scratch, network);
    SpanningTree *tree = &network->tree;
    IntList planted = {0}; /* each after its parent */
    for (int top = 0, next = 0; top < network->node_count; top++) {
        if (tree->nodes[top].arc == NONE)
            PUSH(scratch, planted, top);
        for (; next < planted.count; next++) {
            const int parent = planted.at[next];
            for (int way = 0; way < 2; way++) {
                FOR_BUCKET (arc, way ? forest.in : forest.out, parent) {
                    if (arc == tree->nodes[parent].arc)
                        continue;
                    const int child = (way ? forest.from : forest.to)[arc];
                    spanning_tree_move(tree, child, take_arc(network, arc, child));
                    update_range(network, bundle_of(network, arc));
                    PUSH(scratch, planted, child);
                }
            }
        }
    }
    spanning_tree_refresh(tree);
    arena_clear(scratch);
}

/* Each window is a stretch of the bundles, in the order of their later ends. */
typedef struct {
    int count;
    const int *bundles;
    bool *is_upset; /* by window: it held a bundle that gains when the sweep began */
} Windows;

static Windows windows_of(Arena *arena, const Circulation *network) {
    const int count = network->bundles.count, windows = (count + WINDOW - 1) / WINDOW;
    int *later = NEW(arena, int, count);
    for (int b = 0; b < count; b++)
        later[b] = max_int(network->bundles.at[b].from, network->bundles.at[b].to);
    return (Windows){windows, buckets_by_key(arena, network->node_count, later, count).items,
                     NEW(arena, bool, windows)};
}

/* Marks the windows that hold a bundle which gains, and says whether there are any. */
static bool find_upset(Circulation *network, Windows windows) {
    spanning_tree_learn_all(&network->tree);
    bool found = false;
    for (int w = 0; w < windows.count; w++) {
        windows.is_upset[w] = false;
        const int end = min_int((w + 1) * WINDOW, network->bundles.count);
        for (int i = w * WINDOW; i < end && !windows.is_upset[w]; i++) {
            const ArcBundle *bundle = &network->bundles.at[windows.bundles[i]];
            windows.is_upset[w] = violation(bundle, tension_of(network, bundle)) > 0;
        }
        found |= windows.is_upset[w];
    }
    network->work += network->bundles.count;
    return found;
}

static bool settle_window(Circulation *network, Windows windows, int w) {
    return settle(network, &windows.bundles[w * WINDOW],
                  min_int(WINDOW, network->bundles.count - w * WINDOW));
}

/* A pivot mostly upsets the bundles near it. So pricing stays in a window until that is settled,
 * and then turns to those before it for as long as they gain, and to the one after it. */
static void sweep(Circulation *network, Windows windows) {
    bool has_gained = false;
    for (int w = 0; w < windows.count; w++) {
        has_gained = (has_gained || windows.is_upset[w]) && settle_window(network, windows, w);
        for (int back = w - 1; has_gained && back >= 0; back--)
            if (!settle_window(network, windows, back))
                break;
    }
}

static void solve_by_windows(Circulation *network) {
    if (network->work == 0) {
        renumber(network);
        plant_tree(network);
    }
    Arena *scratch = arena_child(network->arena);
    const Windows windows = windows_of(scratch, network);
    while (find_upset(network, windows) && may_work(network))
        sweep(network, windows);
    arena_clear(scratch);
}

bool circulation_solve(Circulation *network, int64_t budget) {
    network->budget = budget;
    if (network->node_count < LARGE_NETWORK)
        settle(network, NULL, network->bundles.count);
    else
        solve_by_windows(network);
    return may_work(network);
}
