/* What a drawing costs its reader. */
#pragma once

#include "drawing.h"

typedef struct {
    int64_t crossings; /* for each pair of edges: sharing a trunk hides none */
    int64_t bends;     /* a curve has none */
    double length;
} Figures;

/* Runs in O(n log n) for n segments, plus the pairs that overlap in both x and y. */
Figures figures_of(Arena *arena, const Problem *problem, const Drawing *drawing);

/* The corners of an edge, or points close together along it if it is curved. */
Path figures_polyline(Arena *arena, const EdgeDrawing *edge);

/* What a bend is worth in length: about the way from one node to the next. */
int figures_bend_cost(const Problem *problem);

/* Crossings, bends, length, area and the growth of boxes in one number, in points of length. */
double figures_cost(Arena *arena, const Problem *problem, const Drawing *drawing);
