/* Makes way for edges that must be straight.
 *
 * Two vertical lines cannot cross, so a dummy that would cross such an edge midway gets a jog. The
 * order of the cells stays as it is. Each segment of a straight edge is compared with all others in
 * its channel. */
#pragma once

#include "layered/order/ordering.h"

/* Changes the ordering in place. */
void straight_clear_the_way(Arena *arena, const Dag *dag, Ordering ordering);
