#include "shape/broods.h"

#include "shape/pulls.h"

/* The neighbours on one side of a node. */
typedef struct {
    int first, last; /* the outermost two */
    int count;
    bool level;     /* all stand in one row */
    bool exclusive; /* none has a second neighbour on the side that faces the node */
    int64_t pull;   /* of each edge, or 0 if they differ */
} Brood;

/* Two for each node: what lies above it, then what lies below. */
static Brood *find_broods(Arena *arena, const Topology *topology, const int *x) {
    const Problem *problem = topology->problem;
    const int *row = topology->node_row;
    Brood *broods = NEW(arena, Brood, 2 * problem->node_count);
    for (int pass = 0; pass < 2; pass++) {
        for (int end = 0; end < 2 * problem->edge_count; end++) {
            const int node = problem_end(problem, end)->node;
            const int other = problem_end(problem, end ^ 1)->node;
            if (link_at_end(topology, end) == NONE || row[node] == row[other])
                continue;
            Brood *brood = &broods[2 * node + (row[other] > row[node])];
            if (pass == 1) {
                brood->exclusive &= broods[2 * other + (row[node] > row[other])].count == 1;
                continue;
            }
            if (brood->count++ == 0)
                *brood = (Brood){other, other, 1, true, true, edge_pull(problem, end / 2)};
            brood->level &= row[other] == row[brood->first] && !problem->edges[end / 2].straight;
            brood->pull = brood->pull == edge_pull(problem, end / 2) ? brood->pull : 0;
            brood->first = x[other] < x[brood->first] ? other : brood->first;
            brood->last = x[other] > x[brood->last] ? other : brood->last;
        }
    }
    return broods;
}

/* In a drawing without crossings, a narrow node is worth a column of its own to stand centred. */
Balances broods_balance(Arena *arena, const Topology *topology, const int *span, const int *x) {
    enum { WIDEST_CENTRED = 126 };
    const Problem *problem = topology->problem;
    const Brood *broods = find_broods(arena, topology, x);
    bool regular = topology->is_plain;
    for (int b = 0; b < 2 * problem->node_count; b++)
        regular &= broods[b].count == 0 || broods[b].level;
    Balances balances = {0};
    for (int b = 0; b < 2 * problem->node_count; b++) {
        const Brood *brood = &broods[b];
        if (brood->first != brood->last && brood->level && brood->pull > 0 &&
            (regular || brood->exclusive) && span[brood->first] == span[b / 2] &&
            span[b / 2] == span[brood->last])
            PUSH(arena, balances,
                 (Balance){brood->first, b / 2, brood->last,
                           topology->is_plain && problem->nodes[b / 2].size.x <= WIDEST_CENTRED});
    }
    return balances;
}
