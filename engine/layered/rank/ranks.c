#include "layered/rank/ranks.h"

#include "layered/rank/argument_ranks.h"
#include "model/quality.h"
#include "prepare/cycles.h"
#include "prepare/sketch.h"
#include "solve/separation.h"

#include "layered/rank/wholes.h"
#include "model/sizes.h"
#include <assert.h>
#include <limits.h>

/* The variables: the top of the page, then the nodes, then each cluster's top and bottom. */
static int node_variable(int node) { return 1 + node; }

static int border_variable(const Problem *problem, int cluster, bool bottom) {
    return 1 + problem->node_count + 2 * cluster + bottom;
}

int *ranks_find_leaders(Arena *arena, const Problem *problem) {
    int *leader = ints_counting(arena, problem->node_count);
    int *first = ints_filled(arena, problem->rank_set_count, NONE);
    for (int v = 0; v < problem->node_count; v++) {
        const int set = problem->nodes[v].rank_set;
        if (set != NONE && first[set] == NONE)
            first[set] = v;
        if (set != NONE)
            leader[v] = first[set];
    }
    return leader;
}

/* -1 if node v must stand at or above `other`, 1 if at or below it, else 0. */
static int extreme_toward(const Problem *problem, int v, int other) {
    if (problem->nodes[v].rank_set == NONE)
        return 0;
    const RankSet *set = &problem->rank_sets[problem->nodes[v].rank_set];
    if (set->kind == RANK_SAME ||
        !cluster_holds(problem, set->cluster, problem->nodes[other].cluster))
        return 0;
    return set->kind == RANK_MIN || set->kind == RANK_SOURCE ? -1 : 1;
}

/* The edges that rank nodes, between leaders, each pointing down. They point away from a first row
 * and into a last, and form no cycle. */
static Digraph ranking_graph(Arena *arena, const Problem *problem, const int *leader,
                             Reading reading) {
    int *from = ints_filled(arena, problem->edge_count, NONE);
    int *to = ints_filled(arena, problem->edge_count, NONE);
    for (int e = 0; e < problem->edge_count; e++) {
        const int tail = problem->edges[e].end[TAIL].node, head = problem->edges[e].end[HEAD].node;
        if (!problem->edges[e].constraint || leader[tail] == leader[head] ||
            sketch_holds(problem, &problem->edges[e]))
            continue;
        const bool upward =
            extreme_toward(problem, head, tail) < 0 || extreme_toward(problem, tail, head) > 0;
        from[e] = leader[upward ? head : tail];
        to[e] = leader[upward ? tail : head];
    }
    Digraph graph = digraph_make(arena, problem->node_count, problem->edge_count, from, to);
    graph.weight = cycles_weigh_edges(arena, problem);
    return digraph_turned(
        arena, &graph,
        cycles_break(arena, &graph,
                     reading == READING_AUTHORS && problem->edge_count <= MOST_TOLD_EDGES
                         ? CYCLES_AS_WRITTEN
                         : CYCLES_FEWEST_REVERSED));
}

static int64_t cost_per_rank(const Edge *edge) {
    return RANKING_EDGE_BASE + (int64_t)edge->weight * RANKING_EDGE;
}

typedef struct {
    const Problem *problem;
    Separation *ranks;
    Digraph graph;
    Wholes wholes;
    int *first_node; /* by cluster */
} Ranking;

/* What an end stands for in the whole `home`: the cluster that it lies in, or else its node. It is
 * given by its first node. */
static int first_of_item(const Ranking *ranking, int node, int home) {
    int first = node;
    for (int c = ranking->problem->nodes[node].cluster; c != home;
         c = ranking->problem->clusters[c].parent)
        first = ranking->first_node[c];
    return first;
}

/* An end that means a whole cluster keeps its distance from that cluster's border. */
static int end_variable(const Ranking *ranking, int e, int node, bool is_upper) {
    const Edge *edge = &ranking->problem->edges[e];
    for (int end = TAIL; end <= HEAD && edge->minlen > 0; end++)
        if (edge->end[end].is_loose && cluster_holds(ranking->problem, edge->end[end].frame,
                                                     ranking->problem->nodes[node].cluster))
            return border_variable(ranking->problem, edge->end[end].frame, is_upper);
    return node_variable(node);
}

