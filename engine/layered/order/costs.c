#include "layered/order/costs.h"

#include <stdlib.h>

int cost_of_row(const Dag *dag, const Arc *arc) {
    return max_int(COST_RANK * min_int(arc->weight, 16), COST_RANK / 4) / dag->pitch;
}

/* As high as it can be without the sum over all walls overflowing. */
int cost_of_trespass(const Dag *dag) {
    return min_int(1024 * CROSSING, 2 * COST_IMPOSSIBLE / dag->problem->cluster_count);
}

bool arc_trespasses(const Dag *dag, const Arc *arc, int cluster) {
    const Edge *edge = &dag->problem->edges[arc->edge];
    return !edge->invisible && cluster_ends_held(dag->problem, cluster, edge) == 0;
}

int cost_of_wall(const Dag *dag, const Arc *arc, int cluster) {
    if (arc_trespasses(dag, arc, cluster))
        return cost_of_trespass(dag);
    const bool inner =
        cluster_ends_held(dag->problem, cluster, &dag->problem->edges[arc->edge]) == 2;
    return inner ? 4 * CROSSING : CROSSING / 4;
}

/* Sorts the segments of one cell by their ports. Those that are free cross none of the others. */
static int64_t port_crossings(const ProperGraph *graph, const Channel *channel, Level level,
                              Buckets at, int index) {
    enum { MOST_COMPARED = 64 };
    const int *segments = bucket_items(at, index);
    const int count = min_int(bucket_size(at, index), MOST_COMPARED);
    const int *far = channel->end[level_other(level)];
    int64_t sum = 0;
    for (int i = 0; i < count && count > 1; i++) {
        const Range port = graph->dag->arcs.at[cell_id(channel->owner[segments[i]])].port[level];
        for (int j = 0; j < count; j++) {
            const Range other =
                graph->dag->arcs.at[cell_id(channel->owner[segments[j]])].port[level];
            sum += port.high < other.low && far[segments[i]] > far[segments[j]] ? CROSSING : 0;
        }
    }
    return sum;
}

/* Counts inversions with a Fenwick tree, as Barth, Jünger and Mutzel do. */
static int64_t channel_crossings(Arena *arena, const ProperGraph *graph, int row) {
    const Channel *channel = &graph->channels[row];
    const int uppers = graph->ordering.rows[row].count;
    const int lowers = graph->ordering.rows[row + 1].count;
    const Buckets from = buckets_by_key(arena, uppers, channel->end[UPPER], channel->count);
    const Buckets to = buckets_by_key(arena, lowers, channel->end[LOWER], channel->count);
    int64_t *right_of = NEW(arena, int64_t, lowers + 1), sum = 0, at_ports = 0;
    for (int index = 0; index < uppers; index++) {
        FOR_BUCKET (s, from, index)
            for (int i = channel->end[LOWER][s] + 1; i < lowers; i += i & -i)
                sum += right_of[i] * channel->cost[s];
        FOR_BUCKET (s, from, index)
            for (int i = channel->end[LOWER][s]; i > 0; i -= i & -i)
                right_of[i] += channel->cost[s];
        at_ports += port_crossings(graph, channel, UPPER, from, index);
    }
    for (int index = 0; index < lowers; index++)
        at_ports += port_crossings(graph, channel, LOWER, to, index);
    return sum / CROSSING + at_ports;
}

static void note_trespass(Arena *arena, const Dag *dag, const Arc *arc, int cluster, Score *score) {
    if (!arc_trespasses(dag, arc, cluster))
        return;
    if (!score->trespassing)
        score->trespassing = NEW(arena, bool, dag->problem->edge_count);
    score->flaws += score->trespassing[arc->edge] ? 0 : 24 * CROSSING; /* about a detour's worth */
    score->trespassing[arc->edge] = true;
}

static void score_clusters(Arena *arena, const ProperGraph *graph, int row, Score *score) {
    const Dag *dag = graph->dag;
    const IntList cells = graph->ordering.rows[row];
    for (int i = 0, cluster = ROOT_CLUSTER; i < cells.count; i++) {
        cluster = cluster_after(dag->problem, cluster, cells.at[i]);
        if (cell_is_dummy(cells.at[i]))
            note_trespass(arena, dag, &dag->arcs.at[cell_id(cells.at[i])], cluster, score);
        score->flaws += cell_kind(cells.at[i]) == CELL_JOG ? 2 * CROSSING : 0;
    }
    const Channel *channel = &graph->channels[row];
    const int *upper = channel->end[UPPER], *lower = channel->end[LOWER];
    for (int wall = 0; wall < channel->count; wall++) {
        for (int s = 0; cell_is_wall(channel->owner[wall]) && s < channel->count; s++) {
            if (!cell_is_dummy(channel->owner[s]) ||
                (upper[s] < upper[wall]) == (lower[s] < lower[wall]))
                continue;
            score->flaws += CROSSING / 4;
            note_trespass(arena, dag, &dag->arcs.at[cell_id(channel->owner[s])],
                          cell_id(channel->owner[wall]), score);
        }
    }
}

Score score_of(Arena *arena, const ProperGraph *graph) {
    const Dag *dag = graph->dag;
    Arena *scratch = arena_child(arena);
    Score score = {0};
    for (int row = 0; row < graph->ordering.row_count; row++) {
        if (graph->channels[row].count > 1)
            score.crossings += channel_crossings(scratch, graph, row);
        if (dag->problem->cluster_count > 1)
            score_clusters(arena, graph, row, &score);
    }
    arena_clear(scratch);
    for (int p = 0; p < dag->pairs.count; p++) {
        const Pair pair = dag->pairs.at[p];
        const int apart =
            proper_graph_index(graph, pair.right) - proper_graph_index(graph, pair.left);
        score.flaws +=
            (abs(apart) - 1) * COST_APART + (pair.ordered && apart < 0 ? COST_SWAPPED : 0);
    }
    score.total = score.flaws += score.crossings;
    for (int a = 0; a < dag->arcs.count; a++) {
        const Arc *arc = &dag->arcs.at[a];
        if (graph->row[arc->end[UPPER]] != NONE && graph->row[arc->end[LOWER]] != NONE)
            score.total += (int64_t)cost_of_row(dag, arc) *
                           (graph->row[arc->end[LOWER]] - graph->row[arc->end[UPPER]]);
    }
    return score;
}
