#include "solve/simplex.h"

#include "base/vector.h"

enum {
    BLOCK = 12,             /* bundles that pricing compares */
    WORK_PER_CYCLE_ARC = 4, /* in the time that pricing takes for one bundle */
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

static void update_range(const Circulation *network, ArcBundle *bundle) {
    bundle->low = -CIRCULATION_UNLIMITED;
    bundle->high = CIRCULATION_UNLIMITED;
    for (int a = bundle->first; a != NONE; a = network->arcs.at[a].next)
        narrow_range(bundle, &network->arcs.at[a]);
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
void simplex_set_cost(Circulation *network, int arc, int cost) {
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

/* `number` names the bundles, or is NULL for all those of a small network. */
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

bool simplex_settle(Circulation *network, const int *bundles, int count) {
    return settle(network, bundles, count);
}

void simplex_settle_all(Circulation *network) { settle(network, NULL, network->bundles.count); }

void simplex_hang(Circulation *network, int node, int arc) {
    spanning_tree_move(&network->tree, node, take_arc(network, arc, node));
    update_range(network, bundle_of(network, arc));
}
