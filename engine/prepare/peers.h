/* Finds the peers: nodes that the graph's structure cannot tell apart, such as the leaves of a fan
 * or the matching steps of two like branches. Readers expect them level and drawn alike.
 *
 * The method is colour refinement. All nodes start with one colour. In each round a node's colour
 * becomes a hash of its own and of those at the far ends of its in- and out-edges, until no class
 * splits any more. A round takes O(edges + n log n) for n nodes, and the rounds are limited. */
#pragma once

#include "model/problem.h"

/* The same problem, with each node's `peers` set. */
const Problem *peers_find(Arena *arena, const Problem *problem);

/* Makes peers of the nodes with the same key. Their number is one more than the first one's. */
void peers_group(Arena *arena, Node *nodes, int count, const int64_t *key);
