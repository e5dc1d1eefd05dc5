/* Estimates what a placement on a lattice will cost once its edges are routed.
 *
 * An edge pays for its length, and for the fewest bends that the sides of its ports allow. Its
 * crossings are those of the straight line between its ports, and the nodes in its way are those on
 * the line between its cells. The page and the clusters pay for their extents, and clusters for
 * what intrudes on them. */
#pragma once

#include "model/problem.h"

typedef struct {
    int x, y;
} Cell;

typedef struct LatticeCost LatticeCost;

/* `cells` has one for each node. The caller may change it. */
LatticeCost *lattice_cost_new(Arena *arena, const Problem *problem, const Cell *cells);

/* Takes note that the cell of a node has changed. */
void lattice_cost_follow(LatticeCost *cost, int node);

/* The part of the cost that depends on where the `moved` nodes are. It takes the number of their
 * edges times the size of the graph, plus the number of clusters times that of the nodes. */
double lattice_cost_around(LatticeCost *cost, IntList moved);

/* The steps that all calls have taken so far. */
int64_t lattice_cost_work(const LatticeCost *cost);
