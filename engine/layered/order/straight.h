/* Makes way for edges that must be straight. */
#pragma once

#include "layered/order/ordering.h"

/* Two straight lines cannot cross, so a dummy that would cross such an edge midway gets a jog. */
void straight_clear_the_way(Arena *arena, const Dag *dag, Ordering ordering);
