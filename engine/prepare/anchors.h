/* Takes anchors out of a problem, so that they need no row and no room.
 *
 * An anchor is an invisible node whose edges all stop at frames round it. Generators add one to a
 * cluster because DOT has no other way to write an edge to the cluster as a whole. Its ends become
 * loose ends on a real member. A cluster that only such edges reach is a plain box to its
 * surroundings, so it becomes a nest. So does one with a loop on its frame, since only a box can
 * have a loop. The time is linear, times the depth of the clusters. */
#pragma once

#include "model/drawing.h"

typedef struct {
    Problem problem; /* without the anchors; its edges and clusters keep their numbers */
    int *node;       /* by original node: its number there, or NONE for an anchor */
} Anchors;

/* A node stays if it is in a rank set, if its cluster has nothing else, or in the route mode. */
Anchors anchors_remove(Arena *arena, const Problem *problem);

/* Turns a drawing without the anchors into one of `problem`, with each in a corner of its frame. */
void anchors_undo(Arena *arena, const Problem *problem, const Anchors *anchors, Drawing *drawing);
