/* What is painted of a node whose label is an HTML table.
 *
 * Graphviz keeps a table's structure to itself. It gives the table's size and the box of each named
 * cell, and the rest is read from the label's opening tag. */
#pragma once

#include "base/geometry.h"
#include "graphviz.h"

typedef struct {
    bool exists;     /* Nothing else is set unless the label is a table. */
    bool is_bare;    /* The node's shape is not painted, so the table is all that shows. */
    bool is_rounded; /* at the corners of its frame */
    Point centre;    /* from the node's, in the engine's frame; `labelloc` may move it */
    Box paint;       /* round the frame, or else the cells, or else the text; likewise */
    double rim;      /* from a frame's outside to the outer cells; 0 without a frame */
    bool has_margin; /* The node's box may be larger than all that is painted. */
    Box hull;        /* round `paint` and the shape, if that shows */
} Table;

Table table_of(node_t *node);

/* Whether a polygon or ellipse has no line, no fill and no image. */
bool shape_is_unpainted(node_t *node);
