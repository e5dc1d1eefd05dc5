/* Assigns each node a rank, the row from which the crossing search sets out.
 *
 * Cycles are broken first. The ranks then minimize the weighted length of the edges (Gansner et al.
 * 1993, section 2) and the height of the clusters, under separation constraints: each ranking edge
 * spans at least its minlen, and a rank set shares one rank. Where several rankings are as short, a
 * source stands right above its nearest successor, and a node that is pulled equally both ways
 * stands right below its predecessors.
 *
 * A cluster that is ranked as a whole (see wholes.h) takes its ranks from its own edges alone. It
 * then moves as one piece, and an edge that crosses its frame may have to run against the flow. The
 * network simplex method runs once for each depth of such clusters, and has a limit on its work. */
#pragma once

#include "model/problem.h"

/* The story that the rows tell. */
typedef enum {
    READING_AUTHORS,  /* as the author saw it in dot: clusters as wholes, cycles as written */
    READING_SHORTEST, /* with the shortest edges, and the fewest against the flow */
} Reading;

/* The rank of each node, from 0. Edges that cannot follow the flow point upward. */
int *ranks_assign(Arena *arena, Reading reading, const Problem *problem);

/* For each node, the first node of its rank set; itself if it is in none. */
int *ranks_find_leaders(Arena *arena, const Problem *problem);

/* Whether there are three ranks or more, each edge joins two successive ones, and the nodes of a
 * rank all have as many edges up and as many down: a neural or switching network, say. */
bool ranks_are_regular(Arena *arena, const Problem *problem, const int *rank);
