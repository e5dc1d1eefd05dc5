#include "layered/rank/self_loops.h"

#include "model/side_rules.h"

/* How far from the middle of a round side a loop may end, as a share of the node's height. */
static const double ROUND_REACH = 0.36;

/* What a node's left or right side holds so far. */
typedef struct {
    int loops;
    bool closed; /* by a label beyond the side loops */
    bool ported; /* other edges may leave here */
    bool wanted; /* by a flat edge, to run straight across */
} LateralSide;

static bool fits(const Problem *problem, const Edge *loop, Side side, const LateralSide *state) {
    if (state->closed || !end_allows(&loop->end[TAIL], side) || !end_allows(&loop->end[HEAD], side))
        return false;
    if (loop->end[TAIL].sides && loop->end[HEAD].sides)
        return !state->ported || !edge_has_labels(loop);
    const Node *node = &problem->nodes[loop->end[TAIL].node];
    const double reach = node->outline == OUTLINE_BOX
                             ? port_reach(problem, loop->end[TAIL].node, side)
                             : node->size.y * ROUND_REACH;
    return !state->ported && (state->loops == 0 || LOOP_STEP * (state->loops + 1) <= reach);
}

int *loops_choose_sides(Arena *arena, const Problem *problem, const bool *rightward) {
    static const Side SIDES[] = {SIDE_RIGHT, SIDE_LEFT};
    LateralSide *sides = NEW(arena, LateralSide, 2 * problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        for (int s = 0; s < 2 && !edge_is_loop(&problem->edges[end / 2]); s++)
            if (problem_end(problem, end)->sides & side_bit(SIDES[s]))
                sides[2 * problem_end(problem, end)->node + s].ported = true;
    for (int end = 0; end < 2 * problem->edge_count; end++)
        sides[2 * problem_end(problem, end)->node + end % 2].wanted |=
            rightward[end / 2] && !problem->edges[end / 2].invisible;
    for (int v = 0; v < problem->node_count; v++)
        sides[2 * v + 1].closed = !size_is_empty(problem->nodes[v].xlabel);

    int *side = ints_filled(arena, problem->edge_count, NONE);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const bool simple = size_is_empty(edge->label[LABEL_TAIL]) &&
                            size_is_empty(edge->label[LABEL_HEAD]) &&
                            size_is_empty(edge->label[LABEL_EXTRA]);
        if (!edge_is_loop(edge) || edge->invisible || !simple)
            continue;
        LateralSide *both = &sides[2 * edge->end[TAIL].node];
        for (int i = 0; i < 2 && side[e] == NONE; i++) {
            const int s = both[0].wanted && !both[1].wanted ? 1 - i : i;
            LateralSide *state = &both[s];
            if (fits(problem, edge, SIDES[s], state)) {
                side[e] = (int)SIDES[s];
                state->loops++;
                state->closed = edge_has_labels(edge);
            }
        }
    }
    return side;
}
