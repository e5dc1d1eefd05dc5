#include "layered/rank/spine.h"

#include "model/quality.h"

typedef struct {
    const Problem *problem;
    const int *rank;
    Buckets ends;   /* by 2 * node + EndIndex: those of the edges that follow the flow */
    int *way_ahead; /* likewise: the most edges on a path that sets out over those */
    int *last_fan;  /* by node: where it was last counted, so that parallel edges count once */
    bool is_forest;
} SpineFinder;

static int far_node(const Problem *problem, int end) { return problem_end(problem, end ^ 1)->node; }

static void sort_ends(Arena *arena, SpineFinder *finder) {
    const Problem *problem = finder->problem;
    int *key = ints_filled(arena, 2 * problem->edge_count, NONE);
    int *trees = ints_counting(arena, problem->node_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const int tail = edge->end[TAIL].node, head = edge->end[HEAD].node;
        if (!edge->constraint || finder->rank[tail] >= finder->rank[head])
            continue;
        key[2 * e + TAIL] = 2 * tail + TAIL;
        key[2 * e + HEAD] = 2 * head + HEAD;
    }
    for (int e = 0; e < problem->edge_count; e++)
        if (!edge_is_loop(&problem->edges[e]))
            finder->is_forest &=
                set_join(trees, far_node(problem, 2 * e + HEAD), far_node(problem, 2 * e + TAIL));
    finder->ends = buckets_by_key(arena, 2 * problem->node_count, key, 2 * problem->edge_count);
}

static void measure_ways(Arena *arena, SpineFinder *finder) {
    const int n = finder->problem->node_count;
    int64_t *key = NEW(arena, int64_t, n);
    for (int v = 0; v < n; v++)
        key[v] = finder->rank[v];
    const int *order = order_by_key(arena, n, key);
    for (int which = TAIL; which <= HEAD; which++) {
        for (int i = 0; i < n; i++) {
            const int own = 2 * order[which == HEAD ? i : n - 1 - i] + which;
            FOR_BUCKET (end, finder->ends, own)
                finder->way_ahead[own] =
                    max_int(finder->way_ahead[own],
                            1 + finder->way_ahead[2 * far_node(finder->problem, end) + which]);
        }
    }
}

static int count_far_nodes(const SpineFinder *finder, int fan) {
    int count = 0;
    FOR_BUCKET (end, finder->ends, fan) {
        int *last_fan = &finder->last_fan[far_node(finder->problem, end)];
        count += *last_fan != fan;
        *last_fan = fan;
    }
    return count;
}

/* By how many edges a way must be longer than its rivals to lead. */
static int margin_needed(const SpineFinder *finder, int fan, int leader) {
    bool is_pure = true;
    FOR_BUCKET (end, finder->ends, fan)
        is_pure &= bucket_size(finder->ends, 2 * far_node(finder->problem, end) + 1 - fan % 2) == 1;
    if (!is_pure) {
        const int branches = count_far_nodes(finder, fan);
        return branches >= SPINE_WIDE_FAN ? branches : 1;
    }
    if (bucket_size(finder->ends, fan) > 2)
        return finder->problem->node_count;
    const bool forks_again =
        bucket_size(finder->ends, 2 * far_node(finder->problem, leader) + fan % 2) > 1;
    return finder->is_forest ? SPINE_MARGIN_IN_TREE + forks_again : 1;
}

/* The end that leads among those of a bucket, or NONE. Ways count in half edges, and one that stays
 * in its cluster is half an edge ahead. */
static int find_leader(const SpineFinder *finder, int fan) {
    const Problem *problem = finder->problem;
    int leader = NONE;
    int64_t best = -1, second = -1;
    FOR_BUCKET (end, finder->ends, fan) {
        const int way = finder->way_ahead[2 * far_node(problem, end) + fan % 2];
        const bool stays =
            problem->nodes[far_node(problem, end)].cluster == problem->nodes[fan / 2].cluster;
        const int64_t claim = (quality_edge_weight(problem, end / 2) << 32) +
                              (problem->edges[end / 2].invisible ? 0 : 2 * (1 + way) + stays);
        second = claim > best ? best : claim > second ? claim : second;
        leader = claim > best ? end : leader;
        best = claim > best ? claim : best;
    }
    return second < 0 || best - second >= 2 * margin_needed(finder, fan, leader) - 1 ? leader
                                                                                     : NONE;
}

bool *spine_find(Arena *arena, const Problem *problem, const int *rank) {
    const int n = problem->node_count;
    Arena *scratch = arena_child(arena);
    SpineFinder finder = {problem, rank, .way_ahead = NEW(scratch, int, 2 * n),
                          .last_fan = ints_filled(scratch, n, NONE), .is_forest = true};
    sort_ends(scratch, &finder);
    measure_ways(scratch, &finder);
    int *leads = NEW(scratch, int, problem->edge_count);
    for (int fan = 0; fan < 2 * n; fan++) {
        const int leader = find_leader(&finder, fan);
        if (leader != NONE)
            leads[leader / 2]++;
    }

    bool *on_spine = NEW(arena, bool, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        on_spine[e] = leads[e] == 2;
    arena_clear(scratch);
    return on_spine;
}
