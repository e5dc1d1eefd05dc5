/* Where the input, or a sketch in another file, puts the nodes and edges. */
#include "read/input.h"
#include "read/positions.h"
#include "read/sketch_file.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Input *input;
    graph_t *source; /* of the places */
    Node *nodes;
    Cluster *clusters;
    Edge *edges;
    double unit;  /* of a node's `pos`, in points */
    Point origin; /* on the page: the point that becomes zero */
} PlaceReader;

static const char *text_of(void *object, char *name) {
    const char *text = agget(object, name);
    return text ? text : "";
}

static Point from_page(const Input *input, Point p) {
    return frame_from_page(input->frame, (pointf){p.x, p.y});
}

static TextPlace read_text_place(const PlaceReader *reader, void *twin, char *name) {
    Point centre;
    if (!reader->input->problem.options.revises ||
        !position_of_node(text_of(twin, name), 1, &centre))
        return (TextPlace){.known = false};
    return (TextPlace){true, from_page(reader->input, point_subtract(centre, reader->origin))};
}

static node_t *twin_of(const PlaceReader *reader, int v) {
    return reader->source == reader->input->graph
               ? reader->input->nodes[v]
               : agnode(reader->source, (char *)reader->nodes[v].name, false);
}

static void read_node_place(const PlaceReader *reader, int v) {
    Input *input = reader->input;
    Node *node = &reader->nodes[v];
    node_t *twin = twin_of(reader, v);
    Point place;
    node->placed_size = node->size;
    node->placed = twin && position_of_node(text_of(twin, "pos"), reader->unit, &place);
    if (!node->placed && twin == input->nodes[v] &&
        !attribute_is(&input->attributes, twin, ATTRIBUTE_NODE_POS, ""))
        attribute_reject(&input->attributes, twin, ATTRIBUTE_NODE_POS,
                         "two numbers of points, such as \"72,144\"");
    if (!node->placed)
        return;
    node->place = from_page(input, point_subtract(place, reader->origin));
    node->xlabel_place = read_text_place(reader, twin, "xlp");
    node->pinned = input->problem.options.mode == MODE_ROUTE && twin == input->nodes[v] &&
                   (strchr(text_of(twin, "pos"), '!') ||
                    attribute_flag(&input->attributes, twin, ATTRIBUTE_PIN, false));
    const pointf size = {strtod(text_of(twin, "width"), NULL) * POINTS_PER_INCH,
                         strtod(text_of(twin, "height"), NULL) * POINTS_PER_INCH};
    if (twin != input->nodes[v] && size.x > 0 && size.y > 0 && size.x + size.y < 1e6)
        node->placed_size = frame_size(input->frame, size);
}

static bool agree_on(void *a, void *b, char *const *names) {
    while (*names && strcmp(text_of(a, *names), text_of(b, *names)) == 0)
        names++;
    return !*names;
}

/* Of the edges between the same two ports, the first that has not been asked for yet. One with the
 * same label goes before the others. */
static edge_t *twin_edge(const PlaceReader *reader, int e) {
    static char *const PORTS[] = {"tailport", "headport", NULL}, *const LABEL[] = {"label", NULL};
    edge_t *own = reader->input->edges[e], *first = NULL;
    if (reader->source == reader->input->graph)
        return own;
    node_t *tail = twin_of(reader, reader->edges[e].end[TAIL].node);
    node_t *head = twin_of(reader, reader->edges[e].end[HEAD].node);
    for (edge_t *edge = tail && head ? agfstout(reader->source, tail) : NULL; edge;
         edge = agnxtout(reader->source, edge)) {
        if (aghead(edge) != head || !agree_on(edge, own, PORTS))
            continue;
        if (agree_on(edge, own, LABEL))
            return edge;
        first = first ? first : edge;
    }
    return first;
}

static void read_route(Arena *arena, const PlaceReader *reader, edge_t *twin, Edge *edge) {
    static char *const PLACES[LABEL_KINDS] = {[LABEL_TAIL] = "tail_lp",
                                              [LABEL_HEAD] = "head_lp",
                                              [LABEL_MIDDLE] = "lp",
                                              [LABEL_EXTRA] = "xlp"};
    edge->route = position_of_edge(arena, text_of(twin, "pos"), reader->origin);
    FOR_EACH (corner, edge->route)
        *corner = from_page(reader->input, *corner);
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        edge->label_place[kind] = read_text_place(reader, twin, PLACES[kind]);
}

