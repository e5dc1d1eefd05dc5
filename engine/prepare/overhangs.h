/* Makes room for what sticks out of a node: a wide caption or a thick border.
 *
 * The node's box grows to hold its overhang, so every later stage keeps edges, boxes and frames
 * away from it without knowing of it. Only free ports need to know, and `outline_reach` keeps them
 * on the shape. Edges end on the grown box; whoever paints them carries them on to the shape. */
#pragma once

#include "model/problem.h"

/* Adds the overhang to the size of each of `nodes`, which are the problem's. Where boxes may not
 * move, a node gives up an overhang that would cover another box, since edges could not keep clear
 * of either. Takes a query of a spatial index for each such node. */
void overhangs_include(Arena *arena, const Problem *problem, Node *nodes);
