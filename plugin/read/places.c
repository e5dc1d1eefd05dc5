/* Where the input, or a sketch in another file, puts the nodes and edges. */
#include "read/input.h"
#include "read/positions.h"
#include "read/sketch_file.h"
#include "records.h"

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

/* By `width` and `height`; empty unless both make sense. */
static Size written_size(const Input *input, node_t *node) {
    const pointf size = {strtod(text_of(node, "width"), NULL) * POINTS_PER_INCH,
                         strtod(text_of(node, "height"), NULL) * POINTS_PER_INCH};
    return size.x > 0 && size.y > 0 && size.x + size.y < 1e6 ? frame_size(input->frame, size)
                                                             : xy(0, 0);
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
    const Size size = written_size(input, twin);
    if ((twin != input->nodes[v] || input->problem.options.revises) && !size_is_empty(size))
        node->placed_size = size;
}

/* The first of the named attributes in which two objects differ, or NULL. */
static char *find_difference(void *a, void *b, char *const *names) {
    while (*names && strcmp(text_of(a, *names), text_of(b, *names)) == 0)
        names++;
    return *names;
}

/* Of the edges between the same two ports that have not been asked for yet, the first with the most
 * labels in common. */
static edge_t *twin_edge(const PlaceReader *reader, int e) {
    static char *const PORTS[] = {"tailport", "headport", NULL};
    static char *const LABELS[] = {"label", "xlabel", "taillabel", "headlabel"};
    edge_t *own = reader->input->edges[e], *best = NULL;
    if (reader->source == reader->input->graph)
        return own;
    node_t *tail = twin_of(reader, reader->edges[e].end[TAIL].node);
    node_t *head = twin_of(reader, reader->edges[e].end[HEAD].node);
    int most = NONE;
    for (edge_t *edge = tail && head ? agfstout(reader->source, tail) : NULL;
         edge && most < COUNT_OF(LABELS); edge = agnxtout(reader->source, edge)) {
        if (aghead(edge) != head || find_difference(edge, own, PORTS))
            continue;
        int common = 0;
        for (int i = 0; i < COUNT_OF(LABELS); i++)
            common += strcmp(text_of(edge, LABELS[i]), text_of(own, LABELS[i])) == 0;
        best = common > most ? edge : best;
        most = max_int(most, common);
    }
    return best;
}

