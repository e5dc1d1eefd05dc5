/* Stands the unconnected members of a cluster in a table, for `packmode=array`.
 *
 * A member is a node, or a cluster directly within, that no edge joins to another member. Each row
 * becomes a rank set, and invisible edges hold its order and the columns. So the engine still
 * routes the edges that come from outside. The time is O(n log n). */
#pragma once

#include "model/drawing.h"

typedef struct {
    Problem problem; /* its items keep their numbers, and new edges and rank sets follow them */
    Point *offset;   /* by node: from the centre of its cell, if it fills that in `problem` */
} Tables;

/* Makes a nest of each cluster that is a member of a table, so that it arrives here as one node.
 * A table in a mode without rows becomes a nest in the column mode. */
const Problem *tables_box_clusters(Arena *arena, const Problem *problem);

Tables tables_add(Arena *arena, const Problem *problem);

/* Turns a drawing of the problem with tables into one of `problem`. */
void tables_undo(const Problem *problem, const Tables *tables, Drawing *drawing);
