#include "layered/rank/sequence.h"

#include "base/arrangement.h"
#include "layered/rank/cluster_order.h"
#include "layered/rank/ranks.h"
#include "model/quality.h"

#include <stdlib.h>

enum {
    TRIES = 8,              /* arrangements, besides the input order */
    ROUNDS = 24,            /* of moving each item toward its neighbours */
    ARRANGEMENT_ROUNDS = 8, /* on each level of an arrangement */
    FINE = 1024,            /* keys per place, so that means keep their fractions */
};

/* The items are the nodes and then the clusters. An edge is an arc between two siblings: the
 * outermost items that hold one end but not the other. */
typedef struct {
    const Problem *problem;
    int *leader; /* by node: the first of its rank set */
    int *parent; /* by item: a cluster */
    Digraph graph;
} SequenceItems;

static int item_within(const SequenceItems *items, int node, int cluster) {
    int item = items->leader[node];
    while (items->parent[item] != cluster)
        item = items->problem->node_count + items->parent[item];
    return item;
}

static SequenceItems make_items(Arena *arena, const Problem *problem, const int *rank) {
    const int n = problem->node_count, count = n + problem->cluster_count;
    SequenceItems items = {problem, ranks_find_leaders(arena, problem),
                           .parent = NEW(arena, int, count)};
    for (int i = 0; i < count; i++)
        items.parent[i] = i < n ? problem->nodes[i].cluster : problem->clusters[i - n].parent;
    IntList from = {0}, to = {0};
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const bool upward = rank[edge->end[TAIL].node] > rank[edge->end[HEAD].node];
        const int upper = edge->end[upward ? HEAD : TAIL].node;
        const int lower = edge->end[upward ? TAIL : HEAD].node;
        const int around = cluster_around(problem, items.parent[upper], items.parent[lower]);
        if (items.leader[upper] != items.leader[lower]) {
            PUSH(arena, from, item_within(&items, upper, around));
            PUSH(arena, to, item_within(&items, lower, around));
        }
    }
    items.graph = digraph_make(arena, count, from.count, from.at, to.at);
    return items;
}

static void key_by_order(const int *order, int count, int64_t *key) {
    for (int i = 0; i < count; i++)
        key[order[i]] = (int64_t)i * FINE;
}

/* An item with one arc in and one out may stand anywhere between its neighbours for the same
 * length. The arc in the larger fan should be the long one, since that can run in a trunk. Returns
 * -1 if the item leans toward its predecessor, 1 if toward its successor, and else 0. */
static int leaning_of(const Digraph *graph, int item) {
    if (bucket_size(graph->in, item) != 1 || bucket_size(graph->out, item) != 1)
        return 0;
    return sign_int(bucket_size(graph->out, graph->from[bucket_items(graph->in, item)[0]]) -
                    bucket_size(graph->in, graph->to[bucket_items(graph->out, item)[0]]));
}

/* Moves an item toward its neighbours, but past none that it follows or precedes. */
static void approach(const Digraph *graph, int item, int64_t *key) {
    int64_t low = INT64_MIN, high = INT64_MAX, sum = key[item];
    FOR_BUCKET (arc, graph->in, item) {
        const int64_t other = key[graph->from[arc]];
        low = other < key[item] && other >= low ? other + 1 : low;
        sum += 2 * other;
    }
    FOR_BUCKET (arc, graph->out, item) {
        const int64_t other = key[graph->to[arc]];
        high = other > key[item] && other <= high ? other - 1 : high;
        sum += 2 * other;
    }
    const int64_t mean =
        sum / (1 + 2 * (bucket_size(graph->in, item) + bucket_size(graph->out, item)));
    const int leaning = leaning_of(graph, item);
    const int64_t goal = leaning < 0 && low > INT64_MIN    ? low
                         : leaning > 0 && high < INT64_MAX ? high
                                                           : mean;
    key[item] = goal < low ? low : goal > high ? high : goal;
}

/* Keys that follow `order`, but with each item after its predecessors. Returns their length. */
static int64_t follow(Arena *arena, const Digraph *graph, int *order, int64_t *key) {
    const int count = graph->vertex_count;
    const Digraph reversed = {count,       graph->arc_count, graph->to,
                              graph->from, graph->in,        graph->out};
    order = digraph_postorder(arena, &reversed, order, count).at;
    key_by_order(order, count, key);
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < count; i++)
            approach(graph, order[round % 2 ? i : count - 1 - i], key);
        sort_by_key(arena, order, count, key);
        key_by_order(order, count, key);
    }
    int64_t length = 0;
    for (int arc = 0; arc < graph->arc_count; arc++)
        length += llabs(key[graph->to[arc]] - key[graph->from[arc]]);
    return length;
}

/* Input order is the first try, and wins unless another is clearly shorter. */
static const int64_t *find_keys(Arena *arena, const SequenceItems *items) {
    const int count = items->graph.vertex_count;
    Random random = random_stream(items->problem->options.seed, 0);
    int64_t *best = NEW(arena, int64_t, count), *key = NEW(arena, int64_t, count);
    int64_t least = follow(arena, &items->graph, ints_counting(arena, count), best) *
                    SEQUENCE_REORDER_PERCENT / 100;
    Arena *scratch = arena_child(arena);
    for (int run = 0; run < TRIES; run++, arena_clear(scratch)) {
        const int *place = arrangement_find(scratch, &items->graph, &random, ARRANGEMENT_ROUNDS);
        int *order = NEW(scratch, int, count);
        for (int i = 0; i < count; i++)
            order[run % 2 ? place[i] : count - 1 - place[i]] = i;
        const int64_t length = follow(scratch, &items->graph, order, key);
        if (length < least) {
            int64_t *spare = best;
            best = key;
            key = spare;
            least = length;
        }
    }
    return best;
}

int *sequence_find(Arena *arena, const Problem *problem, const int *rank) {
    const int n = problem->node_count;
    const SequenceItems items = make_items(arena, problem, rank);
    int64_t *key = CLONE(arena, int64_t, find_keys(arena, &items), items.graph.vertex_count);
    for (int v = 0; v < n; v++)
        key[v] = key[items.leader[v]];
    const ClusterOrder nesting = cluster_order_find(arena, problem, n, items.parent, key, key + n);
    for (int v = 0; v < n; v++)
        key[v] = nesting.place[v];
    return order_by_key(arena, n, key);
}
