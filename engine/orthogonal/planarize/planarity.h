/* The left-right planarity test of de Fraysseix and Rosenstiehl.
 *
 * A depth-first search splits the edges into tree edges and back edges. The graph is planar exactly
 * if each back edge can be put left or right of the tree so that no two cross. A second search
 * keeps a stack of conflict pairs, whose two intervals of back edges must lie on opposite sides.
 * Apart from sorting the edges at each vertex, it takes linear time. */
#pragma once

#include "orthogonal/planarize/embedding.h"

/* Whether a subset of the edges, no two with the same ends, can be drawn without a crossing. If so,
 * and if `embedding` is not NULL, they are added to it; it must be empty. */
bool planarity_test(Arena *arena, const MixedGraph *mixed, IntList subset, Embedding *embedding);
