#include "page/hierarchy.h"

enum {
    NODES_PER_LEAF = 3
}; /* a tree with as many is mostly chains, which would look like stairs */

static bool is_plain_end(const Edge *edge, EndIndex which) {
    return !edge->end[which].sides && edge->end[which].frame == ROOT_CLUSTER &&
           size_is_empty(edge->label[which]);
}

static bool is_plain_edge(const Edge *edge) {
    return !edge->invisible && !edge->straight && edge->minlen == 1 && edge->constraint &&
           size_is_empty(edge->label[LABEL_EXTRA]) && is_plain_end(edge, TAIL) &&
           is_plain_end(edge, HEAD);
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

/* The one node without a parent, or NONE. The edges to a node's children share a stem, so they must
 * look alike there. */
static int find_root(Arena *arena, const Problem *problem, EndIndex parent_end) {
    int *sets = ints_counting(arena, problem->node_count);
    bool *has_parent = NEW(arena, bool, problem->node_count);
    const End **stem = NEW(arena, const End *, problem->node_count);
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const End *parent = &edge->end[parent_end], *other = stem[parent->node];
        const int child = edge->end[end_other(parent_end)].node;
        if (has_parent[child] || !set_join(sets, parent->node, child) ||
            (other && (other->look != parent->look || other->trunk != parent->trunk)))
            return NONE;
        has_parent[child] = true;
        stem[parent->node] = parent;
    }
    int root = NONE, leaves = 0;
    for (int v = 0; v < problem->node_count; v++) {
        root = has_parent[v] ? root : v;
        leaves += !stem[v];
    }
    return NODES_PER_LEAF * leaves > problem->node_count && leaves > 1 ? root : NONE;
}

static bool clusters_hold_subtrees(Arena *arena, const Problem *problem, EndIndex parent_end) {
    int *entered_from = ints_filled(arena, problem->cluster_count, NONE);
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const int parent = edge->end[parent_end].node, outer = problem->nodes[parent].cluster;
        int c = problem->nodes[edge->end[end_other(parent_end)].node].cluster;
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

const Hierarchy *hierarchy_find(Arena *arena, const Problem *problem) {
    if (problem->edge_count != problem->node_count - 1 || !is_plain(problem))
        return NULL;
    Hierarchy found = {find_root(arena, problem, TAIL), TAIL};
    if (found.root == NONE)
        found = (Hierarchy){find_root(arena, problem, HEAD), HEAD};
    if (found.root == NONE || !clusters_hold_subtrees(arena, problem, found.parent_end))
        return NULL;
    int *parent = NEW(arena, int, problem->edge_count);
    int64_t *cluster = NEW(arena, int64_t, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        parent[e] = problem->edges[e].end[found.parent_end].node;
        cluster[e] = problem->nodes[hierarchy_child(&found, problem, e)].cluster;
    }
    found.branches = buckets_by_key(arena, problem->node_count, parent, problem->edge_count);
    for (int v = 0; v < problem->node_count; v++)
        sort_by_key(arena, bucket_items(found.branches, v), bucket_size(found.branches, v),
                    cluster);
    return CLONE(arena, Hierarchy, &found, 1);
}
