/* The requirements on y: whatever overlaps in x keeps its order and its distance. */
#pragma once

#include "layered/coordinates/x.h"

/* The first variable of each kind; the nodes come first. A cluster has three: see FrameVariable. */
typedef struct {
    int runs, labels, clusters, count;
} Variables;

typedef enum { FRAME_TOP, FRAME_BOTTOM, FRAME_TITLE, FRAME_VARIABLES } FrameVariable;

static inline int frame_variable(Variables variables, int cluster, FrameVariable which) {
    return variables.clusters + FRAME_VARIABLES * cluster + (int)which;
}

/* Sweeps the rows from top to bottom, in about linear time. */
void stacking_require(Arena *arena, Separation *y, Variables variables, const Shape *shape,
                      const XCoordinates *xs);
