#include "layered/order/seeds.h"

#include "base/arrangement.h"

enum { FINE = 1024 }; /* keys per place, so that means keep their fractions */

/* Numbers the vertices in the order of a depth-first walk. `next` holds, for each vertex, the arc
 * ends to follow. */
static void walk(Arena *arena, const Dag *dag, Buckets next, const int *roots, int64_t *key) {
    bool *seen = NEW(arena, bool, dag->vertices.count);
    IntList stack = {0};
    int64_t number = 0;
    for (int r = 0; r < dag->vertices.count; r++) {
        PUSH(arena, stack, roots[r]);
        while (stack.count > 0) {
            const int v = stack.at[--stack.count];
            if (seen[v])
                continue;
            seen[v] = true;
            key[v] = FINE * number++;
            for (int i = bucket_size(next, v) - 1; i >= 0; i--)
                PUSH(arena, stack, dag_neighbour(dag, bucket_items(next, v)[i]));
        }
    }
}

/* Gives each cluster the mean key of its vertices. */
static void key_clusters(Arena *arena, const Dag *dag, Plan *plan) {
    const Problem *problem = dag->problem;
    int64_t *sum = NEW(arena, int64_t, problem->cluster_count);
    int *count = NEW(arena, int, problem->cluster_count);
    for (int v = 0; v < dag->vertices.count; v++) {
        sum[dag->vertices.at[v].cluster] += plan->vertex_key[v];
        count[dag->vertices.at[v].cluster]++;
    }
    for (int c = problem->cluster_count - 1; c > 0; c--) {
        plan->cluster_key[c] = sum[c] / count[c];
        sum[problem->clusters[c].parent] += sum[c];
        count[problem->clusters[c].parent] += count[c];
    }
}

/* What stands for a vertex among the members of a cluster around it: itself, or the outermost
 * cluster between the two. These items number the vertices first, and then the clusters. */
static int item_within(const Dag *dag, int v, int around) {
    int item = v;
    for (int c = dag->vertices.at[v].cluster; c != around; c = dag->problem->clusters[c].parent)
        item = dag->vertices.count + c;
    return item;
}

/* The items that ordered pairs link trade places until each pair stands the right way round. A pair
 * whose ends lie in different clusters orders those clusters. Returns the new keys. */
static int64_t *trade_places(Arena *arena, const Dag *dag, const int64_t *old_key) {
    const int n = dag->vertices.count + dag->problem->cluster_count, count = dag->pairs.count;
    int *right = ints_filled(arena, count, NONE), *left = ints_filled(arena, count, NONE);
    int *sets = ints_counting(arena, n);
    for (int p = 0; p < count; p++) {
        const Pair pair = dag->pairs.at[p];
        if (!pair.ordered)
            continue;
        const int around = cluster_around(dag->problem, dag->vertices.at[pair.left].cluster,
                                          dag->vertices.at[pair.right].cluster);
        right[p] = item_within(dag, pair.right, around);
        left[p] = item_within(dag, pair.left, around);
        set_join(sets, left[p], right[p]);
    }
    const Digraph left_of = digraph_make(arena, n, count, right, left);
    const int *by_key = order_by_key(arena, n, old_key);
    const IntList wanted = digraph_postorder(arena, &left_of, by_key, n);
    int *set = NEW(arena, int, n), *taken = NEW(arena, int, n);
    for (int i = 0; i < n; i++)
        set[i] = set_find(sets, by_key[i]);
    const Buckets members = buckets_by_key(arena, n, set, n);
    int64_t *key = NEW(arena, int64_t, n), *next_key = NEW(arena, int64_t, n); /* by set */
    for (int i = 0; i < n; i++) {
        const int s = set_find(sets, wanted.at[i]);
        const int64_t traded = old_key[by_key[bucket_items(members, s)[taken[s]++]]];
        key[wanted.at[i]] = traded > next_key[s] ? traded : next_key[s];
        next_key[s] = key[wanted.at[i]] + 1; /* equal keys would leave the order open */
    }
    return key;
}

/* A cluster that trades its place takes its contents along. */
static void order_pairs(Arena *arena, const Dag *dag, Plan *plan) {
    const Problem *problem = dag->problem;
    const int n = dag->vertices.count;
    int64_t *old_key = NEW(arena, int64_t, n + problem->cluster_count);
    for (int i = 0; i < n + problem->cluster_count; i++)
        old_key[i] = i < n ? plan->vertex_key[i] : plan->cluster_key[i - n];
    const int64_t *key = trade_places(arena, dag, old_key);
    int64_t *shift = NEW(arena, int64_t, problem->cluster_count);
    for (int c = 1; c < problem->cluster_count; c++) {
        plan->cluster_key[c] = key[n + c] + shift[problem->clusters[c].parent];
        shift[c] = plan->cluster_key[c] - old_key[n + c];
    }
    for (int v = 0; v < n; v++)
        plan->vertex_key[v] = key[v] + shift[dag->vertices.at[v].cluster];
}

