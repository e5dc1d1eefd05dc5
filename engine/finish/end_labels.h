/* Brings head and tail labels as near to their own ends as the finished drawing allows. */
#pragma once

#include "model/drawing.h"

/* The room that a label was given may lie beyond a bend of its edge. It moves to the first place
 * along the edge that touches nothing, lies on the page, and is nearer to no other edge. */
void end_labels_bring_home(Arena *arena, Drawing *drawing, const Problem *problem);
