/* Hands a drawing to Graphviz. */
#pragma once

#include "model/drawing.h"
#include "read/input.h"

/* Takes its memory first, so that it writes either all or nothing. */
void write_drawing(Input *input, const Drawing *drawing);

/* Keeps the renderer from printing an end label over an equal one. The label's position stays in
 * the output. This comes after Graphviz's last step, which would find such a label a new place. */
void write_repeated_labels(const Input *input, const Drawing *drawing);

/* The drawing of last resort: boxes in a grid, joined by straight lines. It needs no memory. */
void write_grid(graph_t *graph);
