/* Chooses the arcs that will run against the flow.
 *
 * Arcs that close a natural loop go first, since readers expect a loop's header above its body. The
 * other cycles are broken by the heuristic of Eades, Lin and Smyth (1993). Only arcs on a cycle are
 * chosen, and reversing them leaves the graph acyclic. All but finding the loops takes linear
 * time. */
#pragma once

#include "base/digraph.h"

/* For each arc, whether to reverse it. The graph must have no self-loops. */
bool *cycles_break(Arena *arena, const Digraph *graph);
