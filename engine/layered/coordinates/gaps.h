/* The least horizontal gap between neighbours in a row. */
#pragma once

#include "layered/shape/shape.h"

enum { STRIP_GAP = 10 }; /* between columns whose boxes never stand side by side */

/* Between the reaches of piece `left` and the next one. */
int gap_between(const Shape *shape, const Piece *left, const Piece *right);

/* How much further an edge keeps from frames, for its arrowhead to fit where it stops at one. */
int gap_for_stop(const Shape *shape, int edge);
