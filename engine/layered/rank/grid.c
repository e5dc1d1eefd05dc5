#include "layered/rank/grid.h"

#include "layered/rank/sequence.h"
#include "prepare/sketch.h"

#include <assert.h>

enum {
    LOOK_BACK = 2,    /* how many ranks before the last one may still be filled up */
    UNPLACED = -2,    /* a rank so high up that it holds no neighbour back */
    X_BIAS = 1 << 28, /* sorts a vertical after the node in its column, whatever its x */
};

/* Drops each rank set that cannot be one row of the grid. A member in another cluster counts as a
 * full row, which makes its set too large. */
static void loosen_rank_sets(Arena *arena, Grid *grid) {
    Problem *problem = &grid->brief.problem;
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
    int room;        /* for so many nodes in a rank */
    int floor, last; /* the first rank that is still open, and the last one in use */
} GridFiller;

/* Puts some nodes side by side in the first rank below their neighbours that has room. */
static void place_in_rank(GridFiller *filler, const int *nodes, int count) {
    Grid *grid = filler->grid;
    const int step = grid->columns == 1 ? 2 : 1;
    const int room = max_int(count, filler->room);
    int rank = max_int(filler->floor, filler->last - LOOK_BACK * step);
    for (int i = 0; i < count; i++)
        FOR_BUCKET (end, filler->ends, nodes[i])
            rank =
                max_int(rank, grid->rank[problem_end(&grid->brief.problem, end ^ 1)->node] + step);
    assert(room <= grid->columns);
    while (filler->taken[rank] + count > room)
        rank += step;
    for (int i = 0; i < count; i++) {
        grid->rank[nodes[i]] = rank;
        grid->column[nodes[i]] = filler->taken[rank]++;
    }
    filler->last = max_int(filler->last, rank);
}

static void measure_edges(Arena *arena, Grid *grid, int rank_count) {
    const Problem *problem = &grid->brief.problem;
    int *change = NEW(arena, int, rank_count); /* in the number of edges, below each rank */
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const Range ranks =
            range_between(grid->rank[edge->end[TAIL].node], grid->rank[edge->end[HEAD].node]);
        change[ranks.low]++;
        change[ranks.high]--;
    }
    for (int rank = 0, cut = 0; rank < rank_count; rank++) {
        cut += change[rank];
        grid->length += cut;
        grid->cut = max_int(grid->cut, cut);
    }
}

Grid *grid_deal(Arena *arena, const Brief *brief, const int *rank, int columns, int filled) {
    const Problem *problem = &brief->problem;
    const int n = problem->node_count;
    Grid *grid = NEW(arena, Grid, 1);
    *grid = (Grid){*brief, false, columns, ints_filled(arena, n, UNPLACED),
                   .column = NEW(arena, int, n)};
    loosen_rank_sets(arena, grid);
    const Node *nodes = grid->brief.problem.nodes;
    const int *sequence = sequence_find(arena, &grid->brief.problem, rank);
    GridFiller filler = {grid, problem_ends_by_node(arena, problem),
                         .taken = NEW(arena, int, 3 * n + 2), .room = filled};
    for (int i = 0, count = 1; i < n; i += count, count = 1) {
        const Node *node = &nodes[sequence[i]];
        while (node->rank_set != NONE && i + count < n &&
               nodes[sequence[i + count]].rank_set == node->rank_set)
            count++;
        if (i > 0 && node->cluster != nodes[sequence[i - 1]].cluster)
            filler.floor = filler.last + 1;
        place_in_rank(&filler, sequence + i, count);
    }
    for (int v = 0; v < n; v++)
        grid->column[v] += (columns - filler.taken[grid->rank[v]]) / 2;
    measure_edges(arena, grid, filler.last + 1);
    return grid;
}

/* The x of the longest vertical stretch of a route. */
static int vertical_x(Path route) {
    int longest = 1;
    for (int i = 2; i < route.count; i++)
        if (fabs(route.at[i].y - route.at[i - 1].y) >
            fabs(route.at[longest].y - route.at[longest - 1].y))
            longest = i;
    return (int)route.at[longest].x;
}

static void find_verticals(Arena *arena, Grid *grid, IntList column_x) {
    const Problem *problem = &grid->brief.problem;
    grid->vertical = NEW(arena, int64_t, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const bool known =
            problem->options.tidy_sketch && edge->route.count > 1 && sketch_holds(problem, edge);
        int low = 0, high = column_x.count;
        while (known && low < high) {
            const int middle = (low + high) / 2;
            if (column_x.at[middle] <= vertical_x(edge->route))
                low = middle + 1;
            else
                high = middle;
        }
        grid->vertical[e] = known ? key_pair(low - 1, X_BIAS + vertical_x(edge->route)) : INT64_MIN;
    }
}

Grid *grid_from_sketch(Arena *arena, const Brief *brief, const int *rank) {
    const Problem *problem = &brief->problem;
    const int n = problem->node_count;
    Grid *grid = NEW(arena, Grid, 1);
    *grid = (Grid){*brief, .rank = CLONE(arena, int, rank, n), .column = NEW(arena, int, n)};
    const Point *places = sketch_complete(arena, problem);
    int64_t *key = NEW(arena, int64_t, n);
    for (int v = 0; v < n; v++)
        key[v] = key_pair(2 * (int)places[v].x + !problem->nodes[v].placed, rank[v]);
    const int *order = order_by_key(arena, n, key);
    IntList column_x = {0};
    for (int i = 0; i < n; i++) {
        const int v = order[i], above = order[max_int(0, i - 1)];
        if (i == 0 || problem->nodes[v].placed != problem->nodes[above].placed ||
            places[v].x != places[above].x || rank[v] == rank[above])
            PUSH(arena, column_x, (int)places[v].x);
        grid->column[v] = column_x.count - 1;
    }
    grid->columns = column_x.count;
    find_verticals(arena, grid, column_x);
    return grid;
}
