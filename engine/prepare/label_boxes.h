/* Makes a node of the labels in the middle of each edge, for a drawing that must be narrow.
 *
 * A label beside a long edge widens the drawing all along that edge. A node can stand in a column
 * with others, at the price of more bends and rows. */
#pragma once

#include "drawing.h"

/* The k-th new node follows the old ones, and so does the k-th new edge. That edge is the second
 * half of the old edge `halved[k]`. */
typedef struct {
    Problem problem;
    const int *rank;
    IntList halved;
} LabelBoxes;

/* `rank` has a value for each node. Flat, straight and looping edges stay whole. */
LabelBoxes *label_boxes_add(Arena *arena, const Problem *problem, const int *rank);

/* Turns a drawing of the boxes' problem into one of `problem`, in place. */
void label_boxes_undo(Arena *arena, const LabelBoxes *boxes, const Problem *problem,
                      Drawing *drawing);
