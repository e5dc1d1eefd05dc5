/* The first row of each node, from which the crossing search sets out. */
#pragma once

#include "problem.h"

/* Ranks from 0 that honour minlen and the rank sets, with the least weighted edge length (Gansner
 * et al. 1993, section 2) and low clusters. Edges that cannot follow the flow point upward. */
int *ranks_assign(Arena *arena, const Problem *problem);
