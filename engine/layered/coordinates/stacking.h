/* The requirements on y: whatever overlaps in x keeps its order and its distance.
 *
 * A sweep lays boxes, labels, borders and runs on a skyline, row by row from the top. Each must
 * keep its gap below the items that it covers there; the gaps to all earlier ones follow from
 * those. So the number of requirements is linear in the number of items. */
#pragma once

#include "layered/coordinates/x.h"

/* The first variable of each kind; the nodes come first. A cluster has three: see FrameVariable. */
typedef struct {
    int runs, labels, clusters, count;
} YVariables;

typedef enum { FRAME_TOP, FRAME_BOTTOM, FRAME_TITLE, FRAME_VARIABLES } FrameVariable;

static inline int frame_variable(YVariables variables, int cluster, FrameVariable which) {
    return variables.clusters + FRAME_VARIABLES * cluster + (int)which;
}

/* Sweeps the rows from top to bottom, in about linear time. */
void stacking_require(Arena *arena, Separation *y, YVariables variables, const Shape *shape,
                      const XCoordinates *xs);
