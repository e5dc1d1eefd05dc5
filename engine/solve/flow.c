#include "solve/flow.h"

#include "base/array.h"

#include <assert.h>
#include <math.h>

enum {
    LEAST_BLOCK = 12, /* arcs that pricing compares, however small the network */
    /* The work is counted in the time that pricing takes for one arc. */
    WORK_PER_POTENTIAL = 2,
    WORK_PER_CYCLE_ARC = 4,
};

/* What pricing reads is kept apart from the rest, to fill fewer cache lines. */
typedef struct {
    int from, to, cost;
    bool can_rise, can_fall;
} FlowArc;

typedef struct {
    int64_t amount, lower, upper;
} ArcLoad;

/* A node's place in the spanning tree. The root is artificial, and so are the arcs into it: they
 * stay empty, have no number, and never return once they have left. */
typedef struct {
    int parent, arc, size;
    int child, next, previous;
} TreeNode;

struct Flow {
    Arena *arena;
    int root, cursor;
    LIST(FlowArc) arcs;
    LIST(ArcLoad) loads;
    TreeNode *tree;
    int64_t *potential;
    int64_t work;
};

/* The cycle that an entering arc closes. Flow goes from `source` over the arc to `target`. */
typedef struct {
    int arc, source, target, apex;
    int64_t amount;
    int leaving; /* the node whose tree arc leaves, or NONE if the entering arc itself fills up */
    bool leaves_source_side;
} PivotCycle;

static void attach(TreeNode *tree, int node, int parent, int arc) {
    const int next = tree[parent].child;
    tree[node].parent = parent;
    tree[node].arc = arc;
    tree[node].previous = NONE;
    tree[node].next = next;
    if (next != NONE)
        tree[next].previous = node;
    tree[parent].child = node;
}

static void detach(TreeNode *tree, int node) {
    const TreeNode branch = tree[node];
    if (branch.previous == NONE)
        tree[branch.parent].child = branch.next;
    else
        tree[branch.previous].next = branch.next;
    if (branch.next != NONE)
        tree[branch.next].previous = branch.previous;
}

Flow *flow_new(Arena *arena, int node_count) {
    Flow *flow = NEW(arena, Flow, 1);
    flow->arena = arena;
    flow->root = node_count;
    flow->potential = NEW(arena, int64_t, node_count + 1);
    flow->tree = NEW(arena, TreeNode, node_count + 1);
    flow->tree[flow->root] = (TreeNode){NONE, NONE, node_count + 1, NONE, NONE, NONE};
    for (int node = 0; node < node_count; node++) {
        flow->tree[node] = (TreeNode){.size = 1, .child = NONE};
        attach(flow->tree, node, flow->root, NONE);
    }
    return flow;
}

int flow_add_arc(Flow *flow, int from, int to, int64_t lower, int64_t upper, int cost) {
    assert(lower <= 0 && upper >= 0);
    assert(from >= 0 && from < flow->root && to >= 0 && to < flow->root);
    PUSH(flow->arena, flow->arcs,
         (FlowArc){from, to, cost, upper > 0 && from != to, lower < 0 && from != to});
    PUSH(flow->arena, flow->loads, (ArcLoad){0, lower, upper});
    return flow->arcs.count - 1;
}

int64_t flow_on_arc(const Flow *flow, int arc) { return flow->loads.at[arc].amount; }
int64_t flow_potential(const Flow *flow, int node) { return flow->potential[node]; }

static int64_t reduced_cost(const Flow *flow, const FlowArc *arc) {
    return arc->cost + flow->potential[arc->to] - flow->potential[arc->from];
}

/* Adds to the potentials in the subtree of `top`, except for the subtree of `spared`. */
static void shift_subtree(Flow *flow, int top, int spared, int64_t by) {
    const TreeNode *tree = flow->tree;
    for (int node = top;; node = tree[node].next) {
        for (; node != spared; node = tree[node].child) {
            flow->potential[node] += by;
            if (tree[node].child == NONE)
                break;
        }
        while (node != top && tree[node].next == NONE)
            node = tree[node].parent;
        if (node == top)
            return;
    }
}

/* Moves the potentials below `node` so that its tree arc has no reduced cost. Only differences
 * matter, so the smaller side of the arc is the one to move. */
static void tighten(Flow *flow, int node) {
    const FlowArc *arc = &flow->arcs.at[flow->tree[node].arc];
    const int64_t by = arc->from == node ? reduced_cost(flow, arc) : -reduced_cost(flow, arc);
    const int inside = flow->tree[node].size, outside = flow->root + 1 - inside;
    if (inside <= outside)
        shift_subtree(flow, node, NONE, by);
    else
        shift_subtree(flow, flow->root, node, -by);
    flow->work += WORK_PER_POTENTIAL * (int64_t)min_int(inside, outside);
}

