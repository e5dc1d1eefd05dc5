/* Puts the nodes in one sequence along the flow, with short edges, as a narrow drawing needs.
 *
 * The input order and a few linear arrangements are each sorted topologically, and then shortened
 * by moving items toward their neighbours without passing them. The shortest wins. The number of
 * tries and rounds is fixed, so it takes O(n log n) for n nodes and edges. */
#pragma once

#include "model/problem.h"

/* Each cluster is one stretch of the result, and so is each rank set, which must lie in one
 * cluster. Where that allows, an edge's end with the lower `rank` comes first. */
int *sequence_find(Arena *arena, const Problem *problem, const int *rank);
