/* What can be counted and measured in a finished drawing. */
#pragma once

#include "model/drawing.h"

typedef struct {
    int64_t crossings;      /* for each pair of edges: sharing a trunk hides none */
    int64_t seen_crossings; /* the places where edges cross */
    int64_t bends;          /* of each edge; a curve has none */
    int64_t corners; /* the bends that an edge has to itself, and half the places of others */
    int64_t jogs;    /* steps aside that are short enough to look like a slip */
    double length;   /* of each edge */
    double ink;      /* the same, but what edges share of level or upright lines counts once */
    double detour;   /* by how much edges are longer than a staircase between their ends, beyond a
                        plain swerve */
} Measures;

/* Runs in O(n log n) for n segments, plus the pairs that overlap in both x and y. */
Measures measures_of(Arena *arena, const Problem *problem, const Drawing *drawing);

/* The corners of an edge, or points close together along it if it is curved. */
Path measures_polyline(Arena *arena, const EdgeDrawing *edge);
