/* Chooses the arcs that will run against the flow.
 *
 * Authors write a flow in its order, so the numbers of the vertices and arcs are taken as a lead.
 * The graph is entered at its sources, and at a root in each cycle that nothing else leads to. Arcs
 * back to a root or to the header of a natural loop are reversed first. Each cycle that remains
 * loses its lightest arc, and among equals the one that closes it in a depth-first walk from the
 * entries. Under CYCLES_FEWEST_REVERSED, the heuristic of Eades, Lin and Smyth (1993) decides
 * instead where it reverses far less.
 *
 * Only arcs on a cycle are chosen, and reversing them leaves the graph acyclic. Weighing the arcs
 * takes quadratic time, and is left out in a large tangle. Finding the loops is nearly linear. */
#pragma once

#include "base/digraph.h"
#include "model/problem.h"

typedef enum { CYCLES_AS_WRITTEN, CYCLES_FEWEST_REVERSED } CycleRule;

/* For each arc, whether to reverse it. The graph must have no self-loops. */
bool *cycles_break(Arena *arena, const Digraph *graph, CycleRule rule);

/* For each edge, how much it loses by running against the flow: the `weight` for cycles_break. */
const int *cycles_weigh_edges(Arena *arena, const Problem *problem);
