/* The topology stage as a whole: from ranks to an ordering with few crossings.
 *
 * It builds the dag, searches for an ordering, and gives a detour to each edge that a cluster still
 * blocks. Then it applies what the search leaves out: straight edges, wrapped fans and the
 * symmetry of argument maps. Nearly all the time goes to the search. */
#pragma once

#include "base/diagnostics.h"
#include "layered/order/search.h"
#include "layered/order/topology.h"

/* From one to `most` orderings, the most promising first. In none does an edge pass through a
 * cluster that holds neither of its ends. */
ScoredOrderings planarize(Arena *arena, const Brief *brief, const int *rank, int most,
                          Diagnostics *diagnostics);

/* The topology of such an ordering. It keeps no pointer into the ordering or its dag. */
Topology *planarize_complete(Arena *arena, ScoredOrdering found);

/* One topology within the columns of a grid. If the grid comes from a sketch, only the nodes and
 * edges that the sketch lacks may move. */
Topology *planarize_on_grid(Arena *arena, const Grid *grid);
