/* Takes off the frames that hold a whole component, so that it can fold inside them. */
#pragma once

#include "model/drawing.h"

/* The wrappers are the clusters 1 to `count`, each inside the one before. */
typedef struct {
    Problem bare; /* they have no title, and the bound leaves room for them */
    int count;
    /* By cluster: as they were; and after the last, the box round the rest. */
    ClusterDrawing *drawn;
} Wrappers;

/* Shrinks their frames in `drawing` to a point on a node. */
Wrappers wrappers_remove(Arena *arena, Drawing *drawing, const Problem *problem);

/* Puts them round the drawing as it is now, as far from it as they were. */
void wrappers_restore(const Wrappers *wrappers, Drawing *drawing, const Problem *problem);
