/* One pass of the search over a tall graph, on several threads.
 *
 * The rows are cut into bands. A move touches only the rows between a vertex's neighbours, so the
 * vertices that lie well inside one band can move while those of the other bands do. Each band has
 * its own random stream, which keeps the result the same on any number of threads. A band also fits
 * into the processor's cache, as a whole huge graph does not. */
#pragma once

#include "layered/order/insertion.h"

/* Whether a dag has rows enough for several bands. A grid never has, as its gutters span them all.
 */
bool bands_suit(const Dag *dag);

/* Moves those of `vertices` that lie inside a band, in their order. Leaves the others in the list.
 * The bands start at a random row, so the vertices on a border differ from pass to pass. */
void bands_move_vertices(Arena *arena, Inserter *inserter, const ProperGraph *graph, Random *random,
                         IntList *vertices);
