/* The least horizontal gap between neighbours in a row. It depends on what the two pieces are, and
 * on the arrowheads and titles that must fit between them. */
#pragma once

#include "layered/shape/shape.h"

enum { STRIP_GAP = 10 }; /* between columns whose boxes never stand side by side */

/* The gap from the right end of `left` to the left end of the next piece, `right`. */
int gap_between(const Shape *shape, const Piece *left, const Piece *right);

/* How much further an edge keeps from frames, along an axis, for its arrowhead and its end label to
 * fit where it stops at one. */
int gap_for_stop(const Shape *shape, int edge, Axis axis);

/* Finds the one or two pieces that a piece faces on its left, and returns their number. The piece
 * must not be the first of its row. */
int gap_neighbours(const Piece *piece, const Piece *on_left[2]);
