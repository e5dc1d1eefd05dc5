/* Finds each edge label a place beside one of its edge's verticals, and makes room for it there. */
#pragma once

#include "layered/shape/shape.h"

/* Adds to the shape's labels, in order from top to bottom on each vertical, and widens the pieces.
 * Sets which ends stop at a frame: all that ask to, unless that would cut their labels off. */
void labels_hang(Arena *arena, Shape *shape);
