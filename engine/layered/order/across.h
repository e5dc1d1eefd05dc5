/* Finds the flat edges that can run straight across, from one node's side to its neighbour's.
 *
 * The edges are taken in input order. One is accepted if both sides are free, the boxes are tall
 * enough for one more, and no box or foreign cluster stands in between. Each edge takes time in
 * proportion to the cells between its ends. */
#pragma once

#include "layered/order/ordering.h"

enum { ACROSS_STEP = 10 }; /* in points, between two such edges that join the same nodes */

/* A flag for each edge. Between two nodes there are at most two such edges if one has a label. */
bool *across_find(Arena *arena, const Dag *dag, Ordering ordering);
