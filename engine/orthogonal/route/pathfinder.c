#include "orthogonal/route/pathfinder.h"

#include "base/heap.h"
#include "model/quality.h"
#include "model/side_rules.h"
#include "orthogonal/route/port_cost.h"

#include <assert.h>
#include <stdlib.h>

/* By Haste, the factor by which a search overrates the rest of the way. The last is more than the
 * worst congestion, so that search heads straight for its goal, and visits few states. */
static const int GREED[] = {[HASTE_NONE] = 1, [HASTE_BRISK] = 3, [HASTE_GREEDY] = 10};

typedef struct {
    Hop hop;
    int previous;
    int64_t cost; /* up to the hop's end */
    bool done;
} PathState;

/* A link in one direction. The search comes to it from each slot of three others, so it works out
 * only once what does not depend on the slot. */
typedef struct {
    int search;      /* that the rest belongs to */
    int first_state; /* of those for its slots */
    int64_t cost;    /* NONE if the edge may not take it */
    int64_t turn;    /* what it costs on top to turn into it */
    int64_t rest;    /* the estimate from its end on */
} Passage;

struct Pathfinder {
    Arena *arena;
    const Occupancy *occupancy;
    const RoutingGraph *graph;
    int64_t bend, crossing, work;
    Passage *passages;    /* by SIDE_COUNT * junction + heading */
    unsigned char *marks; /* by edge, all zero between junctions */
    /* Of the search at work: */
    int search, edge, trunk;
    int home; /* the innermost cluster that holds both ends */
    Haste haste;
    int64_t least_entry; /* the cost of the head's cheapest port */
    Box goal;
    int frame[2]; /* by EndIndex: the cluster on whose frame the path ends, or ROOT_CLUSTER */
    LIST(PathState) states;
    Heap open;
};

/* The marks of an edge at the junction being expanded: a path that left now would cross it; it uses
 * the link by which the search arrived; it uses the link straight on. */
enum { CROSSED = 1, BEHIND = 2, AHEAD = 4 };

Pathfinder *pathfinder_new(Arena *arena, const Occupancy *occupancy) {
    const Problem *problem = occupancy->scene->problem;
    const int passages = SIDE_COUNT * occupancy->graph->junctions.count;
    const int64_t unit = (int64_t)ROUTE_POINT * quality_step(problem);
    const bool fixed = occupancy->scene->boxes_stay;
    Pathfinder *finder = NEW(arena, Pathfinder, 1);
    *finder = (Pathfinder){arena,
                           occupancy,
                           occupancy->graph,
                           unit * (fixed ? ROUTE_FIXED_BEND : ROUTE_BEND),
                           unit * (fixed ? ROUTE_FIXED_CROSSING : ROUTE_CROSSING),
                           .passages = NEW(arena, Passage, passages),
                           .marks = NEW(arena, unsigned char, problem->edge_count)};
    return finder;
}

int64_t pathfinder_work(const Pathfinder *finder) { return finder->work; }

static inline IntList bundle_at(const Pathfinder *finder, int junction, Side side) {
    if (finder->haste == HASTE_GREEDY || finder->graph->junctions.at[junction].next[side] == NONE)
        return (IntList){0};
    return finder->occupancy->bundles[routing_graph_link(finder->graph, junction, side)];
}

/* A lower bound on what is left to pay, unless the search is in haste. */
static int64_t estimate(const Pathfinder *finder, const Junction *at, Side heading) {
    if (at->node != NONE)
        return 0;
    const Axis axis = side_axis(heading), across = axis_across(axis);
    const double aside = greater(finder->goal.low.on[across] - at->at[across],
                                 at->at[across] - finder->goal.high.on[across]);
    const double ahead =
        side_sign(heading) * (box_side(finder->goal, side_opposite(heading)) - at->at[axis]);
    const double behind = side_sign(heading) * (at->at[axis] - box_side(finder->goal, heading));
    const int64_t rest =
        ROUTE_POINT * (int64_t)(greater(0, aside) + greater(0, greater(ahead, behind))) +
        finder->bend * (behind > 0 ? 2 : aside > 0);
    return GREED[finder->haste] * rest + finder->least_entry;
}

/* What it costs to use a port, or NONE if the end may not. Haste overrates the way, and so the port
 * as much. Otherwise all late edges of a hub would crowd onto the side that faces their goals. */
