/* A class diagram as a mixed graph (Eiglsperger 2003, section 2.5), in which some edges follow the
 * flow and the others are free.
 *
 * The edges of a hyperedge meet in a new vertex, its hub, which a trunk joins to their node. */
#pragma once

#include "model/problem.h"

typedef struct {
    int end[2]; /* by EndIndex */
    bool flows;
    int weight; /* of a crossing */
} MixedEdge;

typedef struct {
    const Problem *problem;
    int vertex_count;      /* the nodes, then the hubs */
    LIST(MixedEdge) edges; /* the problem's under their own numbers, then the trunks */
    int *trunk;            /* by edge of the problem: the trunk that it goes on in, or NONE */
} MixedGraph;

/* The edges that flow have no cycle, since those that would close one are set free. */
MixedGraph *mixed_build(Arena *arena, const Problem *problem);
