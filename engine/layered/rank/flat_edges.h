/* Settles which flat edges, those within one rank, ask for their tail left of their head.
 *
 * As in dot, all flat edges with `constraint` do, but for those that close a cycle in a depth-first
 * walk in input order. The wishes that remain can all be met together. It takes linear time. */
#pragma once

#include "model/problem.h"

/* A flag for each edge. */
bool *flats_find_ordered(Arena *arena, const Problem *problem, const int *rank);