static void read_route(Arena *arena, const PlaceReader *reader, edge_t *twin, Edge *edge) {
    static char *const PLACES[LABEL_KINDS] = {[LABEL_TAIL] = "tail_lp",
                                              [LABEL_HEAD] = "head_lp",
                                              [LABEL_MIDDLE] = "lp",
                                              [LABEL_EXTRA] = "xlp"};
    edge->route = position_of_edge(arena, text_of(twin, "pos"), reader->origin);
    FOR_EACH (corner, edge->route)
        *corner = from_page(reader->input, *corner);
    if (edge->lines != LINES_ORTHOGONAL && reader->input->problem.options.revises) {
        const EdgeDrawing line = position_of_line(arena, text_of(twin, "pos"), reader->origin);
        edge->line = line.path;
        edge->line_is_curved = line.curved;
        FOR_EACH (point, edge->line)
            *point = from_page(reader->input, *point);
    }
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

/* A subgraph lacks the values that its parent sets after it. */
static const char *inherited_text(graph_t *graph, char *name) {
    while (!*text_of(graph, name) && agparent(graph))
        graph = agparent(graph);
    return text_of(graph, name);
}

static bool have_one_manner(graph_t *a, graph_t *b) {
    return strcmp(inherited_text(a, "mode"), inherited_text(b, "mode")) == 0 &&
           strcmp(inherited_text(a, "rankdir"), inherited_text(b, "rankdir")) == 0;
}

static void forget_places(const PlaceReader *reader, int cluster) {
    for (int v = 0; v < reader->input->problem.node_count; v++)
        if (cluster_holds(&reader->input->problem, cluster, reader->nodes[v].cluster))
            reader->nodes[v].placed = false;
}

/* A cluster that has changed its mode or direction counts as new. So do its nodes, unless the whole
 * page has changed. */
static void read_sketched_frames(Arena *arena, const PlaceReader *reader) {
    const Subgraphs twins = list_subgraphs(arena, reader->source);
    for (int c = 1; c < reader->input->problem.cluster_count; c++) {
        int i = 1;
        while (i < twins.count &&
               !(twins.at[i] && is_twin_cluster(reader->input->clusters.at[c], twins.at[i])))
            i++;
        if (i == twins.count)
            continue;
        if (have_one_manner(reader->input->clusters.at[c], twins.at[i]))
            read_frame(reader, twins.at[i], &reader->clusters[c]);
        else if (have_one_manner(reader->input->graph, reader->source))
            forget_places(reader, c);
        twins.at[i] = NULL;
    }
}

/* Graphviz gives a `bb` to any graph that it has laid out, even if it has written no `pos` yet. */
static bool is_a_drawing(graph_t *graph) {
    bool has_route = agnedges(graph) == 0;
    for (node_t *node = agfstnode(graph); node && !has_route; node = agnxtnode(graph, node))
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            has_route |= *text_of(edge, "pos") != '\0';
    return *text_of(graph, "bb") && (has_route || strcmp(text_of(graph, "splines"), "none") == 0);
}

/* Whether a sketch was drawn with the input's settings, so that all its distances still hold. Warns
 * if a drawing was not. An input that is itself a drawing agrees with itself, and leaves it to the
 * engine to doubt that. */
static bool has_same_settings(const PlaceReader *reader) {
    static char *const SETTINGS[] = {"mode",     "rankdir",   "splines", "colwidth",  "nodesep",
                                     "ranksep",  "edgesep",   "maxsep",  "bundlesep", "cornersep",
                                     "maxwidth", "maxheight", "ratio",   NULL};
    graph_t *graph = reader->input->graph;
    if (reader->input->problem.options.mode == MODE_ROUTE ||
        (reader->source == graph && !is_a_drawing(graph)))
        return false;
    char *changed = find_difference(reader->source, graph, SETTINGS);
    if (changed && is_a_drawing(reader->source))
        agerr(AGWARN,
              "column: the graph is drawn anew, since it has %s=\"%.60s\" and its sketch has "
              "%s=\"%.60s\"\n",
              changed, text_of(graph, changed), changed, text_of(reader->source, changed));
    return !changed;
}

/* A drawing is made in whole points, and then moved onto the page by any fraction. Measured from a
 * node, its coordinates are whole again. The few nodes that were stretched to an odd size are half
 * a point off, so the majority decides. */
static Point find_origin(graph_t *sketch) {
    Point place, origin = xy(0, 0);
    int lead[2] = {0, 0};
    for (node_t *node = agfstnode(sketch); node; node = agnxtnode(sketch, node)) {
        if (!position_of_node(text_of(node, "pos"), 1, &place))
            continue;
        for (int axis = X; axis <= Y; axis++) {
            if (lead[axis] == 0)
                origin.on[axis] = remainder(place.on[axis], 1);
            lead[axis] += fabs(remainder(place.on[axis] - origin.on[axis], 1)) < 0.25 ? 1 : -1;
        }
    }
    return origin;
}

/* A sketch is tidy if it has routes, and most of them are orthogonal or the input's own are not. */
static void read_all(Arena *arena, void *context) {
    PlaceReader *reader = context;
    Problem *problem = &reader->input->problem;
    int placed = 0, square = 0, routed = 0;
    problem->options.revises = has_same_settings(reader);
    problem->options.doubts_settings = reader->source == reader->input->graph;
    if (problem->options.revises)
        reader->origin = find_origin(reader->source);
    for (int v = 0; v < problem->node_count; v++)
        read_node_place(reader, v);
    if (problem->options.revises)
        read_sketched_frames(arena, reader);
    for (int v = 0; v < problem->node_count; v++)
        placed += reader->nodes[v].placed;
    for (int e = 0; e < problem->edge_count && problem->options.sketched; e++) {
        edge_t *twin = twin_edge(reader, e);
        if (!twin)
            continue;
        if (reader->input->leads[e] == NONE)
            read_route(arena, reader, twin, &reader->edges[e]);
        square += reader->edges[e].route.count > 0 || reader->edges[e].line.count > 0;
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

static bool is_own_sketch(const Input *input) {
    static const char *const ON[] = {"true", "yes", "1", NULL};
    return is_any_of(input, ATTRIBUTE_SKETCH, ON);
}

/* Graphviz writes the size that a node has, but reads that as a size to add outer borders to, or a
 * record's last point. So a drawing would grow each time it is read. Asking for less by what is too
 * much undoes that, and a label that needs more room still gets it. */
static void restore_size(const Input *input, node_t *node) {
    enum { MOST_TRIES = 3 };
    const double noise = 0.55; /* Graphviz rounds a given size to whole points. */
    const Size written = written_size(input, node);
    Size asked = written;
    for (int i = 0; i < MOST_TRIES && !size_is_empty(written); i++) {
        const Size excess = xy(ND_lw(node) + ND_rw(node) - written.x, ND_ht(node) - written.y);
        if (excess.x <= noise && excess.y <= noise)
            return;
        for (int axis = X; axis <= Y; axis++)
            if (excess.on[axis] > noise)
                asked.on[axis] = fmax(1, asked.on[axis] - excess.on[axis]);
        records_ask_for_size(node, asked);
    }
}

void read_drawn_sizes(Input *input) {
    if (!is_own_sketch(input) || !is_a_drawing(input->graph) ||
        input->problem.options.mode == MODE_ROUTE)
        return;
    for (node_t *node = agfstnode(input->graph); node; node = agnxtnode(input->graph, node))
        if (*text_of(node, "pos"))
            restore_size(input, node);
}

/* The graph that holds the sketch or the places. Sets whether there is a sketch. */
static graph_t *open_source(Input *input) {
    static const char *const OFF[] = {"", "false", "no", "0", "none", NULL};
    Options *options = &input->problem.options;
    const bool is_own = is_own_sketch(input);
    options->sketched = is_own ? options->mode != MODE_FREE || is_a_drawing(input->graph)
                               : !is_any_of(input, ATTRIBUTE_SKETCH, OFF);
    if (is_own && !options->sketched)
        agerr(AGWARN, "column: sketch=true is ignored: the free mode needs a finished drawing, and "
                      "the input is none\n");
    if (!options->sketched || is_own)
        return input->graph;
    graph_t *file = sketch_file_read(
        input->arena, attribute_text(&input->attributes, input->graph, ATTRIBUTE_SKETCH));
    options->sketched = file;
    return file ? file : input->graph;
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
                      arena_guard(input->arena, read_all, &reader);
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
