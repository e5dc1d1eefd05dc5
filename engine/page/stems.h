/* Plans how the branches of a listing meet their nodes, in linear time.
 *
 * A stem starts below its parent, and a twig ends at the near side of its child. A port may ask
 * otherwise. One at the far side of a parent leads round and under it to a stem, and one on top of
 * a child is entered from above. Each port of a parent has a stem of its own. */
#pragma once

#include "model/drawing.h"
#include "page/hierarchy.h"

/* Both are measured from the centre of their node. */
typedef struct {
    Path exit;  /* from the parent to the top of the stem */
    Path entry; /* from the end of the twig to the child */
} Joints;

/* By edge, for the branches. NULL if a port is on a side that cannot be reached, or if edges that
 * look different would share a stem. */
const Joints *stems_plan(Arena *arena, const Problem *problem, const Hierarchy *hierarchy,
                         Axis narrow);
