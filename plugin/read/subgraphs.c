/* What subgraphs say: clusters, rank sets and the order of edges. */
#include "read/input.h"
#include "read/plantuml.h"
#include "records.h"

#include <stdlib.h>
#include <strings.h>

enum { DEFAULT_MARGIN = 8 };

static const char *const RANKS[] = {"same", "min", "source", "max", "sink", NULL}; /* by RankKind */

typedef struct {
    Input *input;
    Node *nodes;
    LIST(Cluster) clusters;
    LIST(RankSet) rank_sets;
    IntList merged;  /* disjoint sets: rank sets that share a node are one */
    bool newrank;    /* then `rank` counts on a cluster too */
    bool has_frames; /* false if `clusterrank` turns the clusters off */
    bool warned_of_clusters, warned_of_ranks;
} SubgraphReader;

static bool is_cluster(Input *input, graph_t *subgraph) {
    return strncasecmp(agnameof(subgraph), "cluster", sizeof "cluster" - 1) == 0 ||
           attribute_flag(&input->attributes, subgraph, ATTRIBUTE_CLUSTER, false);
}

/* Moves the subgraph's nodes from `parent` into the next cluster; says whether there were any. */
static bool claim_nodes(SubgraphReader *reader, graph_t *subgraph, int parent) {
    bool any = false;
    for (node_t *node = agfstnode(subgraph); node; node = agnxtnode(subgraph, node)) {
        int *cluster = &reader->nodes[ND_id(node)].cluster;
        if (*cluster == parent) {
            *cluster = reader->clusters.count;
            any = true;
        } else if (!reader->warned_of_clusters) {
            reader->warned_of_clusters = true;
            agerr(AGWARN, "column: node %s is in both %s and %s, and is drawn in the first\n",
                  agnameof(node), agnameof(reader->input->clusters.at[*cluster]),
                  agnameof(subgraph));
        }
    }
    return any;
}

/* As in dot, a margin is in points, and only its leading number counts. */
static int margin_of(const Input *input, graph_t *subgraph) {
    const char *text = attribute_text(&input->attributes, subgraph, ATTRIBUTE_MARGIN);
    char *rest = NULL;
    const long margin = strtol(text, &rest, 10);
    const bool is_page_margin =
        text == attribute_text(&input->attributes, input->graph, ATTRIBUTE_MARGIN) && margin < 2;
    return rest == text || is_page_margin ? DEFAULT_MARGIN
                                          : (int)fmax(0, fmin((double)margin, 7200));
}

/* A cluster shares its parent's declaration of an attribute unless it sets that itself. The page's
 * `packmode` is for components, so it is not handed down. */
static Packing packing_of(Input *input, graph_t *cluster) {
    if (attribute_is(&input->attributes, cluster, ATTRIBUTE_PACKMODE, "") ||
        agattr(cluster, AGRAPH, "packmode", NULL) ==
            agattr(agparent(cluster), AGRAPH, "packmode", NULL) ||
        input->problem.options.mode == MODE_ROUTE)
        return (Packing){0};
    const Packing packing = read_packing(input, cluster);
    if (!packing.as_array)
        attribute_reject(&input->attributes, cluster, ATTRIBUTE_PACKMODE,
                         "array, with flags and a count as in array_u3, since it is on a cluster");
    return packing;
}

static int add_cluster(SubgraphReader *reader, graph_t *subgraph, int parent) {
    Input *input = reader->input;
    records_bind_cluster(subgraph);
    const int place = GD_label(subgraph) ? GD_label_pos(subgraph) : GV_LABEL_TOP;
    const int align = !!(place & GV_LABEL_RIGHT) - !!(place & GV_LABEL_LEFT);
    PUSH(input->arena, input->clusters, subgraph);
    PUSH(input->arena, reader->clusters,
         (Cluster){.parent = parent,
                   .margin = margin_of(input, subgraph),
                   .title = frame_label_size(input->frame, GD_label(subgraph)),
                   .title_side = side_facing(frame_is_sideways(input->frame) ? X : Y,
                                             !(place & GV_LABEL_TOP)),
                   .title_align = input->frame == GV_RL ? -align : align,
                   .packing = packing_of(input, subgraph)});
    return reader->clusters.count - 1;
}

static bool is_first_row(RankKind kind) { return kind == RANK_MIN || kind == RANK_SOURCE; }