static int64_t price_of_port(const Pathfinder *finder, EndIndex end, int junction) {
    const int cost = port_cost(finder->occupancy, 2 * finder->edge + (int)end, junction);
    return cost == NONE ? NONE : GREED[finder->haste] * cost * finder->bend / PORT_BEND;
}

/* Without this in its estimate, a search for a crowded hub would first try every cheaper way. */
static int64_t least_entry(const Pathfinder *finder) {
    const Edge *edge = &finder->occupancy->scene->problem->edges[finder->edge];
    int64_t least = INT64_MAX;
    FOR_BUCKET (port, finder->graph->ports, edge->end[HEAD].node) {
        const int64_t price = price_of_port(finder, HEAD, port);
        least = price != NONE && price < least ? price : least;
    }
    return least == INT64_MAX || finder->frame[HEAD] != ROOT_CLUSTER ? 0 : least;
}

/* What a point of length costs in addition on a link that other edges use already. Those of the
 * edge's own trunk take no further room. */
static int congestion(const Pathfinder *finder, IntList bundle) {
    const Scene *scene = finder->occupancy->scene;
    if (bundle.count == 0 || (scene_run_together(scene, finder->edge, bundle.at[0]) &&
                              scene_run_together(scene, finder->edge, LAST(bundle))))
        return 0;
    const int excess = max_int(0, bundle.count - ROUTE_ROOMY_BUNDLE);
    return min_int(bundle.count * ROUTE_SHARED + excess * ROUTE_CONGESTED, ROUTE_MOST_CONGESTION);
}

static bool is_foreign(const Problem *problem, int cluster, const Edge *edge) {
    return cluster != ROOT_CLUSTER && cluster_ends_held(problem, cluster, edge) == 0;
}

/* The cost of a link, or NONE if it ends at a port that the edge may not use, or lies behind a
 * frame that the edge ends on. */
static int64_t link_cost(const Pathfinder *finder, int junction, Side heading) {
    const Problem *problem = finder->occupancy->scene->problem;
    const Edge *edge = &problem->edges[finder->edge];
    const Junction *junctions = finder->graph->junctions.at;
    const int end = junctions[junction].next[heading];
    const int link = routing_graph_link(finder->graph, junction, heading);
    const Axis axis = side_axis(heading);
    const int length = abs(junctions[end].at[axis] - junctions[junction].at[axis]);
    const int cluster = junctions[link / 2].cluster[axis];
    for (int which = TAIL; which <= HEAD; which++)
        if (finder->frame[which] != ROOT_CLUSTER &&
            cluster_holds(problem, finder->frame[which], cluster))
            return NONE;
    int64_t cost = (int64_t)length *
                   (ROUTE_POINT * (junctions[link / 2].narrow[axis] ? ROUTE_NARROW_FACTOR : 1) +
                    congestion(finder, finder->occupancy->bundles[link]));
    /* A path that only turns on a frame is in the cluster too, once its bundle is spread out. */
    if (is_foreign(problem, cluster, edge) || is_foreign(problem, junctions[end].touched, edge))
        cost += ROUTE_FOREIGN_CLUSTER * finder->bend;
    else if (!cluster_holds(problem, finder->home, cluster))
        cost *= ROUTE_OUTSIDE_FACTOR;
    const Point reached = xy(junctions[end].at[X], junctions[end].at[Y]);
    if (finder->occupancy->scene->kept &&
        scene_overhang(finder->occupancy->scene, (Box){reached, reached}) > 0)
        cost *= ROUTE_OUTSIDE_FACTOR;
    if (junctions[end].node == NONE)
        return cost;
    const int64_t entering =
        junctions[end].node == edge->end[HEAD].node ? price_of_port(finder, HEAD, end) : NONE;
    return entering == NONE ? NONE : cost + entering;
}

/* The slots by which a path can leave a junction are visited clockwise, from the slot by which it
 * arrives. The path would cross each edge that has been passed exactly once on the way. */
typedef struct {
    int64_t cost;
    int abreast; /* crossed edges that go straight through; they forbid going straight too */
} CrossingTally;

static void pass(Pathfinder *finder, CrossingTally *tally, int other) {
    const Scene *scene = finder->occupancy->scene;
    finder->marks[other] ^= CROSSED;
    const int change = finder->marks[other] & CROSSED ? 1 : -1;
    const bool is_free = (finder->trunk != NONE) & (scene->trunk[other] == finder->trunk);
    tally->cost += is_free ? 0 : change * finder->crossing;
    tally->abreast += (finder->marks[other] & (BEHIND | AHEAD)) == (BEHIND | AHEAD) ? change : 0;
}

