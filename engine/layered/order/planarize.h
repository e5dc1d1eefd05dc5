/* The topology stage as a whole: from ranks to an ordering with few crossings. */
#pragma once

#include "base/diagnostics.h"
#include "layered/order/topology.h"

/* No edge of the result passes through a cluster that holds neither of its ends. */
Topology *planarize(Arena *arena, const Problem *problem, const int *rank,
                    Diagnostics *diagnostics);

/* The same within the columns of a grid. That of a sketch is searched only for what is new. */
Topology *planarize_on_grid(Arena *arena, const Grid *grid);
