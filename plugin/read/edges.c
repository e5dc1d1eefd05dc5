/* The edges: their ends, their labels and their hints. */
#include "read/input.h"
#include "records.h"

#include <string.h>

/* Ends with the same look can share a trunk without hiding anything. */
static int look_of(const Input *input, edge_t *edge, EndIndex end) {
    const Attribute shown[] = {ATTRIBUTE_COLOR,
                               ATTRIBUTE_EDGE_STYLE,
                               ATTRIBUTE_PENWIDTH,
                               ATTRIBUTE_DIR,
                               ATTRIBUTE_ARROWSIZE,
                               ATTRIBUTE_STRAIGHT,
                               end == TAIL ? ATTRIBUTE_ARROWTAIL : ATTRIBUTE_ARROWHEAD,
                               end == TAIL ? ATTRIBUTE_LTAIL : ATTRIBUTE_LHEAD};
    int look = (int)end;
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

static End read_end(Input *input, edge_t *edge, EndIndex which) {
    const char *trunk = attribute_text(&input->attributes, edge,
                                       which == TAIL ? ATTRIBUTE_SAMETAIL : ATTRIBUTE_SAMEHEAD);
    End end = {.node = ND_id(which == TAIL ? agtail(edge) : aghead(edge)),
               .look = look_of(input, edge, which),
               .frame = frame_at(input, edge, which),
               .arrow = read_arrow(input, edge, which)};
    if (*trunk)
        end.trunk = text_hash((int)which, trunk);
    else if (attribute_flag(&input->attributes, input->graph, ATTRIBUTE_CONCENTRATE, false))
        end.trunk = end.look;
    if (!end.trunk && input->problem.options.mode == MODE_UML && read_triangle(input, edge, which))
        end.trunk = end.look;
    read_port(input, which == TAIL ? &ED_tail_port(edge) : &ED_head_port(edge), &end);
    return end;
}

static Edge read_edge(Input *input, edge_t *given) {
    enum { HEAVIEST = 10000 }; /* more makes no difference to the drawing */
    static const Bounds WEIGHT = {0, 1e15, "a number from 0"};
    static const Bounds MINLEN = {0, 1000, "a number from 0 to 1000"};
    Attributes *attributes = &input->attributes;
    Edge edge = {
        .end = {read_end(input, given, TAIL), read_end(input, given, HEAD)},
        .weight = (int)fmin(ceil(attribute_number(attributes, given, ATTRIBUTE_WEIGHT, WEIGHT, 1)),
                            HEAVIEST),
        .minlen = (int)attribute_number(attributes, given, ATTRIBUTE_MINLEN, MINLEN, 1),
        .constraint = attribute_flag(attributes, given, ATTRIBUTE_CONSTRAINT, true),
        .invisible = strstr(attribute_text(attributes, given, ATTRIBUTE_EDGE_STYLE), "invis"),
        .straight = attribute_flag(attributes, given, ATTRIBUTE_STRAIGHT, false)};
    if (input->problem.options.mode == MODE_UML)
        edge.flows =
            attribute_flag(attributes, given, ATTRIBUTE_CONSTRAINT,
                           read_triangle(input, given, TAIL) || read_triangle(input, given, HEAD));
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
    for (int e = 0; e < count; e++) {
        input->edges[e] = unsorted[order[e]];
        records_bind_edge(input->edges[e]);
        edges[e] = read_edge(input, input->edges[e]);
    }
    input->problem.edges = edges;
    input->problem.edge_count = count;
    return edges;
}
