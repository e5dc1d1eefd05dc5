/* The edges: their ends, their labels and their hints. */
#include "finish/corners.h"
#include "model/defaults.h"
#include "read/input.h"
#include "records.h"
#include "version.h"

#include <stdio.h>
#include <string.h>

enum { DEFAULT_RADIUS = 6 }; /* in points */

/* Ends with the same look can share a trunk without hiding anything. */
static int look_of(const Input *input, edge_t *edge, EndIndex end, int label_text) {
    const Attribute shown[] = {ATTRIBUTE_COLOR,
                               ATTRIBUTE_FILLCOLOR,
                               ATTRIBUTE_EDGE_STYLE,
                               ATTRIBUTE_PENWIDTH,
                               ATTRIBUTE_DIR,
                               ATTRIBUTE_ARROWSIZE,
                               ATTRIBUTE_STRAIGHT,
                               end == TAIL ? ATTRIBUTE_ARROWTAIL : ATTRIBUTE_ARROWHEAD,
                               end == TAIL ? ATTRIBUTE_LTAIL : ATTRIBUTE_LHEAD};
    int look = label_text ^ (int)end;
    for (int i = 0; i < COUNT_OF(shown); i++)
        look = text_hash(look, attribute_text(&input->attributes, edge, shown[i]));
    return look;
}

/* The cluster that `ltail` or `lhead` names. It must hold this end, and not the other. */
static int frame_at(Input *input, edge_t *edge, EndIndex end) {
    const Problem *problem = &input->problem;
    const Attribute attribute = end == TAIL ? ATTRIBUTE_LTAIL : ATTRIBUTE_LHEAD;
    const char *name = attribute_text(&input->attributes, edge, attribute);
    if (!*name || !attribute_flag(&input->attributes, input->graph, ATTRIBUTE_COMPOUND, false))
        return ROOT_CLUSTER;
    const int other = problem->nodes[ND_id(end == TAIL ? aghead(edge) : agtail(edge))].cluster;
    for (int c = problem->nodes[ND_id(end == TAIL ? agtail(edge) : aghead(edge))].cluster;
         !cluster_holds(problem, c, other); c = problem->clusters[c].parent)
        if (strcmp(agnameof(input->clusters.at[c]), name) == 0)
            return c;
    attribute_reject(&input->attributes, edge, attribute,
                     "a cluster that holds this end of the edge and not the other");
    return ROOT_CLUSTER;
}

/* Graphviz keeps no text of an HTML label, so the source stands for it. An escape such as \T in
 * that source reads differently on each edge. */
static int label_text_of(const Input *input, edge_t *edge, EndIndex end) {
    const textlabel_t *label = edge_label(edge, (LabelKind)end);
    if (!label)
        return 0;
    const char *text = label->html
                           ? attribute_text(&input->attributes, edge,
                                            end == TAIL ? ATTRIBUTE_TAILLABEL : ATTRIBUTE_HEADLABEL)
                           : label->text;
    char font[64];
    (void)snprintf(font, sizeof font, "%g %d %d", label->fontsize, label->html,
                   label->html && strchr(text, '\\') ? (int)AGSEQ(edge) : 0);
    return text_hash(text_hash(text_hash(text_hash(0, text), font), label->fontname),
                     label->fontcolor);
}

/* As in dot, either attribute makes a wish, and the other then has its default. The angle turns
 * anticlockwise in the layout frame, of which the engine's is a mirror image unless it is sideways.
 */
static void read_label_wish(Input *input, edge_t *edge, End *end) {
    enum { USUAL_ANGLE = -25, POINTS_PER_UNIT = 10 };
    static const Bounds ANGLE = {-360, 360, "degrees from -360 to 360"};
    static const Bounds DISTANCE = {0, 1000, "a number from 0 to 1000"};
    const double angle =
        attribute_number(&input->attributes, edge, ATTRIBUTE_LABELANGLE, ANGLE, NAN);
    const double distance =
        attribute_number(&input->attributes, edge, ATTRIBUTE_LABELDISTANCE, DISTANCE, NAN);
    end->has_label_wish = !isnan(angle) || !isnan(distance);
    end->label_angle = (isnan(angle) ? USUAL_ANGLE : angle) * M_PI /
                       (frame_is_sideways(input->frame) ? 180 : -180);
    end->label_distance = POINTS_PER_UNIT * (isnan(distance) ? 1 : distance);
}

/* dot reads `none` as false, and files rely on that. */
static bool is_constraint(Input *input, edge_t *edge, bool unset) {
    return !attribute_is(&input->attributes, edge, ATTRIBUTE_CONSTRAINT, "none") &&
           attribute_flag(&input->attributes, edge, ATTRIBUTE_CONSTRAINT, unset);
}

bool read_clipping(Input *input, edge_t *edge, EndIndex end) {
    return attribute_flag(&input->attributes, edge,
                          end == TAIL ? ATTRIBUTE_TAILCLIP : ATTRIBUTE_HEADCLIP, true);
}

