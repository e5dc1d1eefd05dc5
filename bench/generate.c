#include "generate.h"

#include "base/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static node_t *node_numbered(graph_t *graph, int number) {
    char name[16];
    (void)snprintf(name, sizeof name, "n%d", number);
    return agnode(graph, name, true);
}

static void connect(graph_t *graph, int tail, int head) {
    agedge(graph, node_numbered(graph, tail), node_numbered(graph, head), NULL, true);
}

/* Each node hangs from an earlier one. Some have a second edge, from a cousin of that. */
static void add_sparse_edges(graph_t *graph, int count, Random *random) {
    struct {
        int parent, child;
    } *kin = calloc((unsigned)count, sizeof *kin);
    for (int v = 1; kin && v < count; v++) {
        const int parent = kin[v].parent = random_below(random, v);
        int cousin = parent;
        for (int step = 0; step < 5; step++)
            cousin = step < 2 || kin[cousin].child == 0 ? kin[cousin].parent : kin[cousin].child;
        connect(graph, parent, v);
        if (cousin != parent && random_below(random, 100) < 40)
            connect(graph, cousin, v);
        if (kin[parent].child == 0 || random_below(random, 2) == 0)
            kin[parent].child = v;
    }
    free(kin);
}

static void add_local_edges(graph_t *graph, int count, Random *random, char *label) {
    enum { REACH = 16 };
    agattr(graph, AGEDGE, "label", label);
    for (int v = 1; v < count; v++)
        for (int edges = 1 + (random_below(random, 3) == 0); edges > 0; edges--)
            connect(graph, v - 1 - random_below(random, v < REACH ? v : REACH), v);
}

static void add_earlier_neighbours(graph_t *graph, GraphShape shape, int v, Random *random) {
    enum { HUBS = 4 };
    connect(graph,
            shape == SHAPE_STAR    ? 0
            : shape == SHAPE_DENSE ? random_below(random, v)
                                   : v - 1,
            v);
    for (int i = 0; i < 2 && v > HUBS && (shape == SHAPE_DENSE || shape == SHAPE_HUBS); i++)
        connect(graph, random_below(random, shape == SHAPE_HUBS ? HUBS : v), v);
    for (int earlier = 0; earlier < v && shape == SHAPE_COMPLETE; earlier++) {
        connect(graph, v, earlier);
        if (earlier < v - 1)
            connect(graph, earlier, v);
    }
}

static void add_nodes(graph_t *graph, GraphShape shape, int count, Random *random) {
    const int side = (int)ceil(sqrt(count));
    graph_t *cluster = graph;
    for (int v = 0; v < count; v++) {
        char text[32];
        (void)snprintf(text, sizeof text, "cluster%d", shape == SHAPE_NESTED ? v : v / 10);
        if (shape == SHAPE_NESTED || shape == SHAPE_CLUSTERED)
            cluster = agsubg(shape == SHAPE_NESTED ? cluster : graph, text, true);
        node_t *node = node_numbered(cluster, v);
        (void)snprintf(text, sizeof text, "%d,%d", v % side * 108, v / side * 90);
        agsafeset(node, "pos", text, "");
        (void)snprintf(text, sizeof text, "%g", 0.5 * (1 + random_below(random, 5)));
        agsafeset(node, "height", shape == SHAPE_TALL ? text : "0.5", "");
    }
}

graph_t *generate(GraphShape shape, int node_count, int seed) {
    graph_t *graph = agopen("generated", Agdirected, NULL);
    Random random = random_stream((uint64_t)seed, 0);
    agattr(graph, AGNODE, "shape", "box");
    agattr(graph, AGNODE, "label", "");
    add_nodes(graph, shape, node_count, &random);
    if (shape == SHAPE_SPARSE || shape == SHAPE_TALL)
        add_sparse_edges(graph, node_count, &random);
    else if (shape == SHAPE_LONG || shape == SHAPE_LABELLED || shape == SHAPE_CLUSTERED)
        add_local_edges(graph, node_count, &random, shape == SHAPE_LABELLED ? "label" : "");
    else
        for (int v = 1; v < node_count; v++)
            add_earlier_neighbours(graph, shape, v, &random);
    return graph;
}
