#include "prepare/grid.h"

#include "prepare/sequence.h"

#include <stdlib.h>

enum { LOOK_BACK = 2 }; /* how many ranks before the last one may still be filled up */

static void loosen_rank_sets(Arena *arena, Grid *grid) {
    Problem *problem = &grid->problem;
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    RankSet *sets = CLONE(arena, RankSet, problem->rank_sets, problem->rank_set_count);
    int *load = NEW(arena, int, problem->rank_set_count);
    for (const Node *node = nodes; node < nodes + problem->node_count; node++) {
        if (node->rank_set == NONE)
            continue;
        RankSet *set = &sets[node->rank_set];
        grid->drops_ranks |= set->kind != RANK_SAME;
        set->kind = RANK_SAME;
        set->cluster = load[node->rank_set] == 0 ? node->cluster : set->cluster;
        load[node->rank_set] += set->cluster == node->cluster ? 1 : grid->columns;
    }
    for (Node *node = nodes; node < nodes + problem->node_count; node++) {
        if (node->rank_set != NONE && load[node->rank_set] > grid->columns) {
            node->rank_set = NONE;
            grid->drops_ranks = true;
        }
    }
    problem->nodes = nodes;
    problem->rank_sets = sets;
}

typedef struct {
    Grid *grid;
    Buckets ends;    /* by node */
    int *taken;      /* by rank */
    int floor, last; /* the first rank that is still open, and the last one in use */
} Dealer;

/* Puts some nodes side by side in the first rank below their neighbours that has room. */
static void deal(Dealer *dealer, const int *nodes, int count) {
    Grid *grid = dealer->grid;
    const int step = grid->columns == 1 ? 2 : 1, room = max_int(count, (3 * grid->columns + 2) / 5);
    int rank = max_int(dealer->floor, dealer->last - LOOK_BACK * step);
    for (int i = 0; i < count; i++)
        FOR_BUCKET (end, dealer->ends, nodes[i])
            rank = max_int(rank, grid->rank[problem_end(&grid->problem, end ^ 1)->node] + step);
    while (dealer->taken[rank] + count > room)
        rank += step;
    for (int i = 0; i < count; i++) {
        grid->rank[nodes[i]] = rank;
        grid->column[nodes[i]] = dealer->taken[rank]++;
    }
    dealer->last = max_int(dealer->last, rank);
}

Grid *grid_deal(Arena *arena, const Problem *problem, const int *rank, int columns) {
    const int n = problem->node_count;
    Grid *grid = NEW(arena, Grid, 1);
    *grid =
        (Grid){*problem, false, columns, ints_filled(arena, n, -2), .column = NEW(arena, int, n)};
    loosen_rank_sets(arena, grid);
    const Node *nodes = grid->problem.nodes;
    const int *sequence = sequence_find(arena, &grid->problem, rank);
    Dealer dealer = {grid, problem_ends_by_node(arena, problem),
                     .taken = NEW(arena, int, 3 * n + 2)};
    for (int i = 0, count = 1; i < n; i += count, count = 1) {
        const Node *node = &nodes[sequence[i]];
        while (node->rank_set != NONE && i + count < n &&
               nodes[sequence[i + count]].rank_set == node->rank_set)
            count++;
        if (i > 0 && node->cluster != nodes[sequence[i - 1]].cluster)
            dealer.floor = dealer.last + 1;
        deal(&dealer, sequence + i, count);
    }
    for (int v = 0; v < n; v++)
        grid->column[v] += (columns - dealer.taken[grid->rank[v]]) / 2;
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++)
        grid->length += abs(grid->rank[edge->end[TAIL].node] - grid->rank[edge->end[HEAD].node]);
    return grid;
}