static void mark(Pathfinder *finder, IntList bundle, unsigned char keep, unsigned char add) {
    for (int i = 0; i < bundle.count; i++)
        finder->marks[bundle.at[i]] = (finder->marks[bundle.at[i]] & keep) | add;
}

/* Clockwise, the bundles at the top and on the right are met from their first slot on. */
static bool is_met_forward(Side side) { return side == SIDE_TOP || side == SIDE_RIGHT; }

/* What it costs to turn at a junction, if that lies so close before `side` of an end's box that the
 * end would have no stub. Compaction lengthens the stubs where boxes may move. */
static int64_t hook_cost(const Pathfinder *finder, EndIndex end, int junction, Side side) {
    const Scene *scene = finder->occupancy->scene;
    if (!scene->boxes_stay)
        return 0;
    const End *own = &scene->problem->edges[finder->edge].end[end];
    const Box *box = &scene->blocks.at[own->node].box;
    const int *at = finder->graph->junctions.at[junction].at;
    const Axis axis = side_axis(side), along = axis_across(axis);
    if ((at[along] < box->low.on[along]) | (at[along] > box->high.on[along]))
        return 0;
    const double stub = side_sign(side) * (at[axis] - box_side(*box, side));
    if (stub < 0)
        return 0;
    const double lack = 1 - stub / stub_length(scene->problem, axis, own->arrow.y);
    return (int64_t)(ROUTE_HOOK * greater(0, lack) * (double)finder->bend);
}

static const Passage *passage_from(Pathfinder *finder, int junction, Side heading) {
    Passage *passage = &finder->passages[SIDE_COUNT * junction + (int)heading];
    if (passage->search == finder->search)
        return passage;
    const int end = finder->graph->junctions.at[junction].next[heading];
    *passage = (Passage){finder->search, finder->states.count,
                         .cost = end == NONE ? NONE : link_cost(finder, junction, heading)};
    if (passage->cost == NONE)
        return passage;
    passage->turn = finder->bend + hook_cost(finder, HEAD, junction, side_opposite(heading));
    passage->rest = estimate(finder, &finder->graph->junctions.at[end], heading);
    for (int slot = 0, last = bundle_at(finder, junction, heading).count; slot <= last; slot++)
        PUSH(finder->arena, finder->states,
             (PathState){{junction, heading, slot}, .cost = INT64_MAX});
    return passage;
}

static inline void reach(Pathfinder *finder, const Passage *passage, int slot, int64_t cost,
                         int previous) {
    PathState *state = &finder->states.at[passage->first_state + slot];
    if (cost < state->cost && !state->done) {
        state->cost = cost;
        state->previous = previous;
        heap_push(finder->arena, &finder->open, cost + passage->rest, passage->first_state + slot);
    }
}

/* Opens the states of a link that a path may start with, at a price for leaving there. */
static void set_out(Pathfinder *finder, int junction, Side side, int64_t leaving) {
    const Passage *passage = passage_from(finder, junction, side);
    for (int slot = 0; passage->cost != NONE && slot <= bundle_at(finder, junction, side).count;
         slot++)
        reach(finder, passage, slot, passage->cost + leaving, NONE);
}

static void expand(Pathfinder *finder, int index) {
    const PathState state = finder->states.at[index];
    const int junction = hop_end(finder->graph, state.hop);
    const Side back = side_opposite(state.hop.heading);
    IntList bundles[SIDE_COUNT];
    for (int side = 0; side < SIDE_COUNT; side++)
        bundles[side] = bundle_at(finder, junction, (Side)side);
    const IntList behind = bundles[back];
    mark(finder, behind, 0, BEHIND);
    mark(finder, bundles[state.hop.heading], BEHIND, AHEAD);
    CrossingTally tally = {0};
    const Range rest =
        is_met_forward(back) ? (Range){state.hop.slot, behind.count} : (Range){0, state.hop.slot};
    for (int i = rest.low; i < rest.high; i++)
        pass(finder, &tally, behind.at[i]);
    const int64_t hook = hook_cost(finder, TAIL, junction, state.hop.heading);
    for (int turn = 1; turn < SIDE_COUNT; turn++) {
        const Side side = side_turned(back, turn);
        const IntList bundle = bundles[side];
        const Passage *passage = passage_from(finder, junction, side);
        const bool is_straight = side == state.hop.heading;
        const int64_t cost = state.cost + passage->cost + (is_straight ? 0 : hook + passage->turn);
        for (int i = 0; i <= bundle.count; i++) {
            const int slot = is_met_forward(side) ? i : bundle.count - i;
            if (passage->cost != NONE && (!is_straight || tally.abreast == 0))
                reach(finder, passage, slot, cost + tally.cost, index);
            if (i < bundle.count)
                pass(finder, &tally, bundle.at[slot - !is_met_forward(side)]);
        }
        finder->work += 4 + bundle.count;
    }
    for (int side = 0; side < SIDE_COUNT; side++)
        mark(finder, bundles[side], 0, 0);
}

