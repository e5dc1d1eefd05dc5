/* The occupancy of a routing graph says which paths the edges take in it.
 *
 * The edges that share a link form a bundle, in a known order, so a new edge can count exactly what
 * it would cross. Adding or removing a path takes time in proportion to the bundles along it. */
#pragma once

#include "orthogonal/route/routing_graph.h"
#include "orthogonal/scene/twins.h"

#include <assert.h>

/* One link of a path: the junction that it leaves, which way, and its place in the bundle. */
typedef struct {
    int junction;
    Side heading;
    int slot;
} Hop;

typedef LIST(Hop) GraphPath;

/* Two edges that go straight through a junction side by side keep their order. */
typedef struct {
    Arena *arena;
    const Scene *scene;
    const RoutingGraph *graph;
    IntList *bundles; /* by link: edges, from the top or left */
    GraphPath *paths; /* by edge; empty if it has none */
    int *load;        /* by SIDE_COUNT * node + side: the edges that end there */
    int *trunk_port;  /* by trunk: the port of the edge added last, or NONE */
    bool *is_packed;  /* by node: it may not grow, and its outline is too short for its edges */
    /* By node: it is so small that the edges of a side merge, and has more edges than sides, both
     * in and out. Those that come in keep to its top and left, and the others to its bottom and
     * right. */
    bool *is_two_way_point;
    const Twin *twins; /* by edge end */
} Occupancy;

/* Starts with the paths of the routes that the scene has. */
Occupancy *occupancy_new(Arena *arena, const Scene *scene, const RoutingGraph *graph);

void occupancy_add(Occupancy *occupancy, int edge, GraphPath path);

/* Takes an edge out, and returns a path that would put it back. */
GraphPath occupancy_remove(Occupancy *occupancy, int edge);

static inline int hop_end(const RoutingGraph *graph, Hop hop) {
    return graph->junctions.at[hop.junction].next[hop.heading];
}
static inline int hop_link(const RoutingGraph *graph, Hop hop) {
    return routing_graph_link(graph, hop.junction, hop.heading);
}

static inline int bundle_slot(IntList bundle, int edge) {
    int slot = 0;
    while (slot < bundle.count && bundle.at[slot] != edge)
        slot++;
    assert(slot < bundle.count);
    return slot;
}
