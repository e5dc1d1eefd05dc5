/* What can be counted and measured in a finished drawing. */
#pragma once

#include "model/drawing.h"

typedef struct {
    int64_t crossings; /* for each pair of edges: sharing a trunk hides none */
    int64_t bends;     /* a curve has none */
    double length;
} Measures;

/* Runs in O(n log n) for n segments, plus the pairs that overlap in both x and y. */
Measures measures_of(Arena *arena, const Problem *problem, const Drawing *drawing);

/* The corners of an edge, or points close together along it if it is curved. */
Path measures_polyline(Arena *arena, const EdgeDrawing *edge);