static End read_end(Input *input, int e, EndIndex which, Mode mode) {
    edge_t *edge = input->edges[e];
    const char *trunk = attribute_text(&input->attributes, edge,
                                       which == TAIL ? ATTRIBUTE_SAMETAIL : ATTRIBUTE_SAMEHEAD);
    End end = {.node = ND_id(which == TAIL ? agtail(edge) : aghead(edge)),

               .frame = frame_at(input, edge, which),
               .arrow = read_arrow(input, edge, which),
               .label_text = label_text_of(input, edge, which)};
    end.look = look_of(input, edge, which, end.label_text);
    if (end.label_text)
        read_label_wish(input, edge, &end);
    if (*trunk)
        end.trunk = text_hash((int)which, trunk);
    else if (attribute_flag(&input->attributes, input->graph, ATTRIBUTE_CONCENTRATE, false))
        end.trunk = end.look;
    if (!end.trunk && mode == MODE_UML && read_triangle(input, edge, which))
        end.trunk = end.look;
    /* A striped wire is better a little off the middle of its cell than with a tiny step in it. */
    const double leeway = read_stripes(input, edge) > 1 ? read_paint_width(input, edge) : 0;
    input->stops[2 * e + which] =
        read_port(input, which == TAIL ? &ED_tail_port(edge) : &ED_head_port(edge), leeway, &end);
    end.exact = end.sides && !read_clipping(input, edge, which);
    return end;
}

/* Graphviz sets parallel colours apart along the tangents of the line. At a sharp corner there is
 * none, and the stripes would run askew along both segments. From 14.1, Graphviz may round the
 * sharp corners of an edge with style=rounded itself, even by more than their segments allow. */
static double read_radius(Input *input, edge_t *edge) {
    static const Bounds RADIUS = {0, 1000, "a number of points from 0 to 1000"};
    const double of_graph = attribute_number(&input->attributes, input->graph,
                                             ATTRIBUTE_GRAPH_RADIUS, RADIUS, DEFAULT_RADIUS);
    const double radius =
        attribute_number(&input->attributes, edge, ATTRIBUTE_RADIUS, RADIUS, of_graph);
    const bool may_be_sharp = read_stripes(input, edge) == 1 &&
                              !(version_is_from(14, 1) && read_style(input, edge, "rounded"));
    return may_be_sharp ? radius : fmax(radius, CORNER_LEAST_RADIUS);
}

static Edge read_edge(Input *input, int e) {
    enum { HEAVIEST = 10000 }; /* more makes no difference to the drawing */
    static const Bounds WEIGHT = {0, 1e15, "a number from 0"};
    static const Bounds MINLEN = {0, 1000, "a number from 0 to 1000"};
    edge_t *given = input->edges[e];
    Attributes *attributes = &input->attributes;
    const Problem *problem = &input->problem;
    const int tail = problem->nodes[ND_id(agtail(given))].cluster,
              head = problem->nodes[ND_id(aghead(given))].cluster;
    const Mode mode = cluster_manner(problem, cluster_around(problem, tail, head)).mode;
    Edge edge = {
        .end = {read_end(input, e, TAIL, mode), read_end(input, e, HEAD, mode)},
        .lines = lines_between(problem, tail, head),
        .weight = (int)fmin(ceil(attribute_number(attributes, given, ATTRIBUTE_WEIGHT, WEIGHT, 1)),
                            HEAVIEST),
        .minlen = (int)attribute_number(attributes, given, ATTRIBUTE_MINLEN, MINLEN, 1),
        .spread = (int)lround(fmax(0, read_paint_width(input, given) - 1) / 2),
        .stripe_reach = read_stripes(input, given) - 1,
        .radius = read_radius(input, given),
        .constraint = is_constraint(input, given, true),
        .invisible = read_style(input, given, "invis"),
        .dashed = read_style(input, given, "dashed") || read_style(input, given, "dotted"),
        .straight = attribute_flag(attributes, given, ATTRIBUTE_STRAIGHT, false)};
    if (mode == MODE_UML)
        edge.flows = is_constraint(
            input, given, read_triangle(input, given, TAIL) || read_triangle(input, given, HEAD));
    for (int kind = 0; kind < LABEL_KINDS && !edge.invisible; kind++)
        edge.label[kind] = frame_label_size(input->frame, edge_label(given, (LabelKind)kind));
    return edge;
}

Edge *read_edges(Input *input) {
    const int count = agnedges(input->graph);
    edge_t **unsorted = NEW(input->arena, edge_t *, count);
    int64_t *sequence = NEW(input->arena, int64_t, count);
    for (int v = 0, e = 0; v < input->problem.node_count; v++) {
        for (edge_t *edge = agfstout(input->graph, input->nodes[v]); edge;
             edge = agnxtout(input->graph, edge), e++) {
            unsorted[e] = edge;
            sequence[e] = AGSEQ(edge);
        }
    }
    const int *order = order_by_key(input->arena, count, sequence);
    Edge *edges = NEW(input->arena, Edge, count);
    input->edges = NEW(input->arena, edge_t *, count);
    input->stops = NEW(input->arena, Box, 2 * count);
    for (int e = 0; e < count; e++) {
        input->edges[e] = unsorted[order[e]];
        records_bind_edge(input->edges[e]);
        edges[e] = read_edge(input, e);
    }
    input->problem.edges = edges;
    input->problem.edge_count = count;
    return edges;
}
