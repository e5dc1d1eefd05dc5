/* The strict style of argument maps (Betz et al. 2014, sections 3 and 4). */
#pragma once

#include "layered/order/ordering.h"

/* Clusters, flat or invisible edges and ports that face away leave no such freedom. */
bool symmetry_is_possible(const Dag *dag);

/* Reorders so that each vertex is in line with its median arc on either side, as Algorithm 1 does,
 * but keeps the other dummies as near their found order as that allows. Shadows keep the place
 * above each source and below each sink free. Every arc must have a dummy. */
Ordering symmetry_impose(Arena *arena, const Dag *dag, Ordering found);
