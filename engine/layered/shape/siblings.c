#include "layered/shape/siblings.h"

#include "layered/shape/weights.h"

/* The neighbours on one side of a node. */
typedef struct {
    int first, last; /* the outermost two */
    int count;
    bool level;     /* all stand in one row */
    bool exclusive; /* none has a second neighbour on the side that faces the node */
    int64_t pull;   /* of each edge, or 0 if they differ */
} Siblings;

/* Two for each node: what lies above it, then what lies below. */
static Siblings *find_sibling_sets(Arena *arena, const Topology *topology, const int *x) {
    const Problem *problem = topology->problem;
    const int *row = topology->node_row;
    Siblings *sibling_sets = NEW(arena, Siblings, 2 * problem->node_count);
    for (int pass = 0; pass < 2; pass++) {
        for (int end = 0; end < 2 * problem->edge_count; end++) {
            const int node = problem_end(problem, end)->node;
            const int other = problem_end(problem, end ^ 1)->node;
            if (link_at_end(topology, end) == NONE || row[node] == row[other])
                continue;
            Siblings *siblings = &sibling_sets[2 * node + (row[other] > row[node])];
            if (pass == 1) {
                siblings->exclusive &=
                    sibling_sets[2 * other + (row[node] > row[other])].count == 1;
                continue;
            }
            if (siblings->count++ == 0)
                *siblings = (Siblings){other, other, 1, true, true, edge_weight(problem, end / 2)};
            siblings->level &=
                row[other] == row[siblings->first] && !problem->edges[end / 2].straight;
            siblings->pull = siblings->pull == edge_weight(problem, end / 2) ? siblings->pull : 0;
            siblings->first = x[other] < x[siblings->first] ? other : siblings->first;
            siblings->last = x[other] > x[siblings->last] ? other : siblings->last;
        }
    }
    return sibling_sets;
}

/* In a drawing without crossings, a narrow node is worth a column of its own to stand centred. */
Balances siblings_balance(Arena *arena, const Topology *topology, const int *span, const int *x) {
    enum { WIDEST_CENTRED = 126 };
    const Problem *problem = topology->problem;
    const Siblings *sibling_sets = find_sibling_sets(arena, topology, x);
    bool regular = topology->is_plain;
    for (int b = 0; b < 2 * problem->node_count; b++)
        regular &= sibling_sets[b].count == 0 || sibling_sets[b].level;
    Balances balances = {0};
    for (int b = 0; b < 2 * problem->node_count; b++) {
        const Siblings *siblings = &sibling_sets[b];
        if (siblings->first != siblings->last && siblings->level && siblings->pull > 0 &&
            (regular || siblings->exclusive) && span[siblings->first] == span[b / 2] &&
            span[b / 2] == span[siblings->last])
            PUSH(arena, balances,
                 (Balance){siblings->first, b / 2, siblings->last,
                           topology->is_plain && problem->nodes[b / 2].size.x <= WIDEST_CENTRED});
    }
    return balances;
}
