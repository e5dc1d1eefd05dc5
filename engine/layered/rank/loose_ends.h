/* Chooses the nodes for the ends that mean a cluster as a whole. */
#pragma once

#include "model/problem.h"

/* The problem in which each loose end is at the middle member of its cluster's first or last rank,
 * whichever faces the other end. So the hidden part of its edge passes no row. Takes time in
 * proportion to the nodes for each side of a frame that has such ends. */
const Problem *loose_ends_settle(Arena *arena, const Problem *problem, const int *rank);
