/* Assigns the nodes to a given number of columns, for a drawing that must be narrow or follow a
 * sketch.
 *
 * The nodes are taken in a sequence with short edges, and each goes to the first rank below its
 * neighbours that has room, as in list scheduling. No two nodes share a cell, and clusters follow
 * each other along the flow. Finding the sequence takes most of the time, O(n log n). */
#pragma once

#include "model/brief.h"

typedef struct {
    /* Keeps only the rank sets that fit in one row of one cluster, each as RANK_SAME. */
    Brief brief;
    bool drops_ranks; /* whether that is a change */
    int columns;
    int *rank, *column; /* by node */
    /* By edge: where a sketch has its dummies, as a key_pair of the column on their left and their
     * x, or INT64_MIN for nowhere. It is NULL without a sketch. */
    int64_t *vertical;
    int64_t length; /* of all edges, in ranks */
    int cut;        /* the most edges between two ranks that follow each other */
} Grid;

/* Only `filled` cells of a rank get a node, unless a rank set needs more. The search may move nodes
 * into the others. */
Grid *grid_deal(Arena *arena, const Brief *brief, const int *rank, int columns, int filled);

/* A column for each x of a sketch, and one more for each node that it lacks. */
Grid *grid_from_sketch(Arena *arena, const Brief *brief, const int *rank);
