#include "version.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    long major, minor, patch;
} Release;

static Release release_of(const char *version) {
    char *rest = NULL;
    const long major = strtol(version, &rest, 10);
    const long minor = *rest == '.' ? strtol(rest + 1, &rest, 10) : 0;
    return (Release){major, minor, *rest == '.' ? strtol(rest + 1, NULL, 10) : 0};
}

bool version_is_from(int major, int minor) {
    const Release built = release_of(BUILT_FOR_GRAPHVIZ);
    return built.major > major || (built.major == major && built.minor >= minor);
}

bool version_fits(graph_t *graph) {
    const Release built = release_of(BUILT_FOR_GRAPHVIZ);
    const Release running = release_of(gvcVersion(GD_gvc(graph)));
    /* Of the patch releases from 2.42 to 14.1, only 2.44.1 changed a structure that we use. */
    const bool patch_matters = built.major == 2 && built.minor == 44;
    return running.major == built.major && running.minor == built.minor &&
           (running.patch == built.patch || !patch_matters);
}

void version_lay_out_with_dot(graph_t *graph) {
    GVC_t *context = GD_gvc(graph);
    agerr(AGERR,
          "column: this plugin was built for Graphviz %s, not %s; build it again. This drawing is "
          "dot's\n",
          BUILT_FOR_GRAPHVIZ, gvcVersion(context));
    /* Graphviz has prepared the graph for a layout already, and is about to do so again. */
    gvFreeLayout(context, graph);

    /* The attribute overrides the engine that a caller names. */
    Agsym_t *layout = agattr(agroot(graph), AGRAPH, "layout", NULL);
    char *given = layout ? strdup(agxget(graph, layout)) : NULL;
    if (given)
        agxset(graph, layout, "dot");
    gvLayout(context, graph, "dot");
    if (given)
        agxset(graph, layout, given);
    free(given);
}
