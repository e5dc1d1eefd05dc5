#include "prepare/components.h"

#include <assert.h>

/* Joins a node to the first node that was seen with the same key. */
static void join_first(int *sets, int *first, int key, int node) {
    if (first[key] == NONE)
        first[key] = node;
    set_join(sets, first[key], node);
}

static bool is_page_extreme(const Problem *problem, int rank_set) {
    return problem->rank_sets[rank_set].kind != RANK_SAME &&
           problem->rank_sets[rank_set].cluster == ROOT_CLUSTER;
}

static int *connect(Arena *arena, const Problem *problem) {
    int *sets = ints_counting(arena, problem->node_count);
    for (int e = 0; e < problem->edge_count; e++)
        set_join(sets, problem->edges[e].end[TAIL].node, problem->edges[e].end[HEAD].node);

    int *outermost = NEW(arena, int, problem->cluster_count);
    for (int c = 1; c < problem->cluster_count; c++) {
        const int parent = problem->clusters[c].parent;
        outermost[c] = parent == ROOT_CLUSTER ? c : outermost[parent];
    }
    /* Given places relate all nodes to each other, and so does the page's first or last row. */
    bool is_whole = problem->options.sketched || problem->options.mode == MODE_ROUTE;
    for (int s = 0; s < problem->rank_set_count; s++)
        is_whole |= is_page_extreme(problem, s);

    int *in_cluster = ints_filled(arena, problem->cluster_count, NONE);
    int *in_rank_set = ints_filled(arena, problem->rank_set_count, NONE);
    for (int v = 0; v < problem->node_count; v++) {
        const Node *node = &problem->nodes[v];
        if (node->cluster != ROOT_CLUSTER)
            join_first(sets, in_cluster, outermost[node->cluster], v);
        if (node->rank_set != NONE)
            join_first(sets, in_rank_set, node->rank_set, v);
        if (is_whole)
            set_join(sets, 0, v);
    }
    return sets;
}

/* One kind of item, sorted into the components. */
typedef struct {
    Buckets members;
    int *local; /* each item's number in its component */
} ItemPartition;

static ItemPartition partition_items(Arena *arena, int component_count, const int *component,
                                     int item_count) {
    ItemPartition partition = {buckets_by_key(arena, component_count, component, item_count),
                               NEW(arena, int, item_count)};
    for (int c = 0; c < component_count; c++)
        for (int i = 0; i < bucket_size(partition.members, c); i++)
            partition.local[bucket_items(partition.members, c)[i]] = i;
    return partition;
}

typedef struct {
    ItemPartition nodes, edges, clusters, rank_sets;
} ProblemPartition;

/* Every component has a root cluster of its own, ahead of its other clusters. */
static int local_cluster(const ProblemPartition *parts, int cluster) {
    return cluster == ROOT_CLUSTER ? ROOT_CLUSTER : parts->clusters.local[cluster] + 1;
}

static void extract_clusters(Arena *arena, const Problem *whole, const ProblemPartition *parts,
                             int index, Component *component) {
    const int count = bucket_size(parts->clusters.members, index) + 1;
    Cluster *clusters = NEW(arena, Cluster, count);
    int *origin = NEW(arena, int, count);
    clusters[ROOT_CLUSTER] = (Cluster){.parent = NONE, .last = count - 1};
    FOR_BUCKET (c, parts->clusters.members, index) {
        const int local = local_cluster(parts, c);
        origin[local] = c;
        clusters[local] = whole->clusters[c];
        clusters[local].parent = local_cluster(parts, whole->clusters[c].parent);
        clusters[local].last = local_cluster(parts, whole->clusters[c].last);
    }
    component->clusters = origin;
    component->problem.clusters = clusters;
    component->problem.cluster_count = count;
}

