#include "prepare/trunks.h"

static bool share_trunk(const End *a, const End *b) {
    if (a->sides || b->sides)
        return a->sides == b->sides && a->look == b->look &&
               point_distance(box_centre(a->area), box_centre(b->area)) < 1;
    return a->trunk != 0 && a->trunk == b->trunk;
}

int *trunks_find(Arena *arena, const Problem *problem) {
    const Buckets ends = problem_ends_by_node(arena, problem);
    int *first = ints_counting(arena, 2 * problem->edge_count);
    int *members = NEW(arena, int, 2 * problem->edge_count);
    IntList leaders = {0};
    for (int v = 0; v < problem->node_count; v++, leaders.count = 0) {
        FOR_BUCKET (end, ends, v) {
            const End *own = problem_end(problem, end);
            if ((!own->sides && !own->trunk) || edge_is_loop(&problem->edges[end / 2]))
                continue;
            for (int i = 0; i < leaders.count && first[end] == end; i++)
                if (leaders.at[i] % 2 == end % 2 &&
                    share_trunk(own, problem_end(problem, leaders.at[i])))
                    first[end] = leaders.at[i];
            if (members[first[end]]++ == 0)
                PUSH(arena, leaders, end);
        }
    }
    int *trunk = NEW(arena, int, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const int at_tail = first[2 * e + TAIL], at_head = first[2 * e + HEAD];
        const int larger = members[at_head] >= members[at_tail] ? at_head : at_tail;
        trunk[e] = members[larger] > 1 ? larger : NONE;
    }
    return trunk;
}
