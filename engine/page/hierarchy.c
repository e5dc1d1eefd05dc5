#include "page/hierarchy.h"

#include "base/digraph.h"

enum {
    NODES_PER_LEAF = 3, /* a tree with as many is mostly chains, which would look like stairs */
    NODES_PER_BOW = 8,  /* with more bows, the indents would tell too little of the graph */
    MOST_BOWS = 6,      /* more would make a cable in the margin */
};

static bool is_plain_edge(const Edge *edge) {
    return !edge->invisible && !edge->straight && edge->minlen == 1 && edge->constraint &&
           size_is_empty(edge->label[LABEL_EXTRA]) && !edge_stops_at_frame(edge);
}

static bool is_plain(const Problem *problem) {
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
        if (node->rank_set != NONE || !size_is_empty(node->xlabel))
            return false;
    for (int e = 0; e < problem->edge_count; e++)
        if (!is_plain_edge(&problem->edges[e]))
            return false;
    return true;
}

/* The children in one cluster lie together. Those of the port whose stem will stand furthest in
 * come first, so that no twig crosses a stem. */
static Digraph sorted_digraph(Arena *arena, const Problem *problem, Axis narrow) {
    const int m = problem->edge_count;
    int *tail = NEW(arena, int, m), *head = NEW(arena, int, m);
    int64_t *key = NEW(arena, int64_t, m);
    for (int e = 0; e < m; e++) {
        const Point port = box_centre(problem->edges[e].end[TAIL].area);
        tail[e] = problem->edges[e].end[TAIL].node;
        head[e] = problem->edges[e].end[HEAD].node;
        key[e] = key_pair((int)(port.on[axis_across(narrow)] - port.on[narrow]),
                          problem->nodes[head[e]].cluster);
    }
    const Digraph graph = digraph_make(arena, problem->node_count, m, tail, head);
    for (int v = 0; v < problem->node_count; v++)
        sort_by_key(arena, bucket_items(graph.out, v), bucket_size(graph.out, v), key);
    return graph;
}

/* The root with the most descendants is first, and so is the last to be taken off the list. Nodes
 * that several roots reach are then listed under that one. */
static IntList find_roots(Arena *arena, const Digraph *graph) {
    const int n = graph->vertex_count;
    int64_t *minus_size = NEW(arena, int64_t, n);
    const IntList bottom_up = digraph_postorder(arena, graph, ints_counting(arena, n), n);
    IntList roots = {0};
    FOR_EACH (v, bottom_up) {
        minus_size[*v] = -1;
        FOR_BUCKET (e, graph->out, *v)
            minus_size[*v] += minus_size[graph->to[e]];
        if (bucket_size(graph->in, *v) == 0)
            PUSH(arena, roots, *v);
    }
    sort_by_key(arena, roots.at, roots.count, minus_size);
    return roots;
}

/* The nodes of a cycle get no line. */
static Hierarchy list_nodes(Arena *arena, const Digraph *graph) {
    Hierarchy found = {.branch_to = ints_filled(arena, graph->vertex_count, NONE)};
    int *listed_before = NEW(arena, int, graph->vertex_count); /* of its predecessors */
    int *parent = ints_filled(arena, graph->arc_count, NONE);
    for (IntList waiting = find_roots(arena, graph); waiting.count > 0;) {
        const int v = POP(waiting);
        PUSH(arena, found.lines, v);
        for (int i = bucket_size(graph->out, v) - 1; i >= 0; i--) {
            const int e = bucket_items(graph->out, v)[i], child = graph->to[e];
            if (++listed_before[child] < bucket_size(graph->in, child)) {
                PUSH(arena, found.bows, e);
                continue;
            }
            found.branch_to[child] = e;
            parent[e] = v;
            PUSH(arena, waiting, child);
        }
    }
    int64_t *line = NEW(arena, int64_t, graph->arc_count);
    for (int i = 0; i < found.lines.count; i++)
        if (found.branch_to[found.lines.at[i]] != NONE)
            line[found.branch_to[found.lines.at[i]]] = i;
    found.branches = buckets_by_key(arena, graph->vertex_count, parent, graph->arc_count);
    for (int v = 0; v < graph->vertex_count; v++)
        sort_by_key(arena, bucket_items(found.branches, v), bucket_size(found.branches, v), line);
    return found;
}

static bool is_bushy(const Hierarchy *hierarchy) {
    int leaves = 0;
    FOR_EACH (v, hierarchy->lines)
        leaves += bucket_size(hierarchy->branches, *v) == 0;
    return NODES_PER_LEAF * leaves > hierarchy->lines.count && leaves > 1;
}

static bool has_room_for_bows(const Problem *problem, IntList bows) {
    if (bows.count > min_int(MOST_BOWS, problem->node_count / NODES_PER_BOW) ||
        problem->cluster_count > 1)
        return false;
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (problem_end(problem, end)->sides)
            return false;
    FOR_EACH (e, bows)
        if (edge_has_labels(&problem->edges[*e]))
            return false;
    return true;
}

static bool clusters_hold_subtrees(Arena *arena, const Problem *problem) {
    int *entered_from = ints_filled(arena, problem->cluster_count, NONE);
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const int parent = edge->end[TAIL].node, outer = problem->nodes[parent].cluster;
        int c = problem->nodes[edge->end[HEAD].node].cluster;
        if (!cluster_holds(problem, outer, c))
            return false;
        for (; c != outer; c = problem->clusters[c].parent) {
            if (entered_from[c] != NONE && entered_from[c] != parent)
                return false;
            entered_from[c] = parent;
        }
    }
    return true;
}

const Hierarchy *hierarchy_find(Arena *arena, const Problem *problem, Axis narrow) {
    const int surplus = problem->edge_count - (problem->node_count - 1);
    if (surplus < 0 || surplus > MOST_BOWS || !is_plain(problem))
        return NULL;
    const Digraph graph = sorted_digraph(arena, problem, narrow);
    const Hierarchy found = list_nodes(arena, &graph);
    const bool is_listed =
        found.lines.count == problem->node_count && is_bushy(&found) &&
        (found.bows.count > 0 ? has_room_for_bows(problem, found.bows)
                              : surplus == 0 && clusters_hold_subtrees(arena, problem));
    return is_listed ? CLONE(arena, Hierarchy, &found, 1) : NULL;
}
