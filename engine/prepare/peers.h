/* Finds the peers: nodes that the graph's structure cannot tell apart, such as the leaves of a fan
 * or the matching steps of two like branches. Readers expect them level and drawn alike.
 *
 * The method is colour refinement. All nodes start with one colour. In each round a node's colour
 * becomes a hash of its own and of those at the far ends of its in- and out-edges, until no class
 * splits any more. A round takes O(edges + n log n) for n nodes, and the rounds are limited. */
#pragma once

#include "model/problem.h"

/* By node: one more than the first of its peers, or 0 if it has none. Only nodes of one rank are
 * peers, unless `rank` is NULL. */
int *peers_find(Arena *arena, const Problem *problem, const int *rank);
