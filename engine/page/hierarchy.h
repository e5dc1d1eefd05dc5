/* Recognises a problem that can be drawn as a listing. Runs in O(n log n). */
#pragma once

#include "model/problem.h"

typedef struct {
    int root;
    EndIndex parent_end; /* the end of every edge that is nearer to the root */
    Buckets branches;    /* by node: the edges to its children; those of a cluster lie together */
} Hierarchy;

/* NULL unless the problem is a bushy tree whose edges all lead away from the root, or all toward
 * it. It may have no ports, rank sets or end labels, and each cluster must hold whole subtrees of
 * one parent. */
const Hierarchy *hierarchy_find(Arena *arena, const Problem *problem);

static inline int hierarchy_child(const Hierarchy *hierarchy, const Problem *problem, int edge) {
    return problem->edges[edge].end[end_other(hierarchy->parent_end)].node;
}
