/* The edges that are laid on a lattice. Those that share a track lie in a bundle, in a known order,
 * so a new edge can count exactly what it would cross. */
#pragma once

#include "orthogonal/route/routing_graph.h"

/* One track of a trail: the junction that it leaves, which way, and its place in the bundle. */
typedef struct {
    int junction;
    Side heading;
    int slot;
} Hop;

typedef LIST(Hop) Trail;

/* Two edges that go straight through a junction side by side keep their order. */
typedef struct {
    Arena *arena;
    const Scene *scene;
    const Lattice *lattice;
    IntList *bundles; /* by track: edges, from the top or left */
    Trail *trails;    /* by edge; empty if it is not laid */
    int *load;        /* by SIDE_COUNT * node + side: the edges that end there */
    int *trunk_port;  /* by trunk: the port of the edge laid last, or NONE */
} Traffic;

/* Lays the routes that the scene has. */
Traffic *traffic_new(Arena *arena, const Scene *scene, const Lattice *lattice);

void traffic_lay(Traffic *traffic, int edge, Trail trail);

/* Takes an edge off, and returns a trail that would put it back. */
Trail traffic_lift(Traffic *traffic, int edge);

static inline int hop_end(const Lattice *lattice, Hop hop) {
    return lattice->junctions.at[hop.junction].next[hop.heading];
}
static inline int hop_track(const Lattice *lattice, Hop hop) {
    return lattice_track(lattice, hop.junction, hop.heading);
}

static inline int bundle_slot(IntList bundle, int edge) {
    int slot = 0;
    while (bundle.at[slot] != edge)
        slot++;
    return slot;
}
