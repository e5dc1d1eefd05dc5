/* Sorts the parts of a graph that no edge joins: a timeline that rank sets hold to its events, say,
 * or the loose nodes of a cluster.
 *
 * The search has no reason to prefer any order of such parts. Each row is therefore sorted by part,
 * stably, so that the order within a part stays. It takes O(c log c) for c cells. */
#pragma once

#include "layered/order/ordering.h"

/* Puts the parts side by side, in the order of the input. That can only remove crossings. */
void parts_line_up(Arena *arena, const Dag *dag, Ordering ordering);
