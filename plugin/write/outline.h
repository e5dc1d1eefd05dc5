/* Finds where a line meets what is painted of a node, whatever its shape. */
#pragma once

#include "graphviz.h"
#include "table.h"

/* Carries an edge's last point `end`, which lies on the node's box, on in the direction from
 * `before` until it meets the outline, or a caption or table that sticks out of that, or a bare
 * table. Both points are in the layout frame. The outline reaches up to `border` beyond the size
 * that Graphviz gives the node. */
pointf outline_meet(node_t *node, const Table *table, double border, pointf before, pointf end);
