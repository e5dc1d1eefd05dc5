/* Takes off the frames that hold a whole component, so that it can fold inside them.
 *
 * A fold never cuts a frame, so such a wrapper would forbid every cut. Removing and restoring them
 * each take linear time. */
#pragma once

#include "model/drawing.h"

/* The wrappers are the clusters 1 to `count`, each inside the one before. */
typedef struct {
    Problem bare; /* the problem without their titles, and with a bound less their margins */
    int count;
} Wrappers;

/* Shrinks their frames in `drawing` to a point on a node. The leads of a nest do not count. */
Wrappers wrappers_remove(Arena *arena, Drawing *drawing, const Problem *problem, bool is_nest);

/* Puts them round the drawing as it is now. */
void wrappers_restore(const Wrappers *wrappers, Drawing *drawing, const Problem *problem);
