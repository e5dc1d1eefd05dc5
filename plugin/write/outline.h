/* Finds where a line meets a node's outline, whatever its shape. */
#pragma once

#include "base/geometry.h"
#include "graphviz.h"

/* Carries an edge's last point `end`, which lies on the node's box, on in the direction from
 * `before` until it meets the outline, or a caption that sticks out of that. Both points are in the
 * layout frame. The outline reaches up to `border` beyond the size that Graphviz gives the node. */
pointf outline_meet(node_t *node, double border, pointf before, pointf end);

/* Likewise to the side of a table in the middle of the node, well inside an unpainted outline. */
pointf outline_meet_table(node_t *node, Size table, pointf before, pointf end);
