/* The strict style of argument maps (Betz et al. 2014, sections 3 and 4), with clusters.
 *
 * All vertices, verticals and walls are put in one order from left to right, by constraints of
 * three strengths. First, each line keeps its side of the frames that it has no business in, so no
 * edge comes to cross one. Then, from the top down as in Algorithm 1, each node joins its median
 * vertical on either side, and has half of the others on its left. Only a frame can prevent that,
 * and then at that side of that node alone. Last, neighbours keep their found order where they
 * still can. Placeholders keep the room above each source and below each sink free, through frames
 * if need be. Each constraint takes linear time at worst.
 *
 * While a node is lopsided, this is done in up to eight rounds, and the best is kept. The nodes
 * that were lopsided choose first, and their edges pass foreign frames on their side. */
#pragma once

#include "layered/order/ordering.h"

typedef struct {
    Ordering ordering;
    IntList medians;  /* the edge ends that run straight on from the middle of their node */
    IntList lopsided; /* the nodes at which frames prevent symmetry */
} SymmetricOrdering;

/* Whether there are no flat or invisible edges, whose demands on the order come first. */
bool symmetry_is_possible(const Dag *dag);

/* A symmetric ordering near to `found`. */
SymmetricOrdering symmetry_impose(Arena *arena, const Dag *dag, Ordering found);
