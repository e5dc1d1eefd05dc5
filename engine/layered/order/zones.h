/* One pass of the search over a tall graph, on several threads.
 *
 * The rows are cut into zones. A move touches only the rows between a vertex's neighbours, so the
 * vertices that lie well inside one zone can move while those of the other zones do. Each zone has
 * its own random stream, which keeps the result the same on any number of threads. A zone also fits
 * into the processor's cache, as a whole huge graph does not. */
#pragma once

#include "layered/order/insertion.h"

/* Whether a dag has rows enough for several zones. A grid never has, as its gutters span them all.
 */
bool zones_suit(const Dag *dag);

/* Moves those of `vertices` that lie inside a zone, in their order. Leaves the others in the list.
 * The zones start at a random row, so the vertices on a border differ from pass to pass. */
void zones_move_vertices(Arena *arena, Inserter *inserter, const ProperGraph *graph, Random *random,
                         IntList *vertices);
