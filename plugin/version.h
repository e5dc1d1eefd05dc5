/* Tells releases of Graphviz apart.
 *
 * Graphviz loads a plugin that was built for another release, although its structures may differ.
 */
#pragma once

#include "graphviz.h"

/* Whether the plugin was built for this release of Graphviz or a later one. */
bool version_is_from(int major, int minor);

/* Whether the running Graphviz has the structures of the one built for, as its patch releases do.
 */
bool version_fits(graph_t *graph);

/* Reports the mismatch as an error. Not even a grid can be written safely then, so dot draws, and
 * leaves its own cleanup function on the graph. The attribute `layout` stays as it was. */
void version_lay_out_with_dot(graph_t *graph);
