/* The first row of each node, from which the crossing search sets out. */
#pragma once

#include "model/problem.h"

/* Ranks from 0 that honour minlen and the rank sets, with the least weighted edge length (Gansner
 * et al. 1993, section 2) and low clusters. Edges that cannot follow the flow point upward. */
int *ranks_assign(Arena *arena, const Problem *problem);

/* For each node, the first node of its rank set; itself if it is in none. */
int *ranks_find_leaders(Arena *arena, const Problem *problem);

/* Whether there are three ranks or more, each edge joins two successive ones, and the nodes of a
 * rank all have as many edges up and as many down: a neural or switching network, say. */
bool ranks_are_regular(Arena *arena, const Problem *problem, const int *rank);
