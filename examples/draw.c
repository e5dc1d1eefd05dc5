/* Reads DOT from standard input and writes SVG, through the installed plugin.
 *
 *     cc draw.c $(pkg-config --cflags --libs libgvc) -o draw */
#include <gvc.h>

int main(void) {
    GVC_t *context = gvContext();
    graph_t *graph = agread(stdin, NULL);
    if (!graph || gvLayout(context, graph, "column") != 0)
        return 1;
    gvRender(context, graph, "svg", stdout);
    gvFreeLayout(context, graph);
    agclose(graph);
    return gvFreeContext(context);
}
