/* The direct lines of a sketch, which a revision keeps as they are instead of routing them.
 *
 * The scene does not hold them. It has a small box in the place of each of their labels, and new
 * nodes keep off them. When the boxes have their places, each line follows its two ends. One that
 * then strikes something is given up, and must be routed like a new edge. With a spatial index,
 * each step takes about linear time. */
#pragma once

#include "model/drawing.h"

typedef struct {
    const Problem *problem;
    Drawing *sketch; /* its edges are the lines, from box to box; `kept` until given up */
} Curves;

/* Keeps the lines that still join their nodes and strike nothing in the sketch. */
Curves curves_read(Arena *arena, const Problem *problem);

/* The problem in which the kept lines are invisible, and their labels are further nodes. */
Problem *curves_set_aside(Arena *arena, Curves curves);

/* Small boxes that cover the kept lines. */
BoxList curves_cover(Arena *arena, Curves curves);

/* Adds the kept lines to a drawing of all else. Returns false if it has had to give any up. */
bool curves_carry_over(Arena *arena, Curves curves, Drawing *drawing);
