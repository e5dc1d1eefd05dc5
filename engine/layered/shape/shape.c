#include "layered/shape/shape.h"

int port_add(Arena *arena, Shape *shape, int node, Side side) {
    PUSH(arena, shape->ports, (Port){.node = node, .side = side, .line = shape->line_count++});
    return shape->ports.count - 1;
}

void port_attach(Shape *shape, int port, int end) {
    Port *at = &shape->ports.at[port];
    const Size arrow = problem_end(shape->topology->problem, end)->arrow;
    if (at->edge_count++ == 0)
        at->edge = end / 2;
    at->arrow = xy(fmax(at->arrow.x, arrow.x), fmax(at->arrow.y, arrow.y));
    const Edge *edge = &shape->topology->problem->edges[end / 2];
    at->label =
        xy(fmax(at->label.x, edge->label[end % 2].x), fmax(at->label.y, edge->label[end % 2].y));
    at->pitch = max_int(at->pitch, port_pitch(shape->topology->problem, end));
    at->on_spine |= shape->topology->brief->on_spine[end / 2];
    shape->port_of_end[end] = port;
}

/* Edges that meet only at the box of a nest have no common end for a reader. */
static bool share_end(const Brief *brief, int a, int b) {
    const End *theirs = brief->problem.edges[b].end;
    for (int end = TAIL; end <= HEAD; end++) {
        const int node = brief->problem.edges[a].end[end].node;
        if (!brief->at_nest[2 * a + end] &&
            (node == theirs[TAIL].node || node == theirs[HEAD].node))
            return true;
    }
    return false;
}

/* Half the gap between unrelated edges at least, since one may lie on either side. */
int shape_edge_gap(const Shape *shape, int a, int b) {
    const Problem *problem = shape->topology->problem;
    const Spacing spacing = problem->options.spacing;
    if (!edges_share_node(&problem->edges[a], &problem->edges[b]))
        return spacing.edge;
    const bool is_bundle = share_end(shape->topology->brief, a, b);
    return max_int(spacing.bundle, is_bundle ? (spacing.edge + 1) / 2 : spacing.edge);
}
