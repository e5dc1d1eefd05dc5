/* The routing graph is a partial grid of lines that stand for the channels between blocks, and of
 * lines out of ports (Hegemann and Wolff 2023, section 2).
 *
 * Its vertices are junctions, where two lines meet or a line ends on a node. Its edges are links,
 * and a junction has at most one toward each side. Building it takes at worst the product of the
 * numbers of horizontal and vertical lines. */
#pragma once

#include "orthogonal/scene/scene.h"

typedef struct {
    int at[2];
    int next[SIDE_COUNT]; /* the neighbouring junctions, or NONE */
    int node;             /* on whose side it lies, or NONE; such a port has one neighbour */
    int touched;          /* the innermost cluster that it lies in, or on whose frame */
    /* Of the two links that lead to the right and down, by Axis: */
    int cluster[2];
    bool narrow[2];
} Junction;

typedef struct {
    LIST(Junction) junctions;
    Buckets ports;  /* by node */
    IntList *gates; /* by cluster that an edge ends on: the junctions on its frame, corners aside */
} RoutingGraph;

/* The graph contains the scene's routes too. Unless blocks overlap, or the scene is huge, it joins
 * all ports. */
RoutingGraph *routing_graph_build(Arena *arena, const Scene *scene);

/* The side of a frame that a junction lies on, or NONE. A corner lies on no side. */
int junction_frame_side(const Junction *junction, Box frame);

/* The link from a junction toward a side, as 2 * junction + axis of its upper or left end. */
static inline int routing_graph_link(const RoutingGraph *graph, int junction, Side side) {
    return 2 * (side_sign(side) > 0 ? junction : graph->junctions.at[junction].next[side]) +
           (int)side_axis(side);
}

static inline Side junction_port_side(const Junction *port) {
    int side = 0;
    while (side + 1 < SIDE_COUNT && port->next[side] == NONE)
        side++;
    return (Side)side;
}
