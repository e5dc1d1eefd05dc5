/* Brings head and tail labels as near to their own ends as the finished drawing allows.
 *
 * Each label tries places along its edge, from the end outward, against a spatial index of all that
 * is drawn. Nothing else moves. After the index is built, a label takes a number of queries that is
 * logarithmic in the length of its edge, and a look at each other end at its node. */
#pragma once

#include "model/drawing.h"

/* The room that a label was given may lie beyond a bend of its edge. It moves to the place that its
 * end wishes for, if that is free. Otherwise it joins an equal label at the same port, and is
 * marked as a repeat; or it moves to the first place along the edge that touches nothing and is
 * nearer to no other edge. */
void end_labels_move_to_ends(Arena *arena, Drawing *drawing, const Problem *problem);
