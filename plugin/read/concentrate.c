/* Under `concentrate`, chooses for each edge the end at which it runs together with others. An edge
 * that did so at both ends would lead the eye from one trunk into the other. */
#include "read/input.h"

/* Whether `concentrate` alone has asked for the trunk of an end. */
static bool is_concentrated(const Edge *edges, int end) {
    const Edge *edge = &edges[end / 2];
    return edge->end[end % 2].trunk == edge->end[end % 2].look && !edge->flows && !edge->invisible;
}

/* By end: the number of ends in its trunk, or 0 if that is none of our concern. */
static const int *count_members(Arena *arena, const Edge *edges, int count) {
    int64_t *key = NEW(arena, int64_t, 2 * count);
    IntList ends = {0};
    for (int end = 0; end < 2 * count; end++) {
        const End *own = &edges[end / 2].end[end % 2];
        key[end] = key_pair(2 * own->node + end % 2, own->trunk);
        if (is_concentrated(edges, end))
            PUSH(arena, ends, end);
    }
    sort_by_key(arena, ends.at, ends.count, key);
    int *members = NEW(arena, int, 2 * count);
    for (int first = 0, next = 0; first < ends.count; first = next) {
        while (next < ends.count && key[ends.at[next]] == key[ends.at[first]])
            next++;
        for (int i = first; i < next; i++)
            members[ends.at[i]] = next - first;
    }
    return members;
}

void read_concentrate(Input *input, Edge *edges) {
    if (!attribute_flag(&input->attributes, input->graph, ATTRIBUTE_CONCENTRATE, false))
        return;
    const int count = input->problem.edge_count;
    const int *wanted = count_members(input->arena, edges, count);
    for (int e = 0; e < count; e++) {
        const int smaller = wanted[2 * e + TAIL] > wanted[2 * e + HEAD] ? HEAD : TAIL;
        if (wanted[2 * e + smaller] > 0)
            edges[e].end[smaller].trunk = 0;
    }
    const int *left = count_members(input->arena, edges, count);
    for (int end = 0; end < 2 * count; end++)
        if (left[end] == 1)
            edges[end / 2].end[end % 2].trunk = 0;
}
