/* A class diagram as a mixed graph (Eiglsperger 2003, section 2.5): some strands follow the flow,
 * and the others are free. The edges of a hyperedge meet in a hub, which a trunk joins to their
 * common node. */
#pragma once

#include "model/problem.h"

enum { FREE_WEIGHT = 2, FLOW_WEIGHT = 3 }; /* of one plain edge */

typedef struct {
    int end[2]; /* by EndIndex */
    bool flows;
    int weight; /* of a crossing */
} Strand;

typedef struct {
    const Problem *problem;
    int vertex_count;     /* the nodes, then the hubs */
    LIST(Strand) strands; /* one for each edge, under its number; then the trunks */
    int *trunk;           /* by edge: the strand that it goes on in, or NONE */
} Mixed;

/* The strands that flow have no cycle: edges that would close one are set free. */
Mixed *mixed_build(Arena *arena, const Problem *problem);
