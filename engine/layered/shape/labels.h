/* Finds each edge label a place beside one of its edge's verticals, and makes room for it there.
 *
 * A slot is a vertical in one row. The edges choose in turn: end labels take the first and last
 * slot, and the others the cheapest near the middle. The vertical's piece grows by the label's
 * width, so the later stages keep everything else off it. Runs in time linear in the number of
 * pieces. */
#pragma once

#include "layered/shape/shape.h"

/* Adds to the shape's labels, from top to bottom on each vertical, and widens the pieces. */
void labels_reserve_room(Arena *arena, Shape *shape);
