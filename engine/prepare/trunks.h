/* Finds the edges that ask to run together at a node, by name or by using the same port.
 *
 * At each node, an end is compared with the first end of every trunk so far, which takes the degree
 * times the number of trunks. An edge then joins only the larger of the trunks at its two ends, so
 * that no reader follows one trunk into another. */
#pragma once

#include "model/problem.h"

/* For each edge, the first end of its trunk, or NONE. */
int *trunks_find(Arena *arena, const Problem *problem);

/* Under priority=clarity, gives a trunk to each pure fan at a node that a sketch lacks. */
void trunks_add_to_loose_fans(Arena *arena, Problem *sketched);