void flow_set_cost(Flow *flow, int arc, int cost) {
    FlowArc *changed = &flow->arcs.at[arc];
    changed->cost = cost;
    if (flow->tree[changed->from].arc == arc)
        tighten(flow, changed->from);
    else if (flow->tree[changed->to].arc == arc)
        tighten(flow, changed->to);
}

/* The most promising arc of the next block that has any, or NONE at the optimum. */
static int find_entering_arc(Flow *flow, int block) {
    const int count = flow->arcs.count;
    int best = NONE;
    int64_t best_gain = 0;
    for (int seen = 0; seen < count && best == NONE;) {
        const int first = flow->cursor, last = min_int(first + block, count);
        for (int a = first; a < last; a++) {
            const FlowArc *arc = &flow->arcs.at[a];
            const int64_t cost = reduced_cost(flow, arc);
            const int64_t by_rising = -cost * arc->can_rise, by_falling = cost * arc->can_fall;
            const int64_t gain = by_rising > by_falling ? by_rising : by_falling;
            if (gain > best_gain) {
                best_gain = gain;
                best = a;
            }
        }
        seen += last - first;
        flow->work += last - first;
        flow->cursor = last == count ? 0 : last;
    }
    return best;
}

/* How much more an arc can carry away from its end `node`, or toward it. */
static int64_t room(const Flow *flow, int arc, int node, bool away) {
    if (arc == NONE)
        return away ? FLOW_UNLIMITED : 0;
    const ArcLoad *load = &flow->loads.at[arc];
    const bool rises = (flow->arcs.at[arc].from == node) == away;
    return rises ? load->upper - load->amount : load->amount - load->lower;
}

static void carry(Flow *flow, int arc, int node, int64_t away) {
    FlowArc *carrier = &flow->arcs.at[arc];
    ArcLoad *load = &flow->loads.at[arc];
    load->amount += carrier->from == node ? away : -away;
    carrier->can_rise = load->amount < load->upper;
    carrier->can_fall = load->amount > load->lower;
}

/* Of the arcs that fill up first, the last one after the apex leaves. That rules out cycling. */
static PivotCycle trace_cycle(Flow *flow, int entering) {
    const FlowArc *arc = &flow->arcs.at[entering];
    const bool rises = reduced_cost(flow, arc) < 0;
    PivotCycle cycle = {entering, rises ? arc->from : arc->to, rises ? arc->to : arc->from,
                        .leaving = NONE};
    cycle.amount = room(flow, entering, cycle.source, true);

    const TreeNode *tree = flow->tree;
    int down = cycle.source, up = cycle.target;
    for (; down != up; flow->work += WORK_PER_CYCLE_ARC) {
        const bool source_side = tree[down].size < tree[up].size;
        const int node = source_side ? down : up;
        const int64_t spare = room(flow, tree[node].arc, node, !source_side);
        if (spare < cycle.amount || (spare == cycle.amount && !source_side)) {
            cycle.amount = spare;
            cycle.leaving = node;
            cycle.leaves_source_side = source_side;
        }
        if (source_side)
            down = tree[node].parent;
        else
            up = tree[node].parent;
    }
    cycle.apex = up;
    return cycle;
}

static void augment(Flow *flow, const PivotCycle *cycle) {
    const TreeNode *tree = flow->tree;
    carry(flow, cycle->arc, cycle->source, cycle->amount);
    for (int node = cycle->source; node != cycle->apex; node = tree[node].parent)
        carry(flow, tree[node].arc, node, -cycle->amount);
    for (int node = cycle->target; node != cycle->apex; node = tree[node].parent)
        carry(flow, tree[node].arc, node, cycle->amount);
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

    for (int node = inner, parent = outer, arc = cycle->arc, size = moved;;) {
        const TreeNode old = tree[node];
        detach(tree, node);
        attach(tree, node, parent, arc);
        tree[node].size = size;
        if (node == cycle->leaving)
            break;
        parent = node;
        node = old.parent;
        arc = old.arc;
        size = moved - old.size;
    }
    tighten(flow, inner);
}

bool flow_solve(Flow *flow, int64_t budget) {
    const int block = max_int(LEAST_BLOCK, (int)(sqrt(flow->arcs.count) / 2));
    while (flow->work < budget) {
        const int entering = find_entering_arc(flow, block);
        if (entering == NONE)
            return true;
        const PivotCycle cycle = trace_cycle(flow, entering);
        if (cycle.amount > 0)
            augment(flow, &cycle);
        if (cycle.leaving != NONE)
            exchange(flow, &cycle);
    }
    return false;
}
