/* Lines up the nodes of a large network so that neighbours are near each other.
 *
 * The line follows a breadth-first search or the order of the arcs, whichever leaves fewer arcs
 * long. Hubs have neighbours all along it, and come first. It takes linear time. */
#pragma once

#include "base/digraph.h"

/* Each node's place, from 0. */
int *line_up(Arena *arena, const Digraph *network);
