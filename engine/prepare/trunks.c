#include "prepare/trunks.h"

static bool share_trunk(const End *a, const End *b) {
    if (a->sides || b->sides)
        return ends_name_same_port(a, b) && a->look == b->look;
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

/* Whether the ends of one kind at a node have no routes, and could share a trunk that hides
 * nothing. `degree` is by 2 * node + EndIndex. */
static bool is_loose_pure_fan(const Problem *problem, Buckets ends, const int *degree, int fan) {
    const End *first = NULL;
    FOR_BUCKET (end, ends, fan / 2) {
        const End *own = problem_end(problem, end), *far = problem_end(problem, end ^ 1);
        if (end % 2 != fan % 2)
            continue;
        first = first ? first : own;
        const Edge *edge = &problem->edges[end / 2];
        if (edge->route.count > 0 || edge->invisible || edge_is_loop(edge) || own->sides ||
            own->trunk || far->trunk || own->frame != ROOT_CLUSTER || own->look != first->look ||
            edge_has_labels(edge) || degree[2 * far->node + 1 - end % 2] > 1)
            return false;
    }
    return degree[fan] > 1;
}

void trunks_add_to_loose_fans(Arena *arena, Problem *sketched) {
    if (sketched->options.priority != PRIORITY_CLARITY)
        return;
    const Buckets ends = problem_ends_by_node(arena, sketched);
    Edge *edges = CLONE(arena, Edge, sketched->edges, sketched->edge_count);
    const int *degree = problem_degrees(arena, sketched);
    for (int fan = 0; fan < 2 * sketched->node_count; fan++) {
        if (sketched->nodes[fan / 2].placed || !is_loose_pure_fan(sketched, ends, degree, fan))
            continue;
        FOR_BUCKET (end, ends, fan / 2)
            if (end % 2 == fan % 2)
                edges[end / 2].end[end % 2].trunk = 1 + fan;
    }
    sketched->edges = edges;
}
