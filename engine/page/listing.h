/* Draws a tree as a listing, like that of folders: each node has a line of its own, and is
 * indented a little from its parent. One side of the drawing then grows with the depth only by
 * that indent, however long the names are.
 *
 * A *stem* runs from a node along its children, and a *twig* from there to each of them. The few
 * edges that do not belong to the tree run through the margin. */
#pragma once

#include "model/drawing.h"

/* The indents run along `narrow`. Returns NULL unless the problem is a hierarchy (hierarchy.h).
 * Indents along the flow also need a gap between ranks that may give way. */
Drawing *listing_draw(Arena *arena, const Problem *problem, Axis narrow);