static void merge_rank_sets(SubgraphReader *reader, int earlier, int later, const char *node) {
    RankSet *a = &reader->rank_sets.at[set_find(reader->merged.at, earlier)];
    RankSet *b = &reader->rank_sets.at[set_find(reader->merged.at, later)];
    const bool both_extreme = a->kind != RANK_SAME && b->kind != RANK_SAME;
    if (both_extreme && is_first_row(a->kind) != is_first_row(b->kind)) {
        if (!reader->warned_of_ranks)
            agerr(AGWARN, "column: node %s has both rank=%s and rank=%s; the first holds\n", node,
                  RANKS[a->kind], RANKS[b->kind]);
        reader->warned_of_ranks = true;
    } else if (b->kind > a->kind) {
        *a = *b;
    }
    *b = *a;
    set_join(reader->merged.at, earlier, later);
}

/* A subgraph inherits the root's `nodesep`, which Graphviz has read in its own way. */
static RankSet read_rank_set(Input *input, graph_t *subgraph, RankKind kind, int cluster) {
    const Spacing spacing = input->problem.options.spacing;
    const bool inherits = attribute_text(&input->attributes, subgraph, ATTRIBUTE_NODESEP) ==
                          attribute_text(&input->attributes, input->graph, ATTRIBUTE_NODESEP);
    return (RankSet){kind, cluster,
                     inherits ? spacing.node
                              : read_gap(input, subgraph, ATTRIBUTE_NODESEP, spacing.node),
                     read_gap(input, subgraph, ATTRIBUTE_MAXSEP, spacing.most)};
}

static void add_rank_set(SubgraphReader *reader, graph_t *subgraph, RankSet set) {
    const int index = reader->rank_sets.count;
    PUSH(reader->input->arena, reader->rank_sets, set);
    PUSH(reader->input->arena, reader->merged, index);
    for (node_t *member = agfstnode(subgraph); member; member = agnxtnode(subgraph, member)) {
        Node *node = &reader->nodes[ND_id(member)];
        if (node->rank_set != NONE)
            merge_rank_sets(reader, node->rank_set, index, node->name);
        node->rank_set = index;
    }
}

/* Gives each node the set into which its own has merged, and each set the cluster round its nodes.
 */
static void resolve_rank_sets(SubgraphReader *reader) {
    for (int v = 0; v < reader->input->problem.node_count; v++) {
        Node *node = &reader->nodes[v];
        if (node->rank_set == NONE)
            continue;
        node->rank_set = set_find(reader->merged.at, node->rank_set);
        int *scope = &reader->rank_sets.at[node->rank_set].cluster;
        *scope = cluster_around(&reader->input->problem, *scope, node->cluster);
    }
}

/* From outside, a nest is one box, so the sets that reach into it share a row as if they shared a
 * node. */
static void merge_rank_sets_at_nests(SubgraphReader *reader) {
    const Problem *problem = &reader->input->problem;
    int *set_of_nest = ints_filled(reader->input->arena, problem->cluster_count, NONE);
    for (const Node *node = reader->nodes; node < reader->nodes + problem->node_count; node++) {
        if (node->rank_set == NONE)
            continue;
        const int scope = reader->rank_sets.at[node->rank_set].cluster;
        int nest = NONE;
        for (int c = node->cluster; !cluster_holds(problem, c, scope);
             c = problem->clusters[c].parent)
            nest = problem->clusters[c].own ? c : nest;
        if (nest != NONE && set_of_nest[nest] != NONE)
            merge_rank_sets(reader, set_of_nest[nest], node->rank_set, node->name);
        else if (nest != NONE)
            set_of_nest[nest] = node->rank_set;
    }
}

/* All sets for the first row of one cluster are one row; likewise for the last. */
static void finish_rank_sets(SubgraphReader *reader) {
    int *extreme = ints_filled(reader->input->arena, 2 * reader->clusters.count, NONE);
    for (int s = 0; s < reader->rank_sets.count; s++) {
        const RankSet set = reader->rank_sets.at[set_find(reader->merged.at, s)];
        int *known = &extreme[2 * set.cluster + is_first_row(set.kind)];
        if (set.kind != RANK_SAME && *known != NONE)
            merge_rank_sets(reader, *known, s, "");
        else if (set.kind != RANK_SAME)
            *known = s;
    }
    resolve_rank_sets(reader);
    merge_rank_sets_at_nests(reader);
    resolve_rank_sets(reader);
}

