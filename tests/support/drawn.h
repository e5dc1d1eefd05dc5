/* Draws DOT text as the plugin does, and keeps what the engine saw and what it made. */
#pragma once

#include "base/diagnostics.h"
#include "graphviz.h"
#include "model/measures.h"
#include "support/checker.h"
#include "support/text.h"

typedef struct {
    const char *source;
    const Problem *problem;
    const Drawing *drawing; /* in the engine's frame, where the flow runs toward greater y */
    Measures measures;
    Diagnostics diagnostics;
    const char *messages; /* the warnings and errors */
    const char *details;  /* the notices that -v would add */
    const char *stages;   /* the names of those that ran, one a line */
    Size page;            /* as rendered */
} Drawn;

/* `problem` is NULL if Graphviz cannot read the text. With `fractional=true` in the graph, a
 * node has exactly the `width` and `height` that it asks for, whatever the version of Graphviz. */
Drawn draw(Arena *arena, const char *source);

/* The faults that have no excuse: see excuses.h. */
Faults drawn_faults(Arena *arena, Drawn drawn, unsigned rules);

/* The first of those, followed by the source; or NULL. */
const char *drawn_fault(Arena *arena, Drawn drawn, unsigned rules);

Box drawn_box(Drawn drawn, const char *node);
Point drawn_at(Drawn drawn, const char *node);

/* The number of the first edge between two nodes, and its path. */
int drawn_edge(Drawn drawn, const char *tail, const char *head);
Path drawn_path(Drawn drawn, const char *tail, const char *head);

static inline Point path_end(Path path) { return path.at[path.count - 1]; }

/* The one Graphviz context of the tests, which knows the engine `column`. */
GVC_t *drawn_context(void);

/* Makes that context with further plugins built in. Call it before anything is drawn. */
void drawn_start_with(const lt_symlist_t *plugins);

/* What the real plugin writes in a format. `messages` may be NULL. */
const char *render(Arena *arena, const char *source, const char *format, const char **messages);
