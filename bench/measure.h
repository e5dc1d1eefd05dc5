/* Lays a graph out in a process of its own, and measures the run and the drawing. */
#pragma once

#include "graphviz.h"

typedef enum {
    SEEN_CROSSINGS, /* the places where lines cross, so a trunk counts once */
    CROSSINGS,      /* for each pair of edges, so a trunk hides none */
    BENDS,
    LENGTH,
    AREA,
    SECONDS,
    MEGABYTES,
    MEASURES
} Measure;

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
