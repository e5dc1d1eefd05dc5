/* The text of `pos` and `bb` attributes. Points are as on the page. */
#pragma once

#include "model/drawing.h"

/* "x,y", perhaps with a third number or an exclamation mark. False if it is anything else.
 * The numbers count in units of `unit` points. */
bool position_of_node(const char *text, double unit, Point *point);

/* "left,bottom,right,top". False if it is anything else. */
bool position_of_cluster(const char *text, Box *frame);

/* The corners of an edge from tip to tip, in whole points from `origin`; empty unless it is
 * orthogonal. */
Path position_of_edge(Arena *arena, const char *text, Point origin);

/* An edge of any form from tip to tip, measured from `origin`: its corners if it has no curve, and
 * otherwise its control points. The path is empty if the text is not one spline. */
EdgeDrawing position_of_line(Arena *arena, const char *text, Point origin);
