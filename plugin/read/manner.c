/* The mode and direction of the page, and of the clusters that have their own. */
#include "model/defaults.h"
#include "read/input.h"

#include <string.h>

static const char *const MODES[] = {"column", "argument", "layered", "uml", "free", "route", NULL};

static Lines read_lines(const Input *input, graph_t *graph, Mode mode) {
    static const char *const STRAIGHT[] = {"polyline", "line", "false", "no", "0"};
    const Attributes *attributes = &input->attributes;
    if (mode != MODE_LAYERED || attribute_is(attributes, graph, ATTRIBUTE_SPLINES, "ortho"))
        return LINES_ORTHOGONAL;
    for (int i = 0; i < COUNT_OF(STRAIGHT); i++)
        if (attribute_is(attributes, graph, ATTRIBUTE_SPLINES, STRAIGHT[i]))
            return LINES_POLYLINE;
    return LINES_CURVED;
}

/* The mode gives the other options their defaults. */
static Manner read_manner(Input *input, graph_t *graph, Mode mode) {
    static const char *const WIDTHS[] = {"fit", "equal", "auto", "none", NULL};
    static const char *const PRIORITIES[] = {"clarity", "crossings", NULL};
    const Priority priority = mode_usual_priority(mode);
    const ColumnWidth width = mode_usual_column_width(mode);
    Attributes *attributes = &input->attributes;
    Manner manner = {mode, .lines = read_lines(input, graph, mode)};
    manner.column_width =
        (ColumnWidth)attribute_choice(attributes, graph, ATTRIBUTE_COLWIDTH, WIDTHS, (int)width);
    manner.priority = (Priority)attribute_choice(attributes, graph, ATTRIBUTE_PRIORITY, PRIORITIES,
                                                 (int)priority);
    return manner;
}

static Manner directed(Manner manner, Rankdir direction) {
    manner.sideways = frame_is_sideways(direction);
    manner.reversed = direction == GV_BT || direction == GV_RL;
    return manner;
}

Manner read_page_manner(Input *input) {
    const Mode mode = (Mode)attribute_choice(&input->attributes, input->graph, ATTRIBUTE_MODE,
                                             MODES, MODE_COLUMN);
    return directed(read_manner(input, input->graph, mode), input->frame);
}

/* A subgraph has its parent's value unless it sets one, or none if the parent sets it later. */
static int own_choice(Input *input, graph_t *cluster, Attribute attribute,
                      const char *const *words) {
    const bool inherits =
        strcmp(attribute_text(&input->attributes, cluster, attribute),
               attribute_text(&input->attributes, agparent(cluster), attribute)) == 0;
    return inherits ? NONE : attribute_choice(&input->attributes, cluster, attribute, words, NONE);
}

/* NULL if the cluster asks for nothing other than the manner `around` it. */
static const Manner *own_manner(Input *input, graph_t *cluster, Manner around, int direction) {
    const int mode = own_choice(input, cluster, ATTRIBUTE_MODE, MODES);
    Manner own = around;
    if (mode == MODE_ROUTE)
        attribute_reject(
            &input->attributes, cluster, ATTRIBUTE_MODE,
            "column, argument, layered, uml or free, since route is for a whole graph");
    else if (mode != NONE && mode != (int)around.mode)
        own = read_manner(input, cluster, (Mode)mode);
    else if (mode == NONE && direction != NONE && around.mode == MODE_FREE) /* which has no flow */
        own = read_manner(input, cluster, MODE_COLUMN);
    own.sideways = around.sideways;
    own.reversed = around.reversed;
    if (direction != NONE && own.mode != MODE_FREE)
        own = directed(own, (Rankdir)direction);
    const bool differs = own.mode != around.mode || own.sideways != around.sideways ||
                         own.reversed != around.reversed;
    return differs ? CLONE(input->arena, Manner, &own, 1) : NULL;
}

/* By cluster: whether it is the innermost one round both ends of an edge that is no loop. */
static bool *find_homes_of_edges(const Input *input) {
    const Problem *problem = &input->problem;
    bool *is_home = NEW(input->arena, bool, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++)
        for (edge_t *edge = agfstout(input->graph, input->nodes[v]); edge;
             edge = agnxtout(input->graph, edge))
            is_home[cluster_around(problem, problem->nodes[v].cluster,
                                   problem->nodes[ND_id(aghead(edge))].cluster)] |=
                aghead(edge) != agtail(edge);
    return is_home;
}

/* A direction acts on edges. A cluster that has none of its own hands it on to those within it. */
void read_cluster_manners(Input *input, Cluster *clusters) {
    static const char *const DIRECTIONS[] = {
        [GV_TB] = "TB", [GV_LR] = "LR", [GV_BT] = "BT", [GV_RL] = "RL", NULL};
    const Problem *problem = &input->problem;
    if (problem->options.mode == MODE_ROUTE) /* all places are given */
        return;
    const bool *has_edges = find_homes_of_edges(input);
    int *handed_on = ints_filled(input->arena, problem->cluster_count, NONE);
    for (int c = 1; c < problem->cluster_count; c++) {
        graph_t *cluster = input->clusters.at[c];
        const int written = own_choice(input, cluster, ATTRIBUTE_RANKDIR, DIRECTIONS);
        const int direction = written == NONE ? handed_on[clusters[c].parent] : written;
        handed_on[c] = has_edges[c] ? NONE : direction;
        clusters[c].own = own_manner(input, cluster, cluster_manner(problem, clusters[c].parent),
                                     has_edges[c] ? direction : NONE);
    }
}
