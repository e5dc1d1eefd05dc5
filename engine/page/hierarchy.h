/* Recognises a problem that can be drawn as a listing, and gives each node its line.
 *
 * A node is listed under the last of its predecessors, so every edge leads to a later line. The
 * edge from that parent is a *branch*, and those from the others are *bows*. Runs in O(n log n). */
#pragma once

#include "model/problem.h"

typedef struct {
    IntList lines;    /* the nodes, each followed by its descendants */
    int *branch_to;   /* by node: the edge from its parent, or NONE */
    Buckets branches; /* by node: the edges to its children, in the order of their lines */
    IntList bows;
} Hierarchy;

/* NULL unless the problem is a bushy tree whose edges lead away from the root. Each cluster must
 * hold whole subtrees of one parent. Without clusters and ports, there may also be a few bows, and
 * further roots that they start from. The indents will run along `narrow`. */
const Hierarchy *hierarchy_find(Arena *arena, const Problem *problem, Axis narrow);
