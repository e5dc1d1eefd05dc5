/* The benchmark's graphs. The same arguments always give the same graph. */
#pragma once

#include "graphviz.h"

typedef enum {
    SHAPE_SPARSE, /* a DAG with a third more edges than nodes */
    SHAPE_TALL,   /* the same, with boxes of mixed heights */
    SHAPE_CHAIN,
    SHAPE_STAR,
    SHAPE_COMPLETE, /* an edge each way between any two nodes */
    SHAPE_NESTED,   /* a chain that goes one cluster deeper at each node */
} GraphShape;

/* The nodes have a `pos` in a grid, for the modes that need one. */
graph_t *generate(GraphShape shape, int node_count, int seed);
