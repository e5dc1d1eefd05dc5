#include "version.h"

#include <string.h>

bool version_matches(graph_t *graph) {
    return strcmp(gvcVersion(GD_gvc(graph)), BUILT_FOR_GRAPHVIZ) == 0;
}

void version_lay_out_with_dot(graph_t *graph) {
    agerr(AGERR,
          "column: this plugin was built for Graphviz %s, not %s; build it again. This drawing is "
          "dot's\n",
          BUILT_FOR_GRAPHVIZ, gvcVersion(GD_gvc(graph)));
    agsafeset(graph, "layout", "dot", "");
    gvLayout(GD_gvc(graph), graph, "dot");
}
