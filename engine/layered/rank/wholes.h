/* Finds the clusters that can be ranked as wholes, as dot ranks them.
 *
 * That is any cluster, unless the user asks for `newrank`, a sketch gives the ranks, or a rank set
 * reaches into it from outside. Takes time linear in the nodes times the depth of the clusters. */
#pragma once

#include "model/problem.h"

typedef struct {
    int *around; /* by cluster: the innermost whole that is or holds it; the root is one */
    int *depth;  /* by cluster: how many wholes hold that one */
    int deepest;
} Wholes;

/* Without `any`, the root is the only whole. */
Wholes wholes_find(Arena *arena, const Problem *problem, bool any);

static inline int whole_of_node(const Problem *problem, Wholes wholes, int node) {
    return wholes.around[problem->nodes[node].cluster];
}
