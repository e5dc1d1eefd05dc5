/* Splits each row that is too long for the bound on the width into tiers, like courses of bricks.
 *
 * Neighbours go to successive tiers, and the arcs of each pass between the nodes of the others.
 * Everything keeps its order from left to right, so no crossing is added. The time is linear in
 * the cells of the result, but for sorting each node's arcs. */
#pragma once

#include "layered/order/ordering.h"

/* `width` is the room that each node takes in its row, with the gap to the next. */
Ordering stagger_rows(Arena *arena, const Dag *dag, Ordering ordering, const double *width);

/* What continues a cell in a new row right below it. */
Cell stagger_cell_below(Cell cell);
