#include "orthogonal/route/traffic.h"

static void count_ends(Traffic *traffic, Trail trail, int change) {
    const Junction *junctions = traffic->lattice->junctions.at;
    traffic->load[SIDE_COUNT * junctions[trail.at[0].junction].node + (int)trail.at[0].heading] +=
        change;
    traffic->load[SIDE_COUNT * junctions[hop_end(traffic->lattice, LAST(trail))].node +
                  (int)side_opposite(LAST(trail).heading)] += change;
}

void traffic_lay(Traffic *traffic, int edge, Trail trail) {
    traffic->trails[edge] = trail;
    for (int i = 0; i < trail.count; i++) {
        IntList *bundle = &traffic->bundles[hop_track(traffic->lattice, trail.at[i])];
        ints_insert(traffic->arena, bundle, min_int(trail.at[i].slot, bundle->count), edge);
    }
    if (trail.count == 0)
        return;
    count_ends(traffic, trail, 1);
    const int trunk = traffic->scene->trunk[edge];
    if (trunk != NONE)
        traffic->trunk_port[trunk] =
            trunk % 2 == TAIL ? trail.at[0].junction : hop_end(traffic->lattice, LAST(trail));
}

Trail traffic_lift(Traffic *traffic, int edge) {
    const Trail trail = traffic->trails[edge];
    for (int i = trail.count - 1; i >= 0; i--) {
        IntList *bundle = &traffic->bundles[hop_track(traffic->lattice, trail.at[i])];
        trail.at[i].slot = bundle_slot(*bundle, edge);
        ints_remove(bundle, trail.at[i].slot);
    }
    if (trail.count > 0)
        count_ends(traffic, trail, -1);
    traffic->trails[edge] = (Trail){0};
    return trail;
}

static bool is_at(const Junction *junction, Point p) {
    return junction->at[X] == lround(p.x) && junction->at[Y] == lround(p.y);
}

/* Empty if the route leaves the lattice, as it may where it runs through blocks. */
static Trail trail_of(const Traffic *traffic, int edge) {
    const Junction *junctions = traffic->lattice->junctions.at;
    const Path route = traffic->scene->routes[edge];
    const End *ends = traffic->scene->problem->edges[edge].end;
    int junction = NONE;
    FOR_BUCKET (port, traffic->lattice->ports, ends[TAIL].node)
        if (is_at(&junctions[port], route.at[0]) &&
            port_side(&junctions[port]) == route_side(route, TAIL))
            junction = port;
    Trail trail = {0};
    for (int i = 1; i < route.count; i++) {
        const Side heading = heading_between(route.at[i - 1], route.at[i]);
        for (; junction != NONE && !is_at(&junctions[junction], route.at[i]);
             junction = junctions[junction].next[heading])
            PUSH(traffic->arena, trail, (Hop){junction, heading, INT32_MAX});
    }
    return junction != NONE && junctions[junction].node == ends[HEAD].node ? trail : (Trail){0};
}

Traffic *traffic_new(Arena *arena, const Scene *scene, const Lattice *lattice) {
    const Problem *problem = scene->problem;
    Traffic *traffic = NEW(arena, Traffic, 1);
    *traffic = (Traffic){arena,
                         scene,
                         lattice,
                         NEW(arena, IntList, 2 * lattice->junctions.count),
                         NEW(arena, Trail, problem->edge_count),
                         NEW(arena, int, SIDE_COUNT * problem->node_count),
                         ints_filled(arena, 2 * problem->edge_count, NONE)};
    for (int e = 0; e < problem->edge_count; e++)
        if (scene->routes[e].count > 0)
            traffic_lay(traffic, e, trail_of(traffic, e));
    return traffic;
}
