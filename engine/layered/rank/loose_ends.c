#include "layered/rank/loose_ends.h"

/* The middle one, in the order of the input, of a cluster's members on its first or last rank. */
static int outermost_member(Arena *arena, const Problem *problem, const int *rank, int cluster,
                            Side side) {
    IntList members = {0};
    for (int v = 0; v < problem->node_count; v++) {
        if (!cluster_holds(problem, cluster, problem->nodes[v].cluster))
            continue;
        const int beyond =
            members.count > 0 ? side_sign(side) * (rank[v] - rank[LAST(members)]) : 0;
        members.count = beyond > 0 ? 0 : members.count;
        if (beyond >= 0)
            PUSH(arena, members, v);
    }
    return members.at[(members.count - 1) / 2];
}

const Problem *loose_ends_settle(Arena *arena, const Problem *problem, const int *rank) {
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    int *member = ints_filled(arena, 2 * problem->cluster_count, NONE); /* first rank, then last */
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        End *own = &edges[end / 2].end[end % 2];
        const int drop = rank[problem_end(problem, end ^ 1)->node] - rank[own->node];
        if (!own->is_loose || drop == 0)
            continue;
        int *chosen = &member[2 * own->frame + (drop > 0)];
        if (*chosen == NONE)
            *chosen = outermost_member(arena, problem, rank, own->frame, side_facing(Y, drop > 0));
        if (drop * (rank[problem_end(problem, end ^ 1)->node] - rank[*chosen]) > 0)
            own->node = *chosen;
    }
    Problem *settled = CLONE(arena, Problem, problem, 1);
    settled->edges = edges;
    return settled;
}
