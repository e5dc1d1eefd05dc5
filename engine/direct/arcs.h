/* The edges that are drawn by pattern: parallel and opposite ones, and self-loops. */
#pragma once

#include "direct/field.h"

/* Draws the edges between each two nodes as even arcs, where that strikes nothing. Marks those in
 * `settled`. */
void arcs_fan_out_bundles(Field *field, bool *settled);

/* Whether an edge is a self-loop with two corners, beside one side of its node. */
bool arcs_is_plain_loop(const Problem *problem, const Drawing *drawing, int edge);

/* Turns such a loop into a round curve, within the room of its corners. */
void arcs_round_loop(Arena *arena, const Edge *edge, EdgeDrawing *drawn);
