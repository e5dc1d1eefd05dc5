/* Places nodes in the cells of a lattice by simulated annealing, with their ports and clusters in
 * view.
 *
 * A move puts a node into another cell, or swaps two nodes. Its price comes from
 * lattice_cost.h. Moves that cost more are taken too, but ever more seldom. Nodes in one row or
 * column face each other, so compaction can slide them until their edges are straight. The search
 * stops after a number of moves for each node, or after a fixed amount of work. */
#pragma once

#include "base/random.h"
#include "model/budget.h"
#include "orthogonal/scene/scene.h"

/* Whether the problem is small and sparse enough for the search and the router to settle soon. */
bool lattice_takes(const Problem *problem);

/* A scene without routes, in which no nodes or frames overlap. */
Scene *lattice_scene(Arena *arena, const Problem *problem, Budget budget, Random *random);