static void key_turns(const Dag *dag, Plan *plan) {
    for (int turn = dag->problem->node_count; turn < dag->vertices.count; turn++)
        plan->vertex_key[turn] = plan->vertex_key[dag->vertices.at[turn].node];
}

/* Derives the keys of turns and clusters from those of the nodes, and orders the pairs. */
static void complete(Arena *arena, const Dag *dag, Plan *plan) {
    key_turns(dag, plan);
    key_clusters(arena, dag, plan);
    if (dag->pairs.count > 0) {
        order_pairs(arena, dag, plan);
        key_turns(dag, plan);
    }
}

Plan *seed_by_input(Arena *arena, const Dag *dag, Level level) {
    Plan *plan = plan_new(arena, dag);
    Arena *scratch = arena_child(arena);
    const int n = dag->vertices.count, ends = 2 * dag->arcs.count;
    int *owner = ints_filled(scratch, ends, NONE);
    int64_t *key = NEW(scratch, int64_t, ends), *is_reached = NEW(scratch, int64_t, n);
    for (int a = 0; a < dag->arcs.count; a++) {
        const Arc *arc = &dag->arcs.at[a];
        const int end = 2 * a + (int)level, next = arc->end[level_other(level)];
        owner[end] = arc->end[level];
        key[end] = key_pair((arc->port[level].low + arc->port[level].high) / 2, next);
        is_reached[next] = 1;
    }
    const Buckets next = buckets_by_key(scratch, n, owner, ends);
    for (int v = 0; v < n; v++)
        sort_by_key(scratch, bucket_items(next, v), bucket_size(next, v), key);
    walk(scratch, dag, next, order_by_key(scratch, n, is_reached), plan->vertex_key);
    complete(scratch, dag, plan);
    arena_clear(scratch);
    return plan;
}

/* A vertex's own place counts half as much as a neighbour's, which damps oscillation. */
static void move_to_barycenters(Arena *arena, const Dag *dag, Plan *plan) {
    key_clusters(arena, dag, plan);
    const int *place = plan_line_up(arena, dag, plan).place;
    for (int v = 0; v < dag->vertices.count; v++) {
        int64_t sum = place[v];
        FOR_BUCKET (end, dag->incident, v)
            sum += 2 * (int64_t)place[dag_neighbour(dag, end)];
        plan->vertex_key[v] = FINE * sum / (1 + 2 * bucket_size(dag->incident, v));
    }
}

Plan *seed_by_arrangement(Arena *arena, const Dag *dag, Random *random) {
    enum {
        ROUNDS = 8,          /* on each level of the arrangement */
        CLUSTER_ROUNDS = 12, /* of barycenters, since the arrangement knows nothing of clusters */
    };
    Plan *plan = plan_new(arena, dag);
    Arena *scratch = arena_child(arena);
    IntList from = {0}, to = {0};
    for (int a = 0; a < dag->arcs.count + dag->pairs.count; a++) {
        const int p = a - dag->arcs.count;
        PUSH(scratch, from, p < 0 ? dag->arcs.at[a].end[UPPER] : dag->pairs.at[p].left);
        PUSH(scratch, to, p < 0 ? dag->arcs.at[a].end[LOWER] : dag->pairs.at[p].right);
    }
    const Digraph graph = {dag->vertices.count, from.count, from.at, .to = to.at};
    const int *place = arrangement_find(scratch, &graph, random, ROUNDS);
    for (int v = 0; v < dag->vertices.count; v++)
        plan->vertex_key[v] = (int64_t)FINE * place[v];
    for (int round = 0; round < CLUSTER_ROUNDS && dag->problem->cluster_count > 1; round++) {
        arena_clear(scratch);
        move_to_barycenters(scratch, dag, plan);
    }
    complete(scratch, dag, plan);
    arena_clear(scratch);
    return plan;
}

Plan *seed_by_columns(Arena *arena, const Dag *dag, const int *column) {
    Plan *plan = plan_new(arena, dag);
    for (int v = 0; v < dag->vertices.count; v++)
        plan->vertex_key[v] = (int64_t)FINE * column[dag->vertices.at[v].node];
    key_clusters(arena, dag, plan);
    return plan;
}
