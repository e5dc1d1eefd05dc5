#include "orthogonal/route/paths.h"

#include "base/heap.h"
#include "model/quality.h"
#include "orthogonal/route/port_cost.h"

#include <stdlib.h>

enum { TRESPASS_COST = 10000, NARROW_COST = 4 }; /* in bends; as a factor on length */
enum { POINT = 16 };                             /* the cost of one point of length */

enum { HASTE = 10 }; /* a hasty search expects the worst congestion, and so heads straight on */

typedef struct {
    Hop hop;
    int64_t cost; /* up to the hop's end */
    int previous;
    bool done;
} State;

struct Pathfinder {
    Arena *arena;
    const Traffic *traffic;
    const Lattice *lattice;
    int64_t bend, crossing, work;
    int *search_of, *first_state; /* by track, for the search that last reached it */
    unsigned char *marks;         /* by edge, all zero between junctions */
    /* Of the search at work: */
    int search, edge;
    bool hasty;
    Box goal;
    LIST(State) states;
    Heap open;
};

enum { CROSSED = 1, BEHIND = 2, AHEAD = 4 }; /* marks: the last two for the bundles in line */

/* Where boxes move afterwards, a detour shrinks, so a crossing is worth a longer one. */
Pathfinder *pathfinder_new(Arena *arena, const Traffic *traffic) {
    const Problem *problem = traffic->scene->problem;
    const int tracks = 2 * traffic->lattice->junctions.count;
    const int64_t unit = (int64_t)POINT * quality_bend_length(problem);
    const bool fixed = problem_fixes_places(problem);
    Pathfinder *finder = NEW(arena, Pathfinder, 1);
    *finder = (Pathfinder){arena,
                           traffic,
                           traffic->lattice,
                           fixed ? 2 * unit : unit,
                           fixed ? 2 * unit : 5 * unit,
                           0,
                           NEW(arena, int, tracks),
                           NEW(arena, int, tracks),
                           .marks = NEW(arena, unsigned char, problem->edge_count)};
    return finder;
}

int64_t pathfinder_work(const Pathfinder *finder) { return finder->work; }

static IntList bundle_at(const Pathfinder *finder, int junction, Side side) {
    if (finder->hasty || finder->lattice->junctions.at[junction].next[side] == NONE)
        return (IntList){0};
    return finder->traffic->bundles[lattice_track(finder->lattice, junction, side)];
}

/* Never more than what is left to pay, unless the search is hasty. */
static int64_t estimate(const Pathfinder *finder, const Junction *at, Side heading) {
    const Axis axis = side_axis(heading), across = axis_across(axis);
    const double aside = fmax(finder->goal.low.on[across] - at->at[across],
                              at->at[across] - finder->goal.high.on[across]);
    const double ahead =
        side_sign(heading) * (box_side(finder->goal, side_opposite(heading)) - at->at[axis]);
    const double behind = side_sign(heading) * (at->at[axis] - box_side(finder->goal, heading));
    const int64_t rest = POINT * (int64_t)(fmax(0, aside) + fmax(0, fmax(ahead, behind))) +
                         finder->bend * (behind > 0 ? 2 : aside > 0);
    return finder->hasty ? HASTE * rest : rest;
}

/* Few channels hold more than four edges at their full distance. */
static int congestion(int count) {
    return min_int(count + max_int(0, count - 2) * POINT, 8 * POINT);
}

/* The cost of a track, or NONE if it ends at a port that the edge may not use. */
static int64_t toll(const Pathfinder *finder, int junction, Side heading) {
    const Problem *problem = finder->traffic->scene->problem;
    const Edge *edge = &problem->edges[finder->edge];
    const Junction *junctions = finder->lattice->junctions.at;
    const int end = junctions[junction].next[heading];
    const int track = lattice_track(finder->lattice, junction, heading);
    const Axis axis = side_axis(heading);
    const int length = abs(junctions[end].at[axis] - junctions[junction].at[axis]);
    const int cluster = junctions[track / 2].cluster[axis];
    int64_t cost =
        (int64_t)length * (POINT * (junctions[track / 2].narrow[axis] ? NARROW_COST : 1) +
                           congestion(finder->traffic->bundles[track].count));
    if (cluster != ROOT_CLUSTER && cluster_ends_held(problem, cluster, edge) == 0)
        cost += TRESPASS_COST * finder->bend;
    else if (!cluster_holds(problem,
                            cluster_around(problem, problem->nodes[edge->end[TAIL].node].cluster,
                                           problem->nodes[edge->end[HEAD].node].cluster),
                            cluster))
        cost *= NARROW_COST;
    if (junctions[end].node == NONE)
        return cost;
    const int landing = junctions[end].node == edge->end[HEAD].node
                            ? port_cost(finder->traffic, 2 * finder->edge + HEAD, end)
                            : NONE;
    return landing == NONE ? NONE : cost + landing * finder->bend / 100;
}

static void reach(Pathfinder *finder, Hop hop, int64_t cost, int previous) {
    const int track = hop_track(finder->lattice, hop);
    if (finder->search_of[track] != finder->search) {
        finder->search_of[track] = finder->search;
        finder->first_state[track] = finder->states.count;
        for (int i = 2 * (bundle_at(finder, hop.junction, hop.heading).count + 1); i > 0; i--)
            PUSH(finder->arena, finder->states, (State){.cost = INT64_MAX});
    }
    const int index = finder->first_state[track] + 2 * hop.slot + (side_sign(hop.heading) > 0);
    State *state = &finder->states.at[index];
    if (cost < state->cost && !state->done) {
        *state = (State){hop, cost, previous, false};
        heap_push(finder->arena, &finder->open,
                  cost + estimate(finder,
                                  &finder->lattice->junctions.at[hop_end(finder->lattice, hop)],
                                  hop.heading),
                  index);
    }
}