static Component extract(Arena *arena, const Problem *whole, const ProblemPartition *parts,
                         int index) {
    Component component = {.problem.options = whole->options,
                           .nodes = bucket_items(parts->nodes.members, index),
                           .edges = bucket_items(parts->edges.members, index)};
    Problem *part = &component.problem;
    extract_clusters(arena, whole, parts, index, &component);

    Node *nodes = NEW(arena, Node, bucket_size(parts->nodes.members, index));
    FOR_BUCKET (v, parts->nodes.members, index) {
        Node node = whole->nodes[v];
        node.cluster = local_cluster(parts, node.cluster);
        if (node.rank_set != NONE)
            node.rank_set = parts->rank_sets.local[node.rank_set];
        nodes[part->node_count++] = node;
    }
    Edge *edges = NEW(arena, Edge, bucket_size(parts->edges.members, index));
    FOR_BUCKET (e, parts->edges.members, index) {
        Edge edge = whole->edges[e];
        for (int end = TAIL; end <= HEAD; end++) {
            edge.end[end].node = parts->nodes.local[edge.end[end].node];
            edge.end[end].frame = local_cluster(parts, edge.end[end].frame);
        }
        edges[part->edge_count++] = edge;
    }
    RankSet *rank_sets = NEW(arena, RankSet, bucket_size(parts->rank_sets.members, index));
    FOR_BUCKET (s, parts->rank_sets.members, index) {
        RankSet set = whole->rank_sets[s];
        set.cluster = local_cluster(parts, set.cluster);
        rank_sets[part->rank_set_count++] = set;
    }
    part->nodes = nodes;
    part->edges = edges;
    part->rank_sets = rank_sets;
    return component;
}

Components components_split(Arena *arena, const Problem *whole) {
    int *sets = connect(arena, whole);
    int *of_node = NEW(arena, int, whole->node_count);
    int *of_edge = NEW(arena, int, whole->edge_count);
    int *of_cluster = ints_filled(arena, whole->cluster_count, NONE);
    int *of_rank_set = ints_filled(arena, whole->rank_set_count, NONE);
    int count = 0;
    for (int v = 0; v < whole->node_count; v++) {
        const int first = set_find(sets, v);
        of_node[v] = first == v ? count++ : of_node[first];
        for (int c = whole->nodes[v].cluster; c != ROOT_CLUSTER && of_cluster[c] == NONE;
             c = whole->clusters[c].parent)
            of_cluster[c] = of_node[v];
        if (whole->nodes[v].rank_set != NONE)
            of_rank_set[whole->nodes[v].rank_set] = of_node[v];
    }
    for (int e = 0; e < whole->edge_count; e++) {
        of_edge[e] = of_node[whole->edges[e].end[TAIL].node];
        assert(of_edge[e] == of_node[whole->edges[e].end[HEAD].node]);
    }

    const ProblemPartition parts = {
        partition_items(arena, count, of_node, whole->node_count),
        partition_items(arena, count, of_edge, whole->edge_count),
        partition_items(arena, count, of_cluster, whole->cluster_count),
        partition_items(arena, count, of_rank_set, whole->rank_set_count)};
    const Components components = {count, NEW(arena, Component, count)};
    for (int i = 0; i < count; i++)
        components.at[i] = extract(arena, whole, &parts, i);
    return components;
}

Drawing *components_join(Arena *arena, const Problem *whole, Components components,
                         Drawing *const *drawings) {
    Drawing *joined = drawing_new(arena, whole);
    for (int i = 0; i < components.count; i++) {
        const Component *component = &components.at[i];
        for (int v = 0; v < component->problem.node_count; v++)
            joined->nodes[component->nodes[v]] = drawings[i]->nodes[v];
        for (int e = 0; e < component->problem.edge_count; e++)
            joined->edges[component->edges[e]] = drawings[i]->edges[e];
        for (int c = 1; c < component->problem.cluster_count; c++)
            joined->clusters[component->clusters[c]] = drawings[i]->clusters[c];
    }
    drawing_measure(joined, whole);
    return joined;
}