static void read_ordering(SubgraphReader *reader, graph_t *subgraph) {
    static const char *const ORDERINGS[] = {"out", "in", NULL}; /* by EndIndex */
    const int ordering = attribute_choice(&reader->input->attributes, subgraph,
                                          ATTRIBUTE_GRAPH_ORDERING, ORDERINGS, NONE);
    if (ordering == NONE)
        return;
    for (node_t *node = agfstnode(subgraph); node; node = agnxtnode(subgraph, node))
        for (int end = TAIL; end <= HEAD; end++)
            reader->nodes[ND_id(node)].ordered[end] = ordering == end;
}

/* cgraph keeps subgraphs in the order of their addresses; this is that of the input. */
static graph_t **children_of(Arena *arena, graph_t *graph) {
    LIST(graph_t *) children = {0};
    LIST(int64_t) sequence = {0};
    for (graph_t *child = agfstsubg(graph); child; child = agnxtsubg(child)) {
        PUSH(arena, children, child);
        PUSH(arena, sequence, AGSEQ(child));
    }
    const int *order = order_by_key(arena, children.count, sequence.at);
    graph_t **sorted = NEW(arena, graph_t *, children.count + 1);
    for (int i = 0; i < children.count; i++)
        sorted[i] = children.at[order[i]];
    return sorted;
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds the depth */
static void read_children(SubgraphReader *reader, graph_t *graph, int parent) {
    Input *input = reader->input;
    for (graph_t **child = children_of(input->arena, graph); *child; child++) {
        const bool framed = is_cluster(input, *child) && !plantuml_is_padding(input, *child);
        const int cluster = framed && reader->has_frames && claim_nodes(reader, *child, parent)
                                ? add_cluster(reader, *child, parent)
                                : parent;
        const int rank = attribute_choice(&input->attributes, *child, ATTRIBUTE_RANK, RANKS, NONE);
        if (rank != NONE && (!framed || reader->newrank) && agnnodes(*child) > 0)
            add_rank_set(reader, *child, read_rank_set(input, *child, (RankKind)rank, parent));
        read_ordering(reader, *child);
        read_children(reader, *child, cluster);
    }
    reader->clusters.at[parent].last = reader->clusters.count - 1;
}

/* Graphviz draws the clusters that their parents list, counting from 1. */
static void list_clusters(const Input *input) {
    const Problem *problem = &input->problem;
    int *child_count = NEW(input->arena, int, problem->cluster_count);
    for (int c = 1; c < problem->cluster_count; c++)
        child_count[problem->clusters[c].parent]++;
    for (int c = 1; c < problem->cluster_count; c++) {
        graph_t *parent = input->clusters.at[problem->clusters[c].parent];
        if (!GD_clust(parent))
            GD_clust(parent) =
                calloc((size_t)child_count[problem->clusters[c].parent] + 1, sizeof(graph_t *));
        if (!GD_clust(parent))
            arena_give_up(input->arena);
        GD_clust(parent)[++GD_n_cluster(parent)] = input->clusters.at[c];
    }
}

/* As in dot, `clusterrank` belongs to the old way of ranking, so `newrank` overrides it. */
static bool has_frames(Input *input, bool newrank) {
    static const char *const SCOPES[] = {"local", "global", "none", NULL};
    const bool is_local =
        attribute_choice(&input->attributes, input->graph, ATTRIBUTE_CLUSTERRANK, SCOPES, 0) == 0;
    return is_local || newrank || input->problem.options.mode >= MODE_FREE;
}

Cluster *read_subgraphs(Input *input, Node *nodes) {
    const bool newrank = attribute_flag(&input->attributes, input->graph, ATTRIBUTE_NEWRANK, false);
    input->problem.options.ranks_globally = newrank;
    SubgraphReader reader = {input, nodes, .newrank = newrank,
                             .has_frames = has_frames(input, newrank)};
    PUSH(input->arena, input->clusters, input->graph);
    PUSH(input->arena, reader.clusters, (Cluster){.parent = NONE});
    read_children(&reader, input->graph, ROOT_CLUSTER);
    input->problem.clusters = reader.clusters.at;
    input->problem.cluster_count = reader.clusters.count;
    read_cluster_manners(input, reader.clusters.at);
    finish_rank_sets(&reader);
    input->problem.rank_sets = reader.rank_sets.at;
    input->problem.rank_set_count = reader.rank_sets.count;
    list_clusters(input);
    return reader.clusters.at;
}
