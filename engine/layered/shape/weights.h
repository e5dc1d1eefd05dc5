/* The weights with which columns and x coordinates are chosen. */
#pragma once

#include "model/problem.h"
#include "solve/separation.h"

enum { WEIGHT_EDGE = 16 }; /* for a plain edge */

/* What the user demands outweighs all pulls; and of the demands, each the next. */
#define WEIGHT_STRAIGHT (WEIGHT_OVERRIDING >> 5)
#define WEIGHT_BOUND (WEIGHT_OVERRIDING >> 10)
#define WEIGHT_MOST_GAP (WEIGHT_OVERRIDING >> 16)

/* What a unit of an edge's horizontal length weighs. A frame hides part of an edge that stops at
 * it. */
static inline int64_t edge_weight(const Problem *problem, int edge) {
    const Edge *e = &problem->edges[edge];
    const int group = problem->nodes[e->end[TAIL].node].group;
    const bool grouped = group != 0 && group == problem->nodes[e->end[HEAD].node].group;
    const int64_t pull = e->weight == 0 ? 1 : (int64_t)e->weight * WEIGHT_EDGE;
    const bool framed = e->end[TAIL].frame != ROOT_CLUSTER || e->end[HEAD].frame != ROOT_CLUSTER;
    return (grouped ? 16 : 1) * (!e->constraint ? pull / 4 + 1 : framed ? pull / 2 + 1 : pull);
}