/* What lies on one side of a line from where the edge arrives, as that line sweeps clockwise round
 * the junction. An edge with just one of its two tracks on that side would be crossed. */
typedef struct {
    int64_t cost;
    int abreast; /* crossed edges that go straight through beside this one, as none may be */
} Tally;

static void pass(Pathfinder *finder, Tally *tally, int other) {
    const Scene *scene = finder->traffic->scene;
    const int change = (finder->marks[other] ^= CROSSED) & CROSSED ? 1 : -1;
    if (scene->trunk[other] == NONE || scene->trunk[other] != scene->trunk[finder->edge])
        tally->cost += change * finder->crossing;
    tally->abreast += (finder->marks[other] & (BEHIND | AHEAD)) == (BEHIND | AHEAD) ? change : 0;
}

static void mark(Pathfinder *finder, IntList bundle, unsigned char keep, unsigned char add) {
    for (int i = 0; i < bundle.count; i++)
        finder->marks[bundle.at[i]] = (finder->marks[bundle.at[i]] & keep) | add;
}

/* Clockwise, the bundles at the top and on the right are met from their first slot on. */
static bool is_met_forward(Side side) { return side == SIDE_TOP || side == SIDE_RIGHT; }

static void expand(Pathfinder *finder, int index) {
    const State state = finder->states.at[index];
    const int junction = hop_end(finder->lattice, state.hop);
    const Side back = side_opposite(state.hop.heading);
    const IntList behind = bundle_at(finder, junction, back);
    mark(finder, behind, 0, BEHIND);
    mark(finder, bundle_at(finder, junction, state.hop.heading), BEHIND, AHEAD);
    Tally tally = {0};
    const Range rest =
        is_met_forward(back) ? (Range){state.hop.slot, behind.count} : (Range){0, state.hop.slot};
    for (int i = rest.low; i < rest.high; i++)
        pass(finder, &tally, behind.at[i]);
    for (int turn = 1; turn < SIDE_COUNT; turn++) {
        const Side side = side_turned(back, turn);
        const IntList bundle = bundle_at(finder, junction, side);
        const int64_t cost = finder->lattice->junctions.at[junction].next[side] == NONE
                                 ? NONE
                                 : toll(finder, junction, side);
        for (int i = 0; i <= bundle.count; i++) {
            const int slot = is_met_forward(side) ? i : bundle.count - i;
            if (cost != NONE && (turn != 2 || tally.abreast == 0))
                reach(finder, (Hop){junction, side, slot},
                      state.cost + cost + tally.cost + (turn != 2) * finder->bend, index);
            if (i < bundle.count)
                pass(finder, &tally, bundle.at[slot - !is_met_forward(side)]);
        }
        finder->work += 4 + bundle.count;
    }
    for (int side = 0; side < SIDE_COUNT; side++)
        mark(finder, bundle_at(finder, junction, (Side)side), 0, 0);
}

static Trail trace_back(const Pathfinder *finder, int last) {
    int count = 0;
    for (int index = last; index != NONE; index = finder->states.at[index].previous)
        count++;
    const Trail trail = {NEW(finder->arena, Hop, count), count, count};
    for (int index = last; index != NONE; index = finder->states.at[index].previous)
        trail.at[--count] = finder->states.at[index].hop;
    return trail;
}

/* A loop sets out from one port only, so that it cannot end there. */
static int set_out(Pathfinder *finder) {
    const Edge *edge = &finder->traffic->scene->problem->edges[finder->edge];
    int only = NONE, least = INT32_MAX;
    FOR_BUCKET (port, finder->lattice->ports, edge->end[TAIL].node) {
        const int cost =
            edge_is_loop(edge) ? port_cost(finder->traffic, 2 * finder->edge + TAIL, port) : NONE;
        if (cost != NONE && cost < least) {
            least = cost;
            only = port;
        }
    }
    FOR_BUCKET (port, finder->lattice->ports, edge->end[TAIL].node) {
        const Side side = port_side(&finder->lattice->junctions.at[port]);
        const int leaving = only == NONE || only == port
                                ? port_cost(finder->traffic, 2 * finder->edge + TAIL, port)
                                : NONE;
        const int64_t cost = leaving == NONE ? NONE : toll(finder, port, side);
        for (int slot = 0; cost != NONE && slot <= bundle_at(finder, port, side).count; slot++)
            reach(finder, (Hop){port, side, slot}, cost + leaving * finder->bend / 100, NONE);
    }
    return only;
}

Trail pathfinder_find(Pathfinder *finder, int edge, bool hasty) {
    const Scene *scene = finder->traffic->scene;
    finder->search++;
    finder->edge = edge;
    finder->hasty = hasty;
    finder->goal = scene->blocks.at[scene->problem->edges[edge].end[HEAD].node].box;
    finder->states.count = finder->open.count = 0;
    const int barred = set_out(finder);
    while (finder->open.count > 0) {
        const int index = heap_pop(&finder->open).item;
        const int end = hop_end(finder->lattice, finder->states.at[index].hop);
        if (finder->states.at[index].done || end == barred)
            continue;
        finder->states.at[index].done = true;
        if (finder->lattice->junctions.at[end].node != NONE)
            return trace_back(finder, index);
        expand(finder, index);
    }
    return (Trail){0};
}
