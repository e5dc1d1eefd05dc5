/* Opens the file that `sketch` names. */
#pragma once

#include "graphviz.h"

/* Its first graph, for the caller to close; or NULL, without a message. The rules for images apply:
 * it is looked for in `imagepath`, and under a web server only in GV_FILE_PATH. */
graph_t *sketch_file_read(const char *name);
