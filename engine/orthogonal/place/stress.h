/* Force-directed placement, which minimizes stress by stochastic gradient descent.
 *
 * Each pair of nodes is a spring as long as the shortest path between them. Every round relaxes the
 * springs one by one in random order, and by smaller steps than the round before. The last rounds
 * also draw the edges toward the axes. In a large graph only some pivots have springs to all other
 * nodes, so the time is linear. */
#pragma once

#include "base/random.h"
#include "model/problem.h"

/* Centres for a connected problem, turned and drawn so that many edges lie along an axis. Boxes may
 * overlap. */
Point *stress_place(Arena *arena, const Problem *problem, Random *random);
