/* Graphviz loads a plugin that was built for another release, although its structures differ. */
#pragma once

#include "graphviz.h"

bool version_matches(graph_t *graph);

/* Reports the mismatch as an error. Not even a grid can be written safely then, so dot draws. */
void version_lay_out_with_dot(graph_t *graph);
