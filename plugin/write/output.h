/* Hands a drawing to Graphviz. */
#pragma once

#include "model/drawing.h"
#include "read/input.h"

/* Takes its memory first, so that it writes either all or nothing. */
void write_drawing(Input *input, const Drawing *drawing);

/* The drawing of last resort: boxes in a grid, joined by straight lines. It needs no memory. */
void write_grid(graph_t *graph);
