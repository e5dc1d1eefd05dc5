#include "orthogonal/kandinsky/network.h"

#include "solve/flow.h"

/* Even angles are a little cheaper than lopsided ones, and a bend anywhere than one at a vertex. */
enum { COST_BEND = 100, COST_TURN = 101, COST_BANNED = 100000, COST_SUPPLY = -10000000 };
enum { MOST_ROUNDS = 200, WIDEST = 3 };
enum { LEFT, RIGHT };

typedef struct {
    int widen;   /* the first of WIDEST arcs that each widen the corner */
    int close;   /* narrows it to nothing */
    int bend;    /* to the left */
    int turn[2]; /* by LEFT and RIGHT */
} Arcs;

/* The nodes: the faces; one for each dart's corner; one for each dart at which a run of corners
 * with a fixed sum ends; and a root that stands for all supplies. */
typedef struct {
    Arena *arena;
    const Map *map;
    const Bearing *skeleton;
    Faces faces;
    Flow *flow;
    int *supply;
    Arcs *arcs; /* by dart; NONE where there is none */
} Network;

static int corner_node(const Network *network, int dart) {
    return network->faces.size.count + dart;
}
static int run_node(const Network *network, int dart) {
    return corner_node(network, network->map->darts.count + dart);
}
static int amount(const Network *network, int arc) {
    return arc == NONE ? 0 : (int)flow_on_arc(network->flow, arc);
}

static void force(Network *network, int from, int to, int units) {
    network->supply[from] -= units;
    network->supply[to] += units;
}

/* A left turn closes the corner after its dart, and a right turn the one before. Between flowing
 * darts on one side a dart can only turn as they do; `run_end` is the next of those, or NULL. */
static void add_turns(Network *network, int dart, const Bearing *run_end) {
    const int *face = network->faces.of_dart;
    const int from[] = {face[dart], face[dart ^ 1]};
    const int to[] = {corner_node(network, network->map->darts.at[dart].next),
                      corner_node(network, dart)};
    const Bearing *fixed = map_flows(network->map, dart) ? &network->skeleton[dart] : NULL;
    const bool at_crossing = map_is_crossing(network->map, network->map->darts.at[dart].origin);
    for (int way = LEFT; way <= RIGHT; way++) {
        if (fixed && fixed->turn == 2 * way - 1)
            force(network, from[way], to[way], 1);
        const bool hemmed_in =
            run_end && run_end->angle == 0 && (run_end->turn > 0) != (way == RIGHT);
        network->arcs[dart].turn[way] =
            fixed || at_crossing || hemmed_in
                ? NONE
                : flow_add_arc(network->flow, from[way], to[way], 0, 1, COST_TURN);
    }
    if (fixed && fixed->bends < 0)
        force(network, face[dart], face[dart ^ 1], -fixed->bends);
    network->arcs[dart].bend = fixed ? NONE
                                     : flow_add_arc(network->flow, face[dart], face[dart ^ 1], 0,
                                                    FLOW_UNLIMITED, COST_BEND);
}

static void add_vertex(Network *network, int vertex) {
    const Map *map = network->map;
    int last = map->first.at[vertex];
    FOR_DARTS (dart, map, vertex)
        last = map_flows(map, dart) ? dart : last;
    int dart = last, run = NONE;
    const Bearing *run_end = NULL;
    do {
        if (dart == last || map_flows(map, dart)) {
            run = run_node(network, dart);
            run_end = map_flows(map, dart) ? &network->skeleton[dart] : NULL;
            network->supply[run] += run_end ? run_end->angle : SIDE_COUNT;
        }
        network->supply[run]--;
        Arcs *arcs = &network->arcs[dart];
        arcs->widen = arcs->close = NONE;
        for (int i = 0; i < WIDEST && !map_is_crossing(map, vertex); i++)
            arcs->widen =
                flow_add_arc(network->flow, run, network->faces.of_dart[dart], 0, 1, i) - i;
        if (!map_is_crossing(map, vertex))
            arcs->close = flow_add_arc(network->flow, corner_node(network, dart), run, 0, 1, 0);
        add_turns(network, dart, run_end);
        dart = map->darts.at[dart].previous;
    } while (dart != last);
}

/* Returns the arcs that must fill up. */
static IntList add_supplies(Network *network, int root) {
    IntList arcs = {0};
    for (int node = 0; node < root; node++) {
        const int supply = network->supply[node];
        if (supply != 0)
            PUSH(network->arena, arcs,
                 flow_add_arc(network->flow, supply > 0 ? root : node, supply > 0 ? node : root, 0,
                              abs(supply), supply > 0 ? COST_SUPPLY : 0));
    }
    return arcs;
}

