/* Opens the file that `sketch` names. */
#pragma once

#include "base/arena.h"
#include "graphviz.h"

/* Its first graph, for the caller to close; or NULL, after a warning that gives the cause. The
 * graph has the attributes of the file, whatever -G says.
 *
 * The file is looked for under its own name, and then in `imagepath`. Where Graphviz restricts the
 * files that a graph may load, as under a web server, that holds for this one too. */
graph_t *sketch_file_read(Arena *arena, const char *name);
