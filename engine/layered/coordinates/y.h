/* Finds a y for every box, run, label and frame, without layers (Betz et al. 2014, section 5.1).
 *
 * Rows only say what lies above what where two things overlap in x. Within that, one flow problem
 * finds the least vertical edge length, in place of the paper's greedy stacking. No x changes, and
 * nothing passes what it overlaps, so no crossing is added. The time is that of one network simplex
 * on a problem of linear size. */
#pragma once

#include "layered/coordinates/x.h"

typedef struct {
    int *node, *run, *label; /* of their centres */
    int *title;              /* by cluster */
    Range *frame;            /* by cluster */
} YCoordinates;

YCoordinates *y_solve(Arena *arena, const Shape *shape, const XCoordinates *xs);