/* An edge between nodes must follow the flow. One to or from a whole may be unable to. */
static void add_edge(const Ranking *ranking, int e, int home) {
    const Problem *problem = ranking->problem;
    const Edge *edge = &problem->edges[e];
    const int from = ranking->graph.from[e], to = ranking->graph.to[e];
    const int upper = end_variable(ranking, e, from, true),
              lower = end_variable(ranking, e, to, false);
    if (whole_of_node(problem, ranking->wholes, from) ==
            whole_of_node(problem, ranking->wholes, to) &&
        upper == node_variable(from) && lower == node_variable(to)) {
        separation_require(ranking->ranks, upper, lower, edge->minlen);
    } else {
        const bool is_as_written =
            first_of_item(ranking, from, home) < first_of_item(ranking, to, home);
        separation_prefer(ranking->ranks, upper, lower, edge->minlen,
                          (RANKING_UPSTREAM_FACTOR - 1) * cost_per_rank(edge) +
                              (is_as_written ? RANKING_WRITTEN_ORDER : 0));
    }
    separation_pull(ranking->ranks, upper, lower, edge->minlen, cost_per_rank(edge));
}

/* Adds the edges within the wholes of one depth. What none of them leads to is drawn to the top. */
static void add_edges(Arena *arena, const Ranking *ranking, int depth) {
    const Problem *problem = ranking->problem;
    const Wholes wholes = ranking->wholes;
    bool *is_fed = NEW(arena, bool, problem->node_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const int from = ranking->graph.from[e], to = ranking->graph.to[e];
        if (from == NONE)
            continue;
        const int home = wholes.around[cluster_around(problem, problem->nodes[from].cluster,
                                                      problem->nodes[to].cluster)];
        is_fed[to] |= wholes.depth[home] >= depth;
        if (wholes.depth[home] == depth)
            add_edge(ranking, e, home);
    }
    for (int v = 0; v < problem->node_count; v++) {
        int home = whole_of_node(problem, wholes, v);
        while (wholes.depth[home] > depth)
            home = wholes.around[problem->clusters[home].parent];
        if (wholes.depth[home] == depth && !is_fed[v])
            separation_pull(ranking->ranks, border_variable(problem, home, false), node_variable(v),
                            0, RANKING_SOURCE_DEPTH);
    }
}

/* Solves the program, and makes each whole of that depth one piece. */
static void weld_wholes(const Ranking *ranking, int depth) {
    const Problem *problem = ranking->problem;
    const Wholes wholes = ranking->wholes;
    const int *rank = separation_solve(ranking->ranks);
    for (int item = 0; item < problem->node_count + problem->cluster_count - 1; item++) {
        const int c = item + 1 - problem->node_count;
        const int home =
            wholes.around[c > 0 ? problem->clusters[c].parent : problem->nodes[item].cluster];
        const int top = border_variable(problem, home, false);
        const int variable = c > 0 ? border_variable(problem, c, false) : node_variable(item);
        if (wholes.depth[home] == depth)
            separation_fix(ranking->ranks, top, variable, rank[variable] - rank[top]);
    }
}

static int *find_first_nodes(Arena *arena, const Problem *problem) {
    int *first = ints_filled(arena, problem->cluster_count, NONE);
    for (int v = 0; v < problem->node_count; v++)
        for (int c = problem->nodes[v].cluster; c != NONE && first[c] == NONE;
             c = problem->clusters[c].parent)
            first[c] = v;
    return first;
}

static void add_clusters(Separation *ranks, const Problem *problem) {
    separation_fix(ranks, 0, border_variable(problem, ROOT_CLUSTER, false), 0);
    for (int c = 1; c < problem->cluster_count; c++) {
        const int top = border_variable(problem, c, false);
        const int bottom = border_variable(problem, c, true);
        const int parent = problem->clusters[c].parent;
        separation_require(ranks, border_variable(problem, parent, false), top, 0);
        separation_require(ranks, bottom, border_variable(problem, parent, true), 0);
        separation_pull(ranks, top, bottom, 0, RANKING_CLUSTER_HEIGHT);
    }
    for (int v = 0; v < problem->node_count; v++) {
        const int cluster = problem->nodes[v].cluster;
        separation_require(ranks, border_variable(problem, cluster, false), node_variable(v), 0);
        separation_require(ranks, node_variable(v), border_variable(problem, cluster, true), 0);
    }
}

/* Sets of one cluster may contradict those of another, so these terms may yield. */
static void add_extremes(const Ranking *ranking, const int *leader, int depth) {
    const Problem *problem = ranking->problem;
    Separation *ranks = ranking->ranks;
    for (int v = 0; v < problem->node_count; v++) {
        const int set = problem->nodes[v].rank_set;
        if (set == NONE || leader[v] != v || problem->rank_sets[set].kind == RANK_SAME ||
            ranking->wholes.depth[problem->rank_sets[set].cluster] != depth)
            continue;
        const RankKind kind = problem->rank_sets[set].kind;
        const int alone = kind == RANK_SOURCE || kind == RANK_SINK;
        for (int other = 0; other < problem->node_count; other++) {
            const int toward = leader[other] == v ? 0 : extreme_toward(problem, v, other);
            if (toward != 0)
                separation_prefer(ranks, node_variable(toward < 0 ? v : other),
                                  node_variable(toward < 0 ? other : v), alone, RANKING_EXTREME);
        }
    }
}

