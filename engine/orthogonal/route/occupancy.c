#include "orthogonal/route/occupancy.h"

#include <assert.h>

static void count_ends(Occupancy *occupancy, GraphPath path, int change) {
    const Junction *junctions = occupancy->graph->junctions.at;
    const int tail = junctions[path.at[0].junction].node;
    const int head = junctions[hop_end(occupancy->graph, LAST(path))].node;
    if (tail != NONE)
        occupancy->load[SIDE_COUNT * tail + (int)path.at[0].heading] += change;
    if (head != NONE)
        occupancy->load[SIDE_COUNT * head + (int)side_opposite(LAST(path).heading)] += change;
}

void occupancy_add(Occupancy *occupancy, int edge, GraphPath path) {
    assert(occupancy->paths[edge].count == 0);
    occupancy->paths[edge] = path;
    for (int i = 0; i < path.count; i++) {
        IntList *bundle = &occupancy->bundles[hop_link(occupancy->graph, path.at[i])];
        ints_insert(occupancy->arena, bundle, min_int(path.at[i].slot, bundle->count), edge);
    }
    if (path.count == 0)
        return;
    count_ends(occupancy, path, 1);
    const int trunk = occupancy->scene->trunk[edge];
    if (trunk != NONE)
        occupancy->trunk_port[trunk] =
            trunk % 2 == TAIL ? path.at[0].junction : hop_end(occupancy->graph, LAST(path));
}

GraphPath occupancy_remove(Occupancy *occupancy, int edge) {
    const GraphPath path = occupancy->paths[edge];
    for (int i = path.count - 1; i >= 0; i--) {
        IntList *bundle = &occupancy->bundles[hop_link(occupancy->graph, path.at[i])];
        path.at[i].slot = bundle_slot(*bundle, edge);
        ints_remove(bundle, path.at[i].slot);
    }
    if (path.count > 0)
        count_ends(occupancy, path, -1);
    occupancy->paths[edge] = (GraphPath){0};
    return path;
}

static bool is_at(const Junction *junction, Point p) {
    return junction->at[X] == lround(p.x) && junction->at[Y] == lround(p.y);
}

/* Empty if the route leaves the routing graph, as it may where it runs through blocks. */
static GraphPath path_of(const Occupancy *occupancy, int edge) {
    const Junction *junctions = occupancy->graph->junctions.at;
    const Path route = occupancy->scene->routes[edge];
    const End *ends = occupancy->scene->problem->edges[edge].end;
    const int *blocks = &occupancy->scene->end_block[2 * edge];
    int junction = NONE;
    FOR_EACH (gate, occupancy->graph->gates[ends[TAIL].frame])
        if (is_at(&junctions[*gate], route.at[0]))
            junction = *gate;
    FOR_BUCKET (port, occupancy->graph->ports, ends[TAIL].node)
        if (is_at(&junctions[port], route.at[0]) &&
            junction_port_side(&junctions[port]) == route_side(route, TAIL))
            junction = port;
    GraphPath path = {0};
    for (int i = 1; i < route.count; i++) {
        const Side heading = heading_between(route.at[i - 1], route.at[i]);
        for (; junction != NONE && !is_at(&junctions[junction], route.at[i]);
             junction = junctions[junction].next[heading])
            PUSH(occupancy->arena, path, (Hop){junction, heading, INT32_MAX});
    }
    const int goal = scene_is_frame(occupancy->scene, blocks[HEAD]) ? NONE : blocks[HEAD];
    return junction != NONE && junctions[junction].node == goal ? path : (GraphPath){0};
}

static void find_packed_nodes(Occupancy *occupancy) {
    const Scene *scene = occupancy->scene;
    const Problem *problem = scene->problem;
    int *ports = NEW(occupancy->arena, int, 2 * problem->node_count); /* out, and then in */
    for (int end = 0; end < 2 * problem->edge_count; end++)
        ports[2 * problem_end(problem, end)->node + end % 2] +=
            scene->trunk[end / 2] == NONE && !problem->edges[end / 2].invisible;
    occupancy->is_packed = NEW(occupancy->arena, bool, problem->node_count);
    occupancy->is_two_way_point = NEW(occupancy->arena, bool, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        const Size size = problem->nodes[v].size;
        const int out = ports[2 * v + TAIL], in = ports[2 * v + HEAD];
        occupancy->is_packed[v] =
            !problem->nodes[v].may_grow && (out + in) * PORT_PITCH > 2 * (size.x + size.y);
        occupancy->is_two_way_point[v] = occupancy->is_packed[v] && out > 0 && in > 0 &&
                                         out + in > SIDE_COUNT &&
                                         fmax(size.x, size.y) < 2 * PORT_PITCH;
    }
}

Occupancy *occupancy_new(Arena *arena, const Scene *scene, const RoutingGraph *graph) {
    const Problem *problem = scene->problem;
    Occupancy *occupancy = NEW(arena, Occupancy, 1);
    *occupancy = (Occupancy){arena,
                             scene,
                             graph,
                             NEW(arena, IntList, 2 * graph->junctions.count),
                             NEW(arena, GraphPath, problem->edge_count),
                             NEW(arena, int, SIDE_COUNT * problem->node_count),
                             ints_filled(arena, 2 * problem->edge_count, NONE)};
    find_packed_nodes(occupancy);
    occupancy->twins = twins_find(arena, scene);
    for (int e = 0; e < problem->edge_count; e++)
        if (scene->routes[e].count > 0)
            occupancy_add(occupancy, e, path_of(occupancy, e));
    return occupancy;
}
