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
    Edge *edges;
    double unit; /* of a node's `pos`, in points */
} PlaceReader;

static const char *text_of(void *object, char *name) {
    const char *text = agget(object, name);
    return text ? text : "";
}

static Point from_page(const Input *input, Point p) {
    return frame_from_page(input->frame, (pointf){p.x, p.y});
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
    node->place = from_page(input, place);
    node->pinned = input->problem.options.mode == MODE_ROUTE && twin == input->nodes[v] &&
                   (strchr(text_of(twin, "pos"), '!') ||
                    attribute_flag(&input->attributes, twin, ATTRIBUTE_PIN, false));
    const pointf size = {strtod(text_of(twin, "width"), NULL) * POINTS_PER_INCH,
                         strtod(text_of(twin, "height"), NULL) * POINTS_PER_INCH};
    if (twin != input->nodes[v] && size.x > 0 && size.y > 0 && size.x + size.y < 1e6)
        node->placed_size = frame_size(input->frame, size);
}

/* Of the edges between the same two nodes, the first that has not been asked for yet. */
static edge_t *twin_edge(const PlaceReader *reader, int e) {
    if (reader->source == reader->input->graph)
        return reader->input->edges[e];
    node_t *tail = twin_of(reader, reader->edges[e].end[TAIL].node);
    node_t *head = twin_of(reader, reader->edges[e].end[HEAD].node);
    edge_t *first = NULL;
    for (edge_t *edge = tail && head ? agfstout(reader->source, tail) : NULL; edge && !first;
         edge = agnxtout(reader->source, edge))
        first = aghead(edge) == head ? edge : NULL;
    return first;
}

/* A sketch is tidy if it has routes, and most of them are orthogonal. */
static void read_all(Arena *arena, void *context) {
    const PlaceReader *reader = context;
    Problem *problem = &reader->input->problem;
    int placed = 0, square = 0, routed = 0;
    for (int v = 0; v < problem->node_count; v++) {
        read_node_place(reader, v);
        placed += reader->nodes[v].placed;
    }
    for (int e = 0; e < problem->edge_count && problem->options.sketched; e++) {
        edge_t *twin = twin_edge(reader, e);
        const Path route = reader->edges[e].route =
            position_of_edge(arena, twin ? text_of(twin, "pos") : "");
        for (int i = 0; i < route.count; i++)
            route.at[i] = from_page(reader->input, route.at[i]);
        square += route.count > 0;
        routed += twin && *text_of(twin, "pos") && !reader->edges[e].invisible;
        if (twin && reader->source != reader->input->graph)
            agdelete(reader->source, twin);
    }
    problem->options.tidy_sketch = square > 0 && 10 * square >= 9 * routed;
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

static void read_frames(Input *input, Cluster *clusters) {
    Box frame;
    for (int c = 1; c < input->problem.cluster_count; c++)
        if (position_of_cluster(
                attribute_text(&input->attributes, input->clusters.at[c], ATTRIBUTE_BB), &frame))
            clusters[c].place =
                box_spanning(from_page(input, frame.low), from_page(input, frame.high));
}

/* The graph that holds the sketch or the places. Sets whether there is a sketch. */
static graph_t *open_source(Input *input) {
    static const char *const OFF[] = {"", "false", "no", "0", "none", NULL};
    static const char *const ON[] = {"true", "yes", "1", NULL};
    Options *options = &input->problem.options;
    options->sketched = options->mode != MODE_FREE && !is_any_of(input, ATTRIBUTE_SKETCH, OFF);
    if (!options->sketched || is_any_of(input, ATTRIBUTE_SKETCH, ON))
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
    PlaceReader reader = {input, open_source(input), nodes, edges, .unit = 1};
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
    if (problem_fixes_places(&input->problem) && reader.unit == 1)
        read_frames(input, clusters);
}
