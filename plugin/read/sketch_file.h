/* Opens the file that `sketch` names. */
#pragma once

#include "base/arena.h"
#include "graphviz.h"

/* The graph attributes on which the distances in a drawing depend. They end with NULL. */
extern char *const SKETCH_SETTINGS[];

/* Its first graph, for the caller to close; or NULL, without a message. The rules for images apply:
 * it is looked for in `imagepath`, and under a web server only in GV_FILE_PATH. Its settings
 * are those that the file has, whatever -G says. */
graph_t *sketch_file_read(Arena *arena, const char *name);
