/* Gives ratio=auto its meaning, which concerns the sheets of paper that `page` asks for. */
#pragma once

#include "graphviz.h"

/* If a finished drawing needs several sheets, sets `size` so that Graphviz shrinks it onto fewer:
 * onto one if that leaves half of its size, and otherwise onto as many as half of its size needs.
 */
void pages_choose_size(graph_t *graph);
