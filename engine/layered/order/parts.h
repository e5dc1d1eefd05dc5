/* Parts of a graph that no edge joins: a timeline that rank sets hold to its events, say, or the
 * loose nodes of a cluster. */
#pragma once

#include "layered/order/ordering.h"

/* Puts the parts side by side, in the order of the input. That can only remove crossings. */
void parts_line_up(Arena *arena, const Dag *dag, Ordering ordering);
