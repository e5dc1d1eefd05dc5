/* Puts items that lie in clusters on one line, with each cluster's contents between its walls.
 *
 * The sizes of the clusters are added up from the inside out, and the places are then handed out
 * from the outside in. Sorting the members of each cluster takes O(n log n) in all. */
#pragma once

#include "model/problem.h"

typedef struct {
    int *place;                  /* of each item */
    int *left_wall, *right_wall; /* the places of each cluster's walls */
} ClusterOrder;

/* Within each cluster, its items and the clusters in it are sorted by their keys. */
ClusterOrder cluster_order_find(Arena *arena, const Problem *problem, int count, const int *cluster,
                                const int64_t *item_key, const int64_t *cluster_key);
