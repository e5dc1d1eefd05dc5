/* Force-directed placement: stress minimized by stochastic gradient descent, in which each pair of
 * nodes is a spring as long as the way between them. */
#pragma once

#include "base/random.h"
#include "model/problem.h"

/* Centres for a connected problem, turned and drawn so that many edges lie along an axis. Boxes may
 * overlap. In a large graph only some nodes have springs to all others, so the time is linear. */
Point *stress_place(Arena *arena, const Problem *problem, Random *random);
