/* Deals the nodes into a given number of columns, for a drawing that must be narrow. Clusters
 * follow each other along the flow. */
#pragma once

#include "model/problem.h"

typedef struct {
    /* Keeps only the rank sets that fit in one row of one cluster, each as RANK_SAME. */
    Problem problem;
    bool drops_ranks; /* whether that is a change */
    int columns;
    int *rank, *column; /* by node */
    int64_t *vertical;  /* by edge: where a sketch has its dummies, as a key_pair of the column on
                         * their  left and their x; INT64_MIN for nowhere. NULL without a sketch. */
    int64_t length;     /* of all edges, in ranks */
} Grid;

/* Some cells stay empty, for the search to move nodes into. */
Grid *grid_deal(Arena *arena, const Problem *problem, const int *rank, int columns);

/* A column for each x of a sketch, and one more for each node that it lacks. */
Grid *grid_from_sketch(Arena *arena, const Problem *problem, const int *rank);
