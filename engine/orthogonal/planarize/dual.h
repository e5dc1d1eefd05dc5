/* Undirected edge insertion and rerouting (Eiglsperger 2003, sections 3.3.1 and 3.4): a shortest
 * path through the faces. */
#pragma once

#include "orthogonal/planarize/embedding.h"

/* Adds a strand with the least weight of crossings. Takes O(n log n) for n darts. */
void dual_insert(Arena *scratch, Map *map, int strand);

/* Inserts the free strands that cross others anew, until that gains nothing. */
void dual_reroute(Arena *scratch, Map *map);

/* The sum over all crossings of the product of the two weights. */
int64_t dual_weigh_crossings(const Map *map);
