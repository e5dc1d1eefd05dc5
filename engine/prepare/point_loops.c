#include "prepare/point_loops.h"

#include "model/clearances.h"

const Problem *point_loops_open(Arena *arena, const Problem *problem) {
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
