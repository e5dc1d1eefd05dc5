/* Reads DOT text in the middle of a layout, which cgraph's own parser cannot do.
 *
 * Before Graphviz 13, that parser has one buffer for all files, and the buffer may hold the start
 * of the host's next graph. In every release it gives each graph the values of -G, -N and -E. This
 * one builds a graph by cgraph's public calls, from the text alone. */
#pragma once

#include "base/arena.h"
#include "graphviz.h"

typedef struct {
    graph_t *graph; /* for the caller to close; NULL after a syntax error */
    int line;       /* of that error */
} Parsed;

/* The first graph of the text. An HTML string becomes a plain one. */
Parsed parser_read(Arena *arena, const char *text);
