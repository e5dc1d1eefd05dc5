/* Changes the spline that Graphviz has installed on an edge. */
#pragma once

#include "graphviz.h"

/* Cuts an edge's last curve in two at a point in the layout frame. Does nothing unless the point
 * lies on a straight piece, and between the curve's ends. */
void splines_cut(edge_t *edge, pointf at);

/* Gives an edge that has no spline yet the very one of another, arrowheads included. */
void splines_copy(edge_t *edge, edge_t *original);

/* Makes an edge's spline run the other way, and look the same. It must have one curve only. */
void splines_reverse(edge_t *edge);
