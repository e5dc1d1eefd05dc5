/* The life of Graphviz's layout records on nodes, edges and clusters. */
#pragma once

#include "base/geometry.h"
#include "graphviz.h"

/* Gives each node its record, and with it its shape and size. */
void records_bind_nodes(graph_t *graph);

/* The same for an edge, whose nodes must have their final sizes. */
void records_bind_edge(edge_t *edge);

void records_bind_cluster(graph_t *cluster);

/* Builds a node's shape again, as if its `width` and `height` were `size`, in the engine's frame.
 * The ports at the node lose their boxes, which belong to the old shape. */
void records_ask_for_size(node_t *node, Size size);

/* Likewise, but `size` includes the outer borders. */
void records_enlarge_node(node_t *node, Size size);

/* Frees all of the above, and the lists of clusters. */
void records_release(graph_t *graph);

/* Frees what an earlier layout by any engine has left on a graph, as gvFreeLayout would have. The
 * graph's own record stays, since Graphviz has just filled it for the new layout. */
void records_release_earlier(graph_t *graph);
