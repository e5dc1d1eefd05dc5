/* Under `concentrate`, joins edges that run both ways between two nodes into one line with two
 * heads. */
#include "read/input.h"

#include <string.h>

static bool has_text(edge_t *edge) {
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        if (edge_label(edge, (LabelKind)kind))
            return true;
    return false;
}

static bool are_one_end(const End *a, const End *b) {
    return a->sides == b->sides && a->frame == b->frame &&
           point_distance(a->area.low, b->area.low) + point_distance(a->area.high, b->area.high) ==
               0;
}

/* Whether one line can stand for an edge and another that runs back, and hide nothing of either. */
static bool are_mirrored(const Input *input, const Edge *edges, int e, int f) {
    static const Attribute SHOWN[] = {
        ATTRIBUTE_COLOR, ATTRIBUTE_FILLCOLOR, ATTRIBUTE_EDGE_STYLE, ATTRIBUTE_PENWIDTH,
        ATTRIBUTE_DIR,   ATTRIBUTE_ARROWSIZE, ATTRIBUTE_ARROWHEAD,  ATTRIBUTE_ARROWTAIL};
    for (int i = 0; i < COUNT_OF(SHOWN); i++)
        if (strcmp(attribute_text(&input->attributes, input->edges[e], SHOWN[i]),
                   attribute_text(&input->attributes, input->edges[f], SHOWN[i])) != 0)
            return false;
    return !has_text(input->edges[e]) && !has_text(input->edges[f]) &&
           are_one_end(&edges[e].end[TAIL], &edges[f].end[HEAD]) &&
           are_one_end(&edges[e].end[HEAD], &edges[f].end[TAIL]);
}

/* The edges are in the order of their sequence numbers. */
static int number_of(const Input *input, edge_t *edge) {
    int low = 0;
    for (int high = input->problem.edge_count - 1; low < high;) {
        const int middle = (low + high) / 2;
        if (AGSEQ(input->edges[middle]) < AGSEQ(edge))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The edge from which Graphviz would take a second arrowhead, if it mirrors this one; else NONE. An
 * edge with two arrowheads of its own has no use for it. */
static int find_opposite(const Input *input, const Edge *edges, int e) {
    const Edge *own = &edges[e];
    if (own->invisible || edge_is_loop(own) ||
        (own->end[TAIL].arrow.y > 0 && own->end[HEAD].arrow.y > 0))
        return NONE;
    edge_t *back =
        agedge(agroot(input->graph), aghead(input->edges[e]), agtail(input->edges[e]), NULL, false);
    const int f = back ? number_of(input, back) : NONE;
    return f != NONE && AGSEQ(input->edges[f]) == AGSEQ(back) && are_mirrored(input, edges, e, f)
               ? f
               : NONE;
}

/* A line with two heads shares a trunk only with others of its kind. */
static void give_two_heads(Edge *edge) {
    const Size arrow = edge->end[edge->end[HEAD].arrow.y > 0 ? HEAD : TAIL].arrow;
    for (End *end = edge->end; end <= &edge->end[HEAD]; end++) {
        const int look = text_hash(end->look, "two heads");
        end->trunk = end->trunk == end->look ? look : end->trunk;
        end->look = look;
        end->arrow = arrow;
    }
}

void read_opposites(Input *input, Edge *edges) {
    const int count = input->problem.edge_count;
    input->leads = ints_filled(input->arena, count, NONE);
    if (!agisdirected(input->graph) ||
        !attribute_flag(&input->attributes, input->graph, ATTRIBUTE_CONCENTRATE, false))
        return;
    int *opposite = NEW(input->arena, int, count);
    for (int e = 0; e < count; e++)
        opposite[e] = find_opposite(input, edges, e);
    for (int e = 0; e < count; e++) {
        if (opposite[e] == NONE || opposite[opposite[e]] == NONE)
            continue;
        const int lead = min_int(opposite[e], opposite[opposite[e]]);
        if (lead == e) {
            give_two_heads(&edges[e]);
            ED_conc_opp_flag(input->edges[e]) = true;
        } else {
            input->leads[e] = lead;
            edges[e].invisible = true;
        }
    }
}
