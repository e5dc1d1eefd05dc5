/* Lays a graph out in a process of its own, and measures the run and the drawing. */
#pragma once

#include "graphviz.h"

typedef enum { CROSSINGS, BENDS, AREA, SECONDS, MEGABYTES, MEASURES } Measure;

typedef struct {
    double of[MEASURES];
    bool finished;
} Timing;

typedef struct {
    const char *engine;
    char *attribute, *value; /* set on the graph, unless NULL */
} Layout;

/* Gives up after `patience` seconds. */
Timing measure(GVC_t *context, graph_t *graph, Layout layout, unsigned patience);
