/* Parts of a graph that only rank sets hold together, such as a timeline and its events. */
#pragma once

#include "topology/ordering.h"

/* Puts the parts side by side, in the order of the input. That can only remove crossings. */
void parts_line_up(Arena *arena, const Dag *dag, Ordering ordering);
