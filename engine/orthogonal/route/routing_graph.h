/* The routing graph: a partial grid of lines that represent the channels between blocks, and of
 * lines out of ports (Hegemann and Wolff 2023, section 2). */
#pragma once

#include "orthogonal/scene.h"

typedef struct {
    int at[2];
    int next[SIDE_COUNT]; /* the neighbouring junctions, or NONE */
    int node;             /* on whose side it lies, or NONE; such a port has one neighbour */
    /* Of the two tracks that lead to the right and down, by Axis: */
    int cluster[2];
    bool narrow[2];
} Junction;

typedef struct {
    LIST(Junction) junctions;
    Buckets ports; /* by node */
} Lattice;

/* Holds the scene's routes too. Unless blocks overlap, or the scene is huge, it joins all ports. */
Lattice *lattice_build(Arena *arena, const Scene *scene);

/* The track from a junction toward a side, as 2 * junction + axis of its upper or left end. */
static inline int lattice_track(const Lattice *lattice, int junction, Side side) {
    return 2 * (side_sign(side) > 0 ? junction : lattice->junctions.at[junction].next[side]) +
           (int)side_axis(side);
}

static inline Side port_side(const Junction *port) {
    int side = 0;
    while (side + 1 < SIDE_COUNT && port->next[side] == NONE)
        side++;
    return (Side)side;
}
