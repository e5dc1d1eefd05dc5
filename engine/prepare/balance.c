#include "prepare/balance.h"

/* For each node, whether an edge that ranks has this end at it. */
static const bool *find_held(Arena *arena, const Problem *problem, EndIndex end) {
    bool *held = NEW(arena, bool, problem->node_count);
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++)
        held[edge->end[end].node] |= edge->constraint && !edge_is_loop(edge);
    return held;
}

const Problem *balance_add_rank_sets(Arena *arena, const Problem *problem) {
    const bool upward = problem->options.balance == BALANCE_FIRST_RANK;
    const RankKind shared = upward ? RANK_MIN : RANK_MAX, alone = upward ? RANK_SOURCE : RANK_SINK;
    const Spacing spacing = problem->options.spacing;
    const bool *held = find_held(arena, problem, upward ? HEAD : TAIL);
    Problem *balanced = CLONE(arena, Problem, problem, 1);
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    RankSet *sets = NEW(arena, RankSet, problem->rank_set_count + problem->cluster_count);
    for (int s = 0; s < problem->rank_set_count; s++)
        sets[s] = problem->rank_sets[s];

    int *extreme = ints_filled(arena, problem->cluster_count, NONE); /* each cluster's set */
    for (int v = 0; v < problem->node_count; v++) {
        const int s = nodes[v].rank_set;
        if (s != NONE && (sets[s].kind == shared || sets[s].kind == alone))
            extreme[sets[s].cluster] = s;
    }
    for (int v = 0; v < problem->node_count; v++) {
        int *set = &extreme[nodes[v].cluster];
        if (held[v] || nodes[v].rank_set != NONE)
            continue;
        /* A row that a set has to itself takes no others, so they share one of their own. */
        if (*set == NONE || sets[*set].kind == alone) {
            sets[balanced->rank_set_count] = (RankSet){
                *set == NONE ? shared : RANK_SAME, nodes[v].cluster, spacing.node, spacing.most};
            *set = balanced->rank_set_count++;
        }
        nodes[v].rank_set = *set;
    }
    balanced->nodes = nodes;
    balanced->rank_sets = sets;
    return balanced;
}
