/* Settles which flat edges, those within one rank, ask for their tail left of their head. */
#pragma once

#include "model/problem.h"

/* A flag for each edge. As in dot, all flat edges with `constraint` do, but for those that close a
 * cycle in a depth-first walk in input order. */
bool *flats_find_ordered(Arena *arena, const Problem *problem, const int *rank);
