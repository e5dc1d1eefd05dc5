/* Layer-free upward crossing minimization: simulated annealing over vertex re-insertion, which
 * weighs crossings against the length of the edges. */
#pragma once

#include "layered/order/costs.h"

typedef struct {
    Ordering ordering;
    Score score;
} Found;

/* The best of several runs from different seeds. The work follows the options' effort and the size
 * of the graph, never the time or the number of threads. */
Found search_from_scratch(Arena *arena, const Dag *dag);

/* Improves an ordering by `passes` moves of each vertex, cooling from `temperature`. */
Found search_from(Arena *arena, const Dag *dag, Ordering start, int passes, int temperature);
