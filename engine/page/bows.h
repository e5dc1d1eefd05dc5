/* Leads the edges of a listing that are no branches through its margin.
 *
 * Each node has a line of its own, so the way from its far side to the margin is always free. Each
 * bow takes time linear in the drawing. */
#pragma once

#include "model/drawing.h"

/* The shorter bows lie inside the longer ones. Fails if a node is too small for all of its bows. */
bool bows_draw(Arena *arena, Drawing *drawing, const Problem *problem, IntList bows, Axis narrow);
