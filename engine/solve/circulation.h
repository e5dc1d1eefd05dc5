/* Minimum-cost circulation by the primal network simplex method (Ahuja, Magnanti and Orlin, chapter
 * 11), with strongly feasible trees and block pricing.
 *
 * The arcs of a spanning tree have no reduced cost. Each pivot sends flow round the cycle that one
 * more arc closes, and exchanges that arc for one that fills up. The flow is feasible throughout. A
 * pivot takes linear time at worst; their number has no useful bound, so the caller sets a budget.
 * Parallel arcs are priced as one, so a convex cost made of several arcs adds little time. A large
 * network is lined up (line_up.h), starts from a tree of its roomiest arcs, and is solved in
 * windows along the line, so that a pivot mostly touches only the nodes near it (spanning_tree.h).
 *
 * Zero flow must be allowed on every arc. Arcs may be added and costs changed between two solves;
 * the second then starts from the first one's basis. */
#pragma once

#include "base/arena.h"

#include <stdint.h>

typedef struct Circulation Circulation;

/* A capacity that no sum of ordinary capacities reaches. */
#define CIRCULATION_UNLIMITED (INT64_C(1) << 52)

Circulation *circulation_new(Arena *arena, int node_count);

/* Returns the arc's number. Needs lower <= 0 <= upper. An arc from a node to itself stays empty. */
int circulation_add_arc(Circulation *network, int from, int to, int64_t lower, int64_t upper,
                        int cost);

int circulation_arc_count(const Circulation *network);

void circulation_set_cost(Circulation *network, int arc, int cost);

/* Pivots until the flow is optimal, or until all solves together have taken about `budget` steps;
 * says which. */
bool circulation_solve(Circulation *network, int64_t budget);

int64_t circulation_on_arc(const Circulation *network, int arc);

/* Needs a solve since the last change. At the optimum, cost + potential(to) - potential(from) is at
 * least zero on an arc below its upper bound, and at most zero on an arc above its lower bound. */
int64_t circulation_potential(const Circulation *network, int node);
