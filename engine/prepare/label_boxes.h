/* Makes a node of the labels in the middle of an edge, where they find no room beside it.
 *
 * A node can stand in a column with others, or off among the boxes wherever there is space. The
 * edge goes there and runs along one of its sides, at the price of more bends. Nodes and edges keep
 * their numbers, so the undo only joins the two halves of each edge. Both take linear time. */
#pragma once

#include "model/drawing.h"

typedef struct {
    int edge;
    Side entry; /* where the edge comes in from its tail; it leaves opposite */
    Side rail;  /* the side that it runs along */
    int cluster;
    Point place; /* for the route mode */
} LabelBox;

typedef LIST(LabelBox) LabelBoxes;

/* The side from which the edge leads to one of its ends. */
static inline Side label_box_side(const LabelBox *box, EndIndex end) {
    return end == TAIL ? box->entry : side_opposite(box->entry);
}

Size label_box_size(const Problem *problem, const LabelBox *box);

/* From the box's centre to where the edge passes the side `entry` or its opposite. */
Point label_box_port(const Problem *problem, const LabelBox *box, Side side);

/* A box for each labelled edge that is not flat, straight or a loop. */
LabelBoxes label_boxes_between_ranks(Arena *arena, const Problem *problem, const int *rank);

/* Ranks for the problem with those boxes. */
int *label_boxes_rank(Arena *arena, const Problem *problem, LabelBoxes boxes, const int *rank);

/* The k-th new node follows the old ones, and so does the k-th new edge. That edge is the second
 * half of the k-th box's edge. */
Problem *label_boxes_add(Arena *arena, const Problem *problem, LabelBoxes boxes);

/* Turns a drawing of the problem with boxes into one of `problem`, in place. */
void label_boxes_undo(Arena *arena, const Problem *problem, LabelBoxes boxes, Drawing *drawing);
