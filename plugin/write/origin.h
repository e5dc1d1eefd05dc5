/* Undoes the shift by which Graphviz moves a finished page to the origin, for `notranslate`.
 *
 * Graphviz turns the page by `rankdir` in the same step, so that step cannot be left out. */
#pragma once

#include "graphviz.h"

/* Where the graph's first node would stand on a page that is turned but not shifted. The graph must
 * be in the layout frame, and have a node. */
pointf origin_find_landmark(graph_t *graph);

/* Shifts the finished page so that its first node stands at `landmark`. */
void origin_restore(graph_t *graph, pointf landmark);
