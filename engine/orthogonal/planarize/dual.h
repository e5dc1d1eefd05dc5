/* Undirected edge insertion and rerouting (Eiglsperger 2003, sections 3.3.1 and 3.4).
 *
 * An edge is inserted along a shortest path in the dual graph, in which each step from a face to
 * the next crosses an edge. The rest of the embedding stays as it is, so it stays planar. An
 * insertion takes O(n log n) for n darts. */
#pragma once

#include "orthogonal/planarize/embedding.h"

/* Adds an edge so that the edges it crosses weigh least. */
void dual_insert(Arena *scratch, Embedding *embedding, int edge);

/* Inserts the free edges that cross others anew, until that gains nothing, or it has visited so
 * many darts. */
void dual_reroute(Arena *scratch, Embedding *embedding, double most_darts);

/* The sum over all crossings of the product of the two weights. */
int64_t dual_weigh_crossings(const Embedding *embedding);
