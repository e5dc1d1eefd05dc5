/* Finds the spine: the edges that carry the flow on, where others branch off or join.
 *
 * Of the edges that leave a node downward, the heaviest leads. Among equals it is the one with the
 * longest way still ahead, and likewise among the edges that come in from above. An edge is on the
 * spine if it leads at both its ends. No edge leads in a tie, or in a fan that should rather be
 * symmetric, such as the children of a node in a tree. Takes O(edges + n log n) for n nodes. */
#pragma once

#include "model/problem.h"

/* By edge: whether it is on the spine. */
bool *spine_find(Arena *arena, const Problem *problem, const int *rank);