/* Graphviz gives an anonymous subgraph a name that differs from file to file, so those match only
 * if they hold the same first node. */
static bool is_twin_cluster(graph_t *own, graph_t *other) {
    if (*agnameof(own) == '%')
        return *agnameof(other) == '%' && *text_of(other, "bb") && agfstnode(own) &&
               agnode(other, agnameof(agfstnode(own)), false);
    return strcmp(agnameof(own), agnameof(other)) == 0;
}

typedef LIST(graph_t *) Subgraphs;

/* A graph and all its subgraphs, outer ones first. */
static Subgraphs list_subgraphs(Arena *arena, graph_t *root) {
    Subgraphs all = {0};
    PUSH(arena, all, root);
    for (int i = 0; i < all.count; i++)
        for (graph_t *inner = agfstsubg(all.at[i]); inner; inner = agnxtsubg(inner))
            PUSH(arena, all, inner);
    return all;
}

static void read_frame(const PlaceReader *reader, graph_t *twin, Cluster *cluster) {
    Box frame;
    if (position_of_cluster(text_of(twin, "bb"), &frame))
        cluster->place =
            box_spanning(from_page(reader->input, point_subtract(frame.low, reader->origin)),
                         from_page(reader->input, point_subtract(frame.high, reader->origin)));
    cluster->title_place = read_text_place(reader, twin, "lp");
}

/* A cluster that has changed its mode or direction counts as new. */
static void read_sketched_frames(Arena *arena, const PlaceReader *reader) {
    static char *const MANNER[] = {"mode", "rankdir", NULL};
    const Subgraphs twins = list_subgraphs(arena, reader->source);
    for (int c = 1; c < reader->input->problem.cluster_count; c++) {
        int i = 1;
        while (i < twins.count &&
               !(twins.at[i] && is_twin_cluster(reader->input->clusters.at[c], twins.at[i])))
            i++;
        if (i == twins.count)
            continue;
        if (agree_on(reader->input->clusters.at[c], twins.at[i], MANNER))
            read_frame(reader, twins.at[i], &reader->clusters[c]);
        twins.at[i] = NULL;
    }
}

/* Whether a sketch file was drawn with the input's settings, so that all its distances still hold.
 */
static bool has_same_settings(const PlaceReader *reader) {
    static char *const SETTINGS[] = {"mode",     "rankdir",   "splines", "colwidth",  "nodesep",
                                     "ranksep",  "edgesep",   "maxsep",  "bundlesep", "cornersep",
                                     "maxwidth", "maxheight", "ratio",   NULL};
    return reader->source != reader->input->graph &&
           reader->input->problem.options.mode != MODE_ROUTE &&
           agree_on(reader->source, reader->input->graph, SETTINGS);
}

/* A drawing is made in whole points, and then moved onto the page by any fraction. Measured from a
 * node, its coordinates are whole again. */
static Point find_origin(graph_t *sketch) {
    Point place;
    for (node_t *node = agfstnode(sketch); node; node = agnxtnode(sketch, node))
        if (position_of_node(text_of(node, "pos"), 1, &place))
            return point_subtract(place, point_rounded(place));
    return xy(0, 0);
}

/* A sketch is tidy if it has routes, and most of them are orthogonal or the input's own are not. */
static void read_all(Arena *arena, void *context) {
    PlaceReader *reader = context;
    Problem *problem = &reader->input->problem;
    int placed = 0, square = 0, routed = 0;
    problem->options.revises = has_same_settings(reader);
    if (problem->options.revises) {
        reader->origin = find_origin(reader->source);
        read_sketched_frames(arena, reader);
    }
    for (int v = 0; v < problem->node_count; v++) {
        read_node_place(reader, v);
        placed += reader->nodes[v].placed;
    }
    for (int e = 0; e < problem->edge_count && problem->options.sketched; e++) {
        edge_t *twin = twin_edge(reader, e);
        if (!twin)
            continue;
        read_route(arena, reader, twin, &reader->edges[e]);
        square += reader->edges[e].route.count > 0;
        routed += *text_of(twin, "pos") && !reader->edges[e].invisible;
        if (reader->source != reader->input->graph)
            agdelete(reader->source, twin);
    }
    for (int v = 0; v < problem->node_count && problem->options.revises; v++) {
        node_t *twin = twin_of(reader, v);
        reader->nodes[v].has_lost_edge = twin && agfstedge(reader->source, twin);
    }
    const bool is_drawing = problem->options.revises && *text_of(reader->source, "bb");
    problem->options.tidy_sketch =
        (is_drawing && (routed == 0 || problem->options.lines != LINES_ORTHOGONAL)) ||
        (square > 0 && 10 * square >= 9 * routed);
    problem->options.revises &= problem->options.tidy_sketch && placed > 0;
    if (problem->options.sketched && placed == 0 && problem->node_count > 0 &&
        problem->options.mode != MODE_ROUTE)
        attribute_reject(&reader->input->attributes, reader->input->graph, ATTRIBUTE_SKETCH,
                         "a sketch in which some of the nodes have a pos");
    problem->options.sketched &= placed > 0;
}