static double widest_row(const Problem *problem, const int *nodes, int count, int per_row) {
    const int gap = problem->options.spacing.node;
    double widest = 0, width = 0;
    for (int i = 0; i < count; i++) {
        width = (i % per_row == 0 ? 0 : width + gap) + problem->nodes[nodes[i]].size.x;
        widest = fmax(widest, width);
    }
    return widest;
}

/* The rows make a square, unless that is wider than the page. Between two bounds they get shorter
 * only while it is their width that makes the page shrink. All rows are about equally long. */
static int count_loose_per_row(const Problem *problem, int cluster, const int *nodes, int count) {
    const Options *options = &problem->options;
    double margins = 0, height = 0;
    for (int c = cluster; c != ROOT_CLUSTER; c = problem->clusters[c].parent)
        margins += 2 * problem->clusters[c].margin;
    for (int i = 0; i < count; i++)
        height += problem->nodes[nodes[i]].size.y + options->tightest.rank;
    int per_row = max_int(WRAP_LOOSE_NODES, whole(sqrt(count)));
    while (per_row > 1 && options->bound.x > 0 && options->bound.y > 0 &&
           margins + widest_row(problem, nodes, count, per_row) >
               options->bound.x * fmax(1, height / (per_row - 1) / options->bound.y))
        per_row--;
    const int rows = max_int(1, (count + per_row - 1) / per_row);
    return max_int(1, (count + rows - 1) / rows);
}

