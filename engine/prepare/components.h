/* Splits a problem into parts that can be drawn apart, and joins their drawings again.
 *
 * Disjoint sets collect the nodes that edges, clusters and rank sets hold together. Each item lands
 * in exactly one component, where the items keep their input order. Both ways take nearly linear
 * time. */
#pragma once

#include "model/drawing.h"

/* A problem of its own, and what each of its items is in the whole. */
typedef struct {
    Problem problem;
    const int *nodes, *edges, *clusters;
} Component;

typedef struct {
    int count;
    Component *at;
} Components;

/* A problem with given places, or with a first or last row of the page, stays in one piece. */
Components components_split(Arena *arena, const Problem *whole);

/* The undo: one drawing from those of the components, each left where it is. */
Drawing *components_join(Arena *arena, const Problem *whole, Components components,
                         Drawing *const *drawings);
