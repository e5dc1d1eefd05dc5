/* The topology stage as a whole: from ranks to an ordering with few crossings.
 *
 * It builds the dag, searches for an ordering, and gives a detour to each edge that a cluster still
 * blocks. Then it applies what the search leaves out: straight edges, wrapped fans and the
 * symmetry of argument maps. Nearly all the time goes to the search. */
#pragma once

#include "base/diagnostics.h"
#include "layered/order/topology.h"

typedef LIST(const Topology *) Topologies;

/* From one to `most` topologies, the most promising first. In none does an edge pass through a
 * cluster that holds neither of its ends. */
Topologies planarize(Arena *arena, const Brief *brief, const int *rank, int most,
                     Diagnostics *diagnostics);

/* One topology within the columns of a grid. If the grid comes from a sketch, only the nodes and
 * edges that the sketch lacks may move. */
Topology *planarize_on_grid(Arena *arena, const Grid *grid);