static GraphPath trace_back(const Pathfinder *finder, int last) {
    int count = 0;
    for (int index = last; index != NONE; index = finder->states.at[index].previous)
        count++;
    const GraphPath path = {NEW(finder->arena, Hop, count), count, count};
    for (int index = last; index != NONE; index = finder->states.at[index].previous)
        path.at[--count] = finder->states.at[index].hop;
    return path;
}

/* Opens the states at the ports of the tail. A loop starts from its cheapest port only, which is
 * returned so that it cannot end there. For other edges the result is NONE. */
static int open_tail_ports(Pathfinder *finder) {
    const Edge *edge = &finder->occupancy->scene->problem->edges[finder->edge];
    int only = NONE, least = INT32_MAX;
    FOR_BUCKET (port, finder->graph->ports, edge->end[TAIL].node) {
        const int cost =
            edge_is_loop(edge) ? port_cost(finder->occupancy, 2 * finder->edge + TAIL, port) : NONE;
        if (cost != NONE && cost < least) {
            least = cost;
            only = port;
        }
    }
    FOR_BUCKET (port, finder->graph->ports, edge->end[TAIL].node) {
        const Side side = junction_port_side(&finder->graph->junctions.at[port]);
        const int64_t leaving =
            only == NONE || only == port ? price_of_port(finder, TAIL, port) : NONE;
        if (leaving != NONE)
            set_out(finder, port, side, leaving);
    }
    return only;
}

/* Opens the states that lead out of the tail's frame. */
static void open_tail_gates(Pathfinder *finder, Box frame) {
    FOR_EACH (gate, finder->graph->gates[finder->frame[TAIL]]) {
        const Side side = (Side)junction_frame_side(&finder->graph->junctions.at[*gate], frame);
        set_out(finder, *gate, side, 0);
    }
}

static bool arrives(const Pathfinder *finder, Hop hop) {
    const Junction *end = &finder->graph->junctions.at[hop_end(finder->graph, hop)];
    if (finder->frame[HEAD] == ROOT_CLUSTER)
        return end->node != NONE;
    return junction_frame_side(end, finder->goal) == (int)side_opposite(hop.heading);
}

GraphPath pathfinder_find(Pathfinder *finder, int edge, Haste haste) {
    const Scene *scene = finder->occupancy->scene;
    assert(finder->occupancy->paths[edge].count == 0);
    finder->search++;
    finder->edge = edge;
    finder->trunk = scene->trunk[edge];
    const Node *nodes = scene->problem->nodes;
    const End *ends = scene->problem->edges[edge].end;
    finder->home = cluster_around(scene->problem, nodes[ends[TAIL].node].cluster,
                                  nodes[ends[HEAD].node].cluster);
    finder->haste = haste;
    const Block *goals[2];
    for (int end = TAIL; end <= HEAD; end++) {
        goals[end] = &scene->blocks.at[scene_goal(scene, 2 * edge + end)];
        finder->frame[end] = goals[end]->kind == BLOCK_FRAME ? goals[end]->owner : ROOT_CLUSTER;
    }
    finder->goal = goals[HEAD]->box;
    finder->least_entry = least_entry(finder);
    finder->states.count = finder->open.count = 0;
    int barred = NONE;
    if (finder->frame[TAIL] == ROOT_CLUSTER)
        barred = open_tail_ports(finder);
    else
        open_tail_gates(finder, goals[TAIL]->box);
    while (finder->open.count > 0) {
        const int index = heap_pop(&finder->open).item;
        const int end = hop_end(finder->graph, finder->states.at[index].hop);
        if (finder->states.at[index].done || end == barred)
            continue;
        finder->states.at[index].done = true;
        if (arrives(finder, finder->states.at[index].hop))
            return trace_back(finder, index);
        expand(finder, index);
    }
    return (GraphPath){0};
}