static bool is_any_of(const Input *input, Attribute attribute, const char *const *words) {
    while (*words && !attribute_is(&input->attributes, input->graph, attribute, *words))
        words++;
    return *words;
}

/* The graph that holds the sketch or the places. Sets whether there is a sketch. */
static graph_t *open_source(Input *input) {
    static const char *const OFF[] = {"", "false", "no", "0", "none", NULL};
    static const char *const ON[] = {"true", "yes", "1", NULL};
    Options *options = &input->problem.options;
    const bool is_own = is_any_of(input, ATTRIBUTE_SKETCH, ON);
    options->sketched =
        is_own ? options->mode != MODE_FREE : !is_any_of(input, ATTRIBUTE_SKETCH, OFF);
    if (!options->sketched || is_own)
        return input->graph;
    graph_t *file =
        sketch_file_read(attribute_text(&input->attributes, input->graph, ATTRIBUTE_SKETCH));
    if (file)
        return file;
    attribute_reject(&input->attributes, input->graph, ATTRIBUTE_SKETCH,
                     "true, or the name of a DOT file that can be read");
    options->sketched = false;
    return input->graph;
}

/* As in neato, `inputscale` says how many units of `pos` make an inch, and 0 stands for 72. */
static double read_unit(Input *input) {
    static const Bounds SCALE = {0, 1e9, "the units of pos in an inch, such as 1 or 72"};
    if (input->problem.options.mode != MODE_ROUTE)
        return 1;
    const double scale =
        attribute_number(&input->attributes, input->graph, ATTRIBUTE_INPUTSCALE, SCALE, 0);
    return scale > 0 ? POINTS_PER_INCH / scale : 1;
}

static void read_sort_values(Input *input, Node *nodes, Cluster *clusters) {
    static const Bounds VALUE = {0, 1e9, "a number from 0"};
    Attributes *attributes = &input->attributes;
    for (int v = 0; v < input->problem.node_count; v++)
        nodes[v].sort_value =
            (int)attribute_number(attributes, input->nodes[v], ATTRIBUTE_NODE_SORTV, VALUE, 0);
    for (int c = 1; c < input->problem.cluster_count; c++)
        clusters[c].sort_value = (int)attribute_number(attributes, input->clusters.at[c],
                                                       ATTRIBUTE_CLUSTER_SORTV, VALUE, 0);
}

void read_places(Input *input, Node *nodes, Cluster *clusters, Edge *edges) {
    static const char *const OVERLAPPING[] = {"", "true", "yes", "1", NULL};
    Options *options = &input->problem.options;
    read_sort_values(input, nodes, clusters);
    PlaceReader reader = {input, open_source(input), nodes, clusters, edges, .unit = 1};
    if (reader.source == input->graph)
        reader.unit = read_unit(input);
    const bool done = (!options->sketched && options->mode != MODE_ROUTE) ||
                      arena_attempt(input->arena, read_all, &reader);
    if (reader.source != input->graph)
        agclose(reader.source);
    if (!done)
        arena_give_up(input->arena);
    options->may_move = options->sketched || !is_any_of(input, ATTRIBUTE_OVERLAP, OVERLAPPING);
    for (int v = 0; v < input->problem.node_count; v++)
        options->sketched &= !nodes[v].pinned; /* compacting a sketch would move the node */
    for (int c = 1; c < input->problem.cluster_count; c++)
        if (problem_fixes_places(&input->problem) && reader.unit == 1)
            read_frame(&reader, input->clusters.at[c], &clusters[c]);
}
