/* Splits a problem into parts that can be drawn apart, and joins their drawings again. */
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

/* Edges, clusters and rank sets hold a component together. Runs in linear time. */
Components components_split(Arena *arena, const Problem *whole);

/* The undo: one drawing from those of the components, each left where it is. */
Drawing *components_join(Arena *arena, const Problem *whole, Components components,
                         Drawing *const *drawings);
