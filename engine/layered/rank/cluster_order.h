/* Puts things that lie in clusters on one line, with each cluster's contents between its walls. */
#pragma once

#include "model/problem.h"

typedef struct {
    int *place;                  /* of each thing */
    int *left_wall, *right_wall; /* the places of each cluster's walls */
} ClusterOrder;

/* Within each cluster, its things and the clusters in it are sorted by their keys. */
ClusterOrder cluster_order_find(Arena *arena, const Problem *problem, int count, const int *cluster,
                                const int64_t *thing_key, const int64_t *cluster_key);
