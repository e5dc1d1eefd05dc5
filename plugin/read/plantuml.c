#include "read/plantuml.h"

#include <string.h>

enum { PADDED_MARGIN = 16 }; /* in points: what dot makes of a frame and the padding within it */

static bool has_value(void *object, char *name, const char *value) {
    const char *text = agget(object, name);
    return text && strcmp(text, value) == 0;
}

/* Graphviz's own example is also called unix, but has neither of the two settings. */
static bool is_plantuml(const Input *input) {
    return strcmp(agnameof(input->graph), "unix") == 0 &&
           has_value(input->graph, "remincross", "true") &&
           has_value(input->graph, "searchsize", "500");
}

bool plantuml_is_padding(const Input *input, graph_t *cluster) {
    static const char *const SUFFIXES[] = {"a", "p0", "i", "p1"};
    const char *name = agnameof(cluster);
    if (strncmp(name, "cluster", strlen("cluster")) != 0)
        return false;
    name += strlen("cluster");
    name += strspn(name, "0123456789");
    for (int i = 0; i < COUNT_OF(SUFFIXES); i++)
        if (strcmp(name, SUFFIXES[i]) == 0)
            return is_plantuml(input);
    return false;
}

/* Only states are sent as rounded boxes. */
static bool has_states(const Input *input) {
    for (int v = 0; v < input->problem.node_count; v++)
        if (attribute_is(&input->attributes, input->nodes[v], ATTRIBUTE_NODE_STYLE, "rounded"))
            return true;
    return false;
}

/* A title, with its tab or rule, reaches further in than the box that PlantUML sends for it. That
 * of a state is drawn where we put the box, but that of a package is always on the left. */
static void pad(Cluster *cluster, bool is_state) {
    cluster->margin = PADDED_MARGIN;
    cluster->title_stays = !is_state;
    cluster->title_align = is_state ? 0 : -1;
    if (!size_is_empty(cluster->title))
        cluster->title.on[side_axis(cluster->title_side)] += PADDED_MARGIN;
}

Point plantuml_title_centre(const Input *input, int cluster, Point centre) {
    return point_stepped(centre, input->problem.clusters[cluster].title_side,
                         is_plantuml(input) ? PADDED_MARGIN / 2.0 : 0);
}

/* A point whose name starts with "za" stands for the cluster round it. An edge from there to a
 * member of that cluster cannot stop at the frame. */
static int frame_meant(const Problem *problem, const Edge *edge, EndIndex end) {
    const Node *node = &problem->nodes[edge->end[end].node];
    const bool can_stop = edge_is_loop(edge) ? problem_allows_frame_loops(problem)
                                             : cluster_ends_held(problem, node->cluster, edge) == 1;
    return strncmp(node->name, "za", strlen("za")) == 0 && can_stop ? node->cluster : ROOT_CLUSTER;
}

/* An arrowhead only keeps room for the true one, and its size is all that tells the kinds apart.
 * Several kinds share each size, but for that of the triangle of inheritance. */
static bool inherits_at(const Input *input, int e, const End *end) {
    return end->arrow.y > 0 && !end->label_text &&
           attribute_is(&input->attributes, input->edges[e], ATTRIBUTE_ARROWSIZE, "2.0");
}

bool plantuml_is_shielded(const Input *input, int end) {
    return is_plantuml(input) && problem_end(&input->problem, end)->sides &&
           has_value(input->edges[end / 2], end % 2 == TAIL ? "tailport" : "headport", "h");
}

/* The name of an interface stands below its circle, so edges keep to the other three sides. */
static unsigned sides_of_shield(Rankdir frame) {
    const Side below = heading_between(xy(0, 0), frame_from_page(frame, (pointf){0, -1}));
    return (side_bit(SIDE_COUNT) - 1) & ~side_bit(below);
}

void plantuml_amend(const Input *input, Cluster *clusters, Edge *edges) {
    const Problem *problem = &input->problem;
    if (!is_plantuml(input))
        return;
    const bool is_state_diagram = has_states(input);
    for (int c = 1; c < problem->cluster_count; c++)
        pad(&clusters[c], is_state_diagram);
    for (int e = 0; e < problem->edge_count; e++) {
        for (int which = TAIL; which <= HEAD; which++) {
            End *end = &edges[e].end[which];
            end->frame = frame_meant(problem, &edges[e], (EndIndex)which);
            if (plantuml_is_shielded(input, 2 * e + which))
                end->sides = sides_of_shield(input->frame);
            if (inherits_at(input, e, end))
                end->look = end->trunk = text_hash(which, "inheritance");
        }
    }
}