/* Nodes that nothing ranks would all stand in their cluster's first row, so they are wrapped. */
static void wrap_loose_nodes(Arena *arena, Separation *ranks, const Problem *problem) {
    int *cluster = NEW(arena, int, problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        cluster[v] = problem->nodes[v].rank_set == NONE ? problem->nodes[v].cluster : NONE;
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (!edge_is_loop(&problem->edges[end / 2]))
            cluster[problem_end(problem, end)->node] = NONE;
    const Buckets loose =
        buckets_by_key(arena, problem->cluster_count, cluster, problem->node_count);
    for (int c = 0; c < problem->cluster_count; c++) {
        const int per_row =
            count_loose_per_row(problem, c, bucket_items(loose, c), bucket_size(loose, c));
        for (int i = per_row; i < bucket_size(loose, c); i++)
            separation_require(ranks, node_variable(bucket_items(loose, c)[i - per_row]),
                               node_variable(bucket_items(loose, c)[i]), 1);
    }
}

/* The levels of a wish follow each other as the variables do. */
static void add_wishes(Separation *ranks, RankWishes wishes) {
    FOR_EACH (wish, wishes) {
        const int upper = node_variable(wish->upper), lower = node_variable(wish->lower);
        if (wish->is_level)
            separation_pull(ranks, upper, lower, 0, RANKING_ARGUMENT_WISH);
        else
            separation_prefer(ranks, upper, lower, 1, RANKING_ARGUMENT_WISH);
    }
}

/* Each level of a sketch is a rank. */
static void follow_sketch(Arena *arena, Separation *ranks, const Problem *problem) {
    const SketchSteps steps = sketch_steps(arena, problem, Y);
    FOR_EACH (step, steps) {
        const int before = node_variable(step->before), after = node_variable(step->after);
        separation_prefer(ranks, before, after, step->distance > 0, RANKING_SKETCH_ORDER);
        separation_pull(ranks, before, after, step->distance > 0,
                        step->distance > 0 ? RANKING_SKETCH_GAP : RANKING_SKETCH_ORDER);
    }
}

/* By cluster: the least depth that a node may move to without making the cluster taller, or joining
 * a row that a source or sink set has to itself. `depth` is the rank times `sign`. */
static int *find_least_depths(Arena *arena, const Problem *problem, const int *depth, int sign) {
    int *least = ints_filled(arena, problem->cluster_count, INT_MAX);
    for (int v = 0; v < problem->node_count; v++)
        least[problem->nodes[v].cluster] = min_int(least[problem->nodes[v].cluster], depth[v]);
    for (int c = problem->cluster_count - 1; c > 0; c--)
        least[problem->clusters[c].parent] = min_int(least[problem->clusters[c].parent], least[c]);
    for (int v = 0; v < problem->node_count; v++) {
        if (problem->nodes[v].rank_set == NONE)
            continue;
        const RankSet *set = &problem->rank_sets[problem->nodes[v].rank_set];
        if (set->kind == (sign > 0 ? RANK_SOURCE : RANK_SINK))
            least[set->cluster] = max_int(least[set->cluster], depth[v] + 1);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        least[c] = max_int(least[c], least[problem->clusters[c].parent]);
    return least;
}

/* A node whose edges pull equally up and down costs the same on any rank between its neighbours.
 * It moves right below its predecessors, or with BALANCE_LAST_RANK right above its successors. */
static void settle_ties(Arena *arena, const Ranking *ranking, int *rank) {
    const Problem *problem = ranking->problem;
    const Digraph *graph = &ranking->graph;
    const int n = problem->node_count;
    const int sign = problem->options.balance == BALANCE_LAST_RANK ? -1 : 1;
    const Buckets behind = sign > 0 ? graph->in : graph->out;
    const Buckets ahead = sign > 0 ? graph->out : graph->in;
    const int *neighbour = sign > 0 ? graph->from : graph->to;
    int *depth = NEW(arena, int, n);
    for (int v = 0; v < n; v++)
        depth[v] = sign * rank[v];
    const int *least = find_least_depths(arena, problem, depth, sign);
    const IntList sinks_first = digraph_postorder(arena, graph, ints_counting(arena, n), n);
    for (int i = 0; i < n; i++) {
        const int v = sinks_first.at[sign > 0 ? n - 1 - i : i];
        int nearest = least[problem->nodes[v].cluster];
        int64_t pull = 0;
        bool is_free = problem->nodes[v].rank_set == NONE;
        FOR_BUCKET (e, behind, v) {
            nearest = max_int(nearest, depth[neighbour[e]] + problem->edges[e].minlen);
            pull += cost_per_rank(&problem->edges[e]);
            is_free &=
                !problem->edges[e].end[TAIL].is_loose && !problem->edges[e].end[HEAD].is_loose;
        }
        FOR_BUCKET (e, ahead, v)
            pull -= cost_per_rank(&problem->edges[e]);
        if (pull == 0 && bucket_size(behind, v) > 0 && is_free)
            depth[v] = min_int(depth[v], nearest);
        rank[v] = sign * depth[v];
    }
}

int *ranks_assign(Arena *arena, Reading reading, const Problem *problem) {
    Arena *scratch = arena_child(arena);
    Separation *ranks =
        separation_new(scratch, border_variable(problem, problem->cluster_count, false));
    const int *leader = ranks_find_leaders(scratch, problem);
    const Ranking ranking = {problem, ranks, ranking_graph(scratch, problem, leader, reading),
                             wholes_find(scratch, problem, reading == READING_AUTHORS),
                             find_first_nodes(scratch, problem)};
    add_clusters(ranks, problem);
    if (argument_ranks_apply(problem))
        add_wishes(ranks, argument_ranks_wish(scratch, problem, &ranking.graph, leader));
    if (problem->options.sketched)
        follow_sketch(scratch, ranks, problem);
    else
        wrap_loose_nodes(scratch, ranks, problem);
    for (int v = 0; v < problem->node_count; v++)
        if (leader[v] != v)
            separation_fix(ranks, node_variable(leader[v]), node_variable(v), 0);
    for (int depth = ranking.wholes.deepest; depth >= 0; depth--) {
        add_edges(scratch, &ranking, depth);
        add_extremes(&ranking, leader, depth);
        if (depth > 0)
            weld_wholes(&ranking, depth);
    }
    int *rank = CLONE(arena, int, separation_solve(ranks) + node_variable(0), problem->node_count);
    if (!problem->options.sketched && !argument_ranks_apply(problem))
        settle_ties(scratch, &ranking, rank);
    for (int v = 0; v < problem->node_count; v++)
        assert(rank[v] >= 0 && rank[v] == rank[leader[v]]);
    arena_clear(scratch);
    return rank;
}

bool ranks_are_regular(Arena *arena, const Problem *problem, const int *rank) {
    int *degree = NEW(arena, int, 2 * problem->node_count); /* up, then down */
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int node = problem_end(problem, end)->node;
        const int drop = rank[problem_end(problem, end ^ 1)->node] - rank[node];
        if (drop != 1 && drop != -1)
            return false;
        degree[2 * node + (drop > 0)]++;
    }
    int *first = ints_filled(arena, problem->node_count, NONE); /* by rank */
    for (int v = 0; v < problem->node_count; v++) {
        if (rank[v] >= problem->node_count)
            return false;
        if (first[rank[v]] == NONE)
            first[rank[v]] = v;
        const int peer = first[rank[v]];
        if (degree[2 * v] != degree[2 * peer] || degree[2 * v + 1] != degree[2 * peer + 1])
            return false;
    }
    return problem->node_count > 2 && first[2] != NONE;
}
