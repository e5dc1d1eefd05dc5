/* Finds the flat edges that can run straight across, from one node's side to its neighbour's. */
#pragma once

#include "layered/order/ordering.h"

enum { ACROSS_STEP = 10 }; /* between two such edges that join the same nodes */

/* A flag for each edge. Between two nodes there are at most two such edges if one has a label. */
bool *across_find(Arena *arena, const Dag *dag, Ordering ordering);
