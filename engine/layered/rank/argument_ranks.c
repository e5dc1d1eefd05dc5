#include "layered/rank/argument_ranks.h"

#include "base/line_order.h"

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Digraph *graph;
    const int *leader;
    LineOrder *order; /* of the levels, from top to bottom */
    RankWishes wishes;
} Granting;

static int border(const Problem *problem, int cluster, bool bottom) {
    return problem->node_count + 2 * cluster + bottom;
}

/* The ends of an edge that ranks nothing are kept apart too, since it would be flat in a group. */
static void order_levels(Granting *granting) {
    Arena *arena = granting->arena;
    const Problem *problem = granting->problem;
    const Digraph *graph = granting->graph;
    const int n = problem->node_count;
    const IntList sinks_first = digraph_postorder(arena, graph, ints_counting(arena, n), n);
    IntList levels = {0};
    for (int c = 0; c < problem->cluster_count; c++)
        PUSH(arena, levels, border(problem, c, false));
    for (int i = n - 1; i >= 0; i--)
        PUSH(arena, levels, sinks_first.at[i]);
    for (int c = problem->cluster_count - 1; c >= 0; c--)
        PUSH(arena, levels, border(problem, c, true));
    LineOrder *order = granting->order = line_order_new(arena, levels);
    for (int c = 1; c < problem->cluster_count; c++) {
        const int parent = problem->clusters[c].parent;
        line_order_require(order, border(problem, parent, false), border(problem, c, false));
        line_order_require(order, border(problem, c, true), border(problem, parent, true));
    }
    for (int v = 0; v < n; v++) {
        const int cluster = problem->nodes[v].cluster;
        line_order_require(order, border(problem, cluster, false), granting->leader[v]);
        line_order_require(order, granting->leader[v], border(problem, cluster, true));
    }
    for (int e = 0; e < problem->edge_count; e++)
        if (graph->from[e] != NONE)
            line_order_require(order, graph->from[e], graph->to[e]);
    for (int e = 0; e < problem->edge_count; e++)
        if (graph->from[e] == NONE)
            line_order_require(order, granting->leader[problem->edges[e].end[TAIL].node],
                               granting->leader[problem->edges[e].end[HEAD].node]);
}

/* A border of the outermost frame that holds `node` and not `other`, or else the node itself. */
static int level_toward(const Problem *problem, int node, int other, bool bottom) {
    int level = node;
    for (int c = problem->nodes[node].cluster;
         !cluster_holds(problem, c, problem->nodes[other].cluster); c = problem->clusters[c].parent)
        level = border(problem, c, bottom);
    return level;
}

/* An edge that is alone at one end runs in that node's column. Beside the other end's frame, that
 * keeps it out of the other column, and on one side. The other end bears one such edge, if it has
 * a further one that crosses no frame. */
static void stack_frames(Granting *granting) {
    const Problem *problem = granting->problem;
    const Digraph *graph = granting->graph;
    int *crossing = NEW(granting->arena, int, 2 * problem->node_count); /* below, then above */
    IntList edges = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        if (graph->from[e] == NONE || problem->edges[e].minlen == 0 ||
            problem->nodes[graph->from[e]].cluster == problem->nodes[graph->to[e]].cluster)
            continue;
        PUSH(granting->arena, edges, e);
        crossing[2 * graph->from[e]]++;
        crossing[2 * graph->to[e] + 1]++;
    }
    FOR_EACH (e, edges) {
        const int upper = graph->from[*e], lower = graph->to[*e];
        const int out = bucket_size(graph->out, upper), in = bucket_size(graph->in, lower);
        const bool is_needed = (out == 1 && (in == 1 || crossing[2 * lower + 1] > 1)) ||
                               (in == 1 && crossing[2 * upper] > 1);
        const RankWish wish = {level_toward(problem, upper, lower, true),
                               level_toward(problem, lower, upper, false), false};
        if (is_needed && line_order_require(granting->order, wish.upper, wish.lower))
            PUSH(granting->arena, granting->wishes, wish);
    }
}

/* Returns whether the two nodes are in one group afterwards. */
static bool merge(Granting *granting, int a, int b) {
    LineOrder *order = granting->order;
    if (line_order_position(order, a) == line_order_position(order, b))
        return true;
    if (line_order_forces(order, a, b) || line_order_forces(order, b, a))
        return false;
    line_order_join(order, a, b);
    PUSH(granting->arena, granting->wishes, (RankWish){a, b, true});
    return true;
}

/* The lowest predecessors come first, so that one which leads to another is the one left out. A
 * rank set lines up the centres of its nodes, so they join no group. */
static void group_predecessors(Granting *granting) {
    const Problem *problem = granting->problem;
    const Digraph *graph = granting->graph;
    int64_t *height = NEW(granting->arena, int64_t, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        IntList predecessors = {0}, founders = {0};
        FOR_BUCKET (e, graph->in, v) {
            height[graph->from[e]] = -line_order_position(granting->order, graph->from[e]);
            if (problem->nodes[graph->from[e]].rank_set == NONE)
                PUSH(granting->arena, predecessors, graph->from[e]);
        }
        sort_by_key(granting->arena, predecessors.at, predecessors.count, height);
        FOR_EACH (node, predecessors) {
            int i = 0;
            while (i < founders.count && !merge(granting, founders.at[i], *node))
                i++;
            if (i == founders.count)
                PUSH(granting->arena, founders, *node);
        }
    }
}

RankWishes argument_ranks_wish(Arena *arena, const Problem *problem, const Digraph *graph,
                               const int *leader) {
    Granting granting = {arena, problem, graph, leader, .order = NULL};
    order_levels(&granting);
    stack_frames(&granting);
    group_predecessors(&granting);
    return granting.wishes;
}
