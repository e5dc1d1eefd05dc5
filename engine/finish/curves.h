/* Turns the corners of edges into cubic curves, in linear time. The ends of an edge stay where they
 * are, and its arrowheads keep a straight stretch. */
#pragma once

#include "model/drawing.h"

/* A slanted stretch between two vertical ones becomes an S, and a right angle is rounded. All the
 * slanted stretches of a channel span the same y and get the same S, so no crossing is added. */
void curves_smooth(Arena *arena, Drawing *drawing, const Problem *problem);