static bool turns(const Network *network, int dart, int way) {
    return map_flows(network->map, dart) ? network->skeleton[dart].turn == 2 * way - 1
                                         : amount(network, network->arcs[dart].turn[way]) > 0;
}

/* Right turns lead up to a dart that turns both ways, and left turns follow it. */
static int along_run(const Network *network, int dart, int way) {
    return way == LEFT ? network->map->darts.at[dart].next : network->map->darts.at[dart].previous;
}

static int run_length(const Network *network, int first, int way) {
    int length = 0, dart = first;
    do {
        length += map_flows(network->map, dart) ? network->map->darts.count : 1;
        dart = along_run(network, dart, way);
    } while (dart != first && turns(network, dart, way));
    return length;
}

/* Bans the shorter run of turns at each dart that turns both ways. Says whether there was one. */
static bool ban_breaches(Network *network) {
    bool any = false;
    for (int first = 0; first < network->map->darts.count; first++) {
        if (network->faces.of_dart[first] == NONE || !turns(network, first, LEFT) ||
            !turns(network, first, RIGHT))
            continue;
        const int way =
            run_length(network, first, LEFT) < run_length(network, first, RIGHT) ? LEFT : RIGHT;
        int dart = first;
        do {
            flow_set_cost(network->flow, network->arcs[dart].turn[way], COST_BANNED);
            dart = along_run(network, dart, way);
        } while (dart != first && !map_flows(network->map, dart) && turns(network, dart, way));
        any = true;
    }
    return any;
}

static Bearing *read_bearings(const Network *network) {
    Bearing *bearings =
        CLONE(network->arena, Bearing, network->skeleton, network->map->darts.count);
    for (int dart = 0; dart < network->map->darts.count; dart++) {
        const Arcs *arcs = &network->arcs[dart];
        if (network->faces.of_dart[dart] == NONE)
            continue;
        bearings[dart].angle = 1 - amount(network, arcs->close);
        for (int i = 0; i < WIDEST && arcs->widen != NONE; i++)
            bearings[dart].angle += amount(network, arcs->widen + i);
        bearings[dart].turn = turns(network, dart, RIGHT) - turns(network, dart, LEFT);
        if (!map_flows(network->map, dart))
            bearings[dart].bends =
                amount(network, network->arcs[dart ^ 1].bend) - amount(network, arcs->bend);
    }
    return bearings;
}

/* From one dart's side, all others follow. */
static void spread_sides(Arena *arena, const Map *map, Bearing *bearings, int first) {
    bool *known = NEW(arena, bool, map->darts.count);
    IntList stack = {0};
    PUSH(arena, stack, first);
    known[first] = true;
    while (stack.count > 0) {
        const int dart = POP(stack), others[] = {map->darts.at[dart].next, dart ^ 1};
        const int differences[] = {bearings[others[0]].angle, 2 + bearings[dart].turn +
                                                                  bearings[dart].bends -
                                                                  bearings[dart ^ 1].turn};
        for (int i = 0; i < COUNT_OF(others); i++) {
            if (known[others[i]])
                continue;
            known[others[i]] = true;
            bearings[others[i]].side = side_turned(bearings[dart].side, differences[i]);
            PUSH(arena, stack, others[i]);
        }
    }
}

Bearing *network_shape(Arena *arena, const Map *map, const Bearing *skeleton, int outside) {
    Network network = {arena, map, skeleton, map_faces(arena, map),
                       .arcs = NEW(arena, Arcs, map->darts.count)};
    const int root = run_node(&network, map->darts.count);
    network.flow = flow_new(arena, root + 1);
    network.supply = NEW(arena, int, root);
    for (int face = 0; face < network.faces.size.count; face++)
        network.supply[face] = (face == network.faces.of_dart[outside] ? -SIDE_COUNT : SIDE_COUNT) -
                               network.faces.size.at[face];
    for (int v = 0; v < map->first.count; v++)
        if (map->first.at[v] != NONE)
            add_vertex(&network, v);
    const IntList supplies = add_supplies(&network, root);
    int round = 0;
    while (flow_solve(network.flow, INT64_MAX) && ban_breaches(&network))
        if (++round == MOST_ROUNDS)
            return NULL;
    int unmet = 0;
    for (int node = 0; node < root; node++)
        unmet += abs(network.supply[node]);
    for (int i = 0; i < supplies.count; i++)
        unmet -= amount(&network, supplies.at[i]);
    if (unmet > 0)
        return NULL;
    Bearing *bearings = read_bearings(&network);
    spread_sides(arena, map, bearings, outside);
    return bearings;
}
