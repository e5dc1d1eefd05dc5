/* The benchmark's graphs. The same arguments always give the same graph. */
#pragma once

#include "graphviz.h"

typedef enum {
    SHAPE_SPARSE, /* a DAG with a third more edges than nodes */
    SHAPE_TALL,   /* the same, with boxes of mixed heights */
    SHAPE_LONG, /* as sparse, but each edge joins nodes of nearby numbers, which makes many rows */
    SHAPE_LABELLED,  /* the same, with a label on each edge */
    SHAPE_CLUSTERED, /* the same, in clusters of ten */
    SHAPE_DENSE,     /* a DAG with three edges for each node, between any nodes */
    SHAPE_HUBS,      /* a chain whose nodes each have edges to two of four hubs */
    SHAPE_CHAIN,
    SHAPE_STAR,
    SHAPE_COMPLETE, /* an edge each way between any two nodes */
    SHAPE_NESTED,   /* a chain that goes one cluster deeper at each node */
} GraphShape;

/* The nodes have a `pos` in a grid, for the modes that need one. */
graph_t *generate(GraphShape shape, int node_count, int seed);
