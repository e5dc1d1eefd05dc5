#include "prepare/points.h"

#include "base/digraph.h"
#include "model/clearances.h"

const Problem *points_open_loops(Arena *arena, const Problem *problem) {
    if (problem->options.mode >= MODE_FREE) /* its router finds two sides by itself */
        return problem;
    Edge *edges = NULL;
    int *loop_count = NEW(arena, int, problem->node_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        if (!edge_is_loop(&problem->edges[e]) || edge_loops_on_frame(&problem->edges[e]) ||
            problem->nodes[ends[TAIL].node].size.y >= NARROWEST_SIDE || ends[TAIL].sides ||
            ends[HEAD].sides)
            continue;
        edges = edges ? edges : CLONE(arena, Edge, problem->edges, problem->edge_count);
        edges[e].end[TAIL].sides =
            side_bit(loop_count[ends[TAIL].node]++ % 2 ? SIDE_LEFT : SIDE_RIGHT);
        edges[e].end[HEAD].sides = side_bit(SIDE_TOP);
    }
    Problem *opened = CLONE(arena, Problem, problem, 1);
    opened->edges = edges ? edges : problem->edges;
    return opened;
}

const Problem *points_widen_hubs(Arena *arena, const Problem *problem) {
    if (problem->options.mode == MODE_ROUTE)
        return problem;
    int *from = NEW(arena, int, problem->edge_count), *to = NEW(arena, int, problem->edge_count);
    int *arrow_count = NEW(arena, int, problem->node_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        from[e] = ends[TAIL].node;
        to[e] = ends[HEAD].node;
        const bool has_arrow = ends[TAIL].arrow.y > 0 || ends[HEAD].arrow.y > 0;
        for (int which = TAIL; which <= HEAD; which++)
            arrow_count[ends[which].node] += has_arrow && ends[which].frame == ROOT_CLUSTER;
    }
    const Digraph graph = digraph_make(arena, problem->node_count, problem->edge_count, from, to);
    const int *component = digraph_strong_components(arena, &graph);
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    for (int e = 0; e < problem->edge_count; e++) {
        Node *node = &nodes[from[e]];
        if (node->invisible && arrow_count[from[e]] > SIDE_COUNT && from[e] != to[e] &&
            component[from[e]] == component[to[e]] &&
            greater(node->size.x, node->size.y) < NARROWEST_SIDE)
            node->size = xy(NARROWEST_SIDE, NARROWEST_SIDE);
    }
    Problem *widened = CLONE(arena, Problem, problem, 1);
    widened->nodes = nodes;
    return widened;
}
