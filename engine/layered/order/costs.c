#include "layered/order/costs.h"

#include "model/quality.h"

#include <stdlib.h>

int cost_of_row(const Dag *dag, const Arc *arc) {
    return max_int(dag->rank_cost * min_int(arc->weight, ORDER_HEAVIEST_EDGE),
                   dag->rank_cost / ORDER_WEIGHTLESS_DIVISOR) /
           dag->pitch;
}

/* With very many clusters the cost is lowered, so that its sum over all walls cannot overflow. */
int cost_of_trespass(const Dag *dag) {
    return min_int(ORDER_TRESPASS, 2 * COST_IMPOSSIBLE / dag->problem->cluster_count);
}

static int count_ends_held(const Dag *dag, const Arc *arc, int cluster) {
    return cluster_holds(dag->problem, cluster, arc->home[TAIL]) +
           cluster_holds(dag->problem, cluster, arc->home[HEAD]);
}

bool dummy_trespasses(const Dag *dag, const Arc *arc, int cluster) {
    for (int end = TAIL; end <= HEAD; end++)
        if (arc->avoided[end] != ROOT_CLUSTER &&
            cluster_holds(dag->problem, arc->avoided[end], cluster))
            return true;
    return !arc->invisible && count_ends_held(dag, arc, cluster) == 0;
}

int cost_of_lingering(const Dag *dag, const Arc *arc, int cluster) {
    return count_ends_held(dag, arc, cluster) == 1 ? ORDER_LINGERING / dag->pitch : 0;
}

/* A node has two neighbours in its ring, so it pays half for each. */
int cost_of_straying(const ProperGraph *graph, int vertex, int row) {
    int cost = 0;
    for (int i = 0; i < 2; i++) {
        const int peer = graph->dag->vertices.at[vertex].peer[i];
        if (peer != NONE && graph->row[peer] != row)
            cost += graph->dag->vertices.at[vertex].stray_cost / 2;
    }
    return cost;
}

/* A visible arc may cross only the frames that lie between its ends. */
static bool wall_bars(const Dag *dag, const Arc *arc, int cluster) {
    return !arc->invisible && count_ends_held(dag, arc, cluster) != 1;
}

int cost_of_wall(const Dag *dag, const Arc *arc, int cluster) {
    return wall_bars(dag, arc, cluster) ? cost_of_trespass(dag) : ORDER_WALL;
}

/* The cost of the segments at one cell that cross because their ports are in the other order. A
 * segment without a port crosses none of the others. */
static int64_t port_crossings(const ProperGraph *graph, const Channel *channel, Level level,
                              Buckets at, int index) {
    enum { MOST_COMPARED = 64 }; /* bounds the quadratic work at a hub */
    const int *segments = bucket_items(at, index);
    const int count = min_int(bucket_size(at, index), MOST_COMPARED);
    const int *far = channel->end[level_other(level)];
    int64_t sum = 0;
    for (int i = 0; i < count && count > 1; i++) {
        const Range port = graph->dag->arcs.at[cell_id(channel->owner[segments[i]])].port[level];
        for (int j = 0; j < count; j++) {
            const Range other =
                graph->dag->arcs.at[cell_id(channel->owner[segments[j]])].port[level];
            sum +=
                port.high < other.low && far[segments[i]] > far[segments[j]] ? ORDER_CROSSING : 0;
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
    return sum / ORDER_CROSSING + at_ports;
}

static void note_trespass(Arena *arena, const Dag *dag, const Arc *arc, Score *score) {
    if (!score->trespassing)
        score->trespassing = NEW(arena, bool, dag->problem->edge_count);
    score->flaws += score->trespassing[arc->edge] ? 0 : ORDER_TRESPASS_LEFT_OVER;
    score->trespassing[arc->edge] = true;
}

static void score_clusters(Arena *arena, const ProperGraph *graph, int row, Score *score) {
    const Dag *dag = graph->dag;
    const IntList cells = graph->ordering.rows[row];
    for (int i = 0, cluster = ROOT_CLUSTER; i < cells.count; i++) {
        cluster = cluster_after(dag->problem, cluster, cells.at[i]);
        if (cell_is_dummy(cells.at[i]) &&
            dummy_trespasses(dag, &dag->arcs.at[cell_id(cells.at[i])], cluster))
            note_trespass(arena, dag, &dag->arcs.at[cell_id(cells.at[i])], score);
        if (cell_is_dummy(cells.at[i]))
            score->flaws += cost_of_lingering(dag, &dag->arcs.at[cell_id(cells.at[i])], cluster);
        score->flaws += cell_kind(cells.at[i]) == CELL_JOG ? ORDER_JOG_LEFT_OVER : 0;
    }
    const Channel *channel = &graph->channels[row];
    const int *upper = channel->end[UPPER], *lower = channel->end[LOWER];
    for (int wall = 0; wall < channel->count; wall++) {
        for (int s = 0; cell_is_wall(channel->owner[wall]) && s < channel->count; s++) {
            if (!cell_is_dummy(channel->owner[s]) ||
                (upper[s] < upper[wall]) == (lower[s] < lower[wall]))
                continue;
            score->flaws += ORDER_WALL;
            const Arc *arc = &dag->arcs.at[cell_id(channel->owner[s])];
            if (wall_bars(dag, arc, cell_id(channel->owner[wall])))
                note_trespass(arena, dag, arc, score);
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
        score.flaws += (abs(apart) - 1) * ORDER_PAIR_APART;
        score.swapped_pairs += pair.ordered && apart < 0;
    }
    score.flaws += (int64_t)score.swapped_pairs * ORDER_PAIR_SWAPPED;
    for (int v = 0; v < dag->problem->node_count; v++)
        score.flaws += cost_of_straying(graph, v, graph->row[v]) / 2;
    score.flaws += score.crossings;
    score.total = score.flaws;
    for (int a = 0; a < dag->arcs.count; a++) {
        const Arc *arc = &dag->arcs.at[a];
        if (graph->row[arc->end[UPPER]] != NONE && graph->row[arc->end[LOWER]] != NONE)
            score.total += (int64_t)cost_of_row(dag, arc) *
                           (graph->row[arc->end[LOWER]] - graph->row[arc->end[UPPER]]);
    }
    return score;
}
