#include "nest/parts.h"

#include "nest/turning.h"

static void add_part(Arena *arena, Nesting *nesting, Options options) {
    PUSH(arena, nesting->parts, (NestPart){.options = options, .box = NONE});
    PUSH(arena, LAST(nesting->parts).clusters, (Cluster){.parent = NONE});
}

static void divide_clusters(Arena *arena, Nesting *nesting) {
    add_part(arena, nesting, nesting->whole->options);
    for (int c = 1; c < nesting->whole->cluster_count; c++) {
        Cluster cluster = nesting->whole->clusters[c];
        Whereabouts parent = nesting->clusters[cluster.parent];
        if (parent.part == OUTER_PART && cluster.own) {
            add_part(arena, nesting, turning_options(&nesting->whole->options, *cluster.own));
            parent = (Whereabouts){nesting->parts.count - 1, ROOT_CLUSTER};
            cluster.own = NULL;
        }
        NestPart *part = &nesting->parts.at[parent.part];
        nesting->clusters[c] = (Whereabouts){parent.part, part->clusters.count};
        cluster.parent = parent.index;
        cluster.last = part->clusters.count;
        PUSH(arena, part->clusters, cluster);
    }
    FOR_EACH (part, nesting->parts) {
        Cluster *clusters = part->clusters.at;
        for (int c = part->clusters.count - 1; c > ROOT_CLUSTER; c--)
            clusters[clusters[c].parent].last =
                max_int(clusters[clusters[c].parent].last, clusters[c].last);
    }
}

/* The box of the nest that holds a node. Its size is a guess until the nest is drawn. */
static Node box_around_node(const Nesting *nesting, const Node *node) {
    int nest = node->cluster;
    while (nesting->clusters[nest].index != NEST_CLUSTER)
        nest = nesting->whole->clusters[nest].parent;
    const Cluster *cluster = &nesting->whole->clusters[nest];
    return (Node){node->name,
                  .cluster = nesting->clusters[cluster->parent].index,
                  .rank_set = NONE,
                  .sort_value = cluster->sort_value,
                  .placed = !size_is_empty(box_size(cluster->place)),
                  .place = box_centre(cluster->place),
                  .placed_size = box_size(cluster->place)};
}

static void divide_nodes(Arena *arena, Nesting *nesting) {
    const Spacing spacing = nesting->whole->options.spacing;
    NestPart *outer = &nesting->parts.at[OUTER_PART];
    for (int v = 0; v < nesting->whole->node_count; v++) {
        Node node = nesting->whole->nodes[v];
        const Whereabouts home = nesting->clusters[node.cluster];
        NestPart *part = &nesting->parts.at[home.part];
        if (part != outer && part->box == NONE) {
            part->box = outer->nodes.count;
            PUSH(arena, outer->nodes, box_around_node(nesting, &node));
        }
        if (part != outer) {
            Size *guess = &outer->nodes.at[part->box].size;
            *guess = size_made_even(xy(hypot(guess->x, node.size.x + spacing.node),
                                       hypot(guess->y, node.size.y + spacing.rank)));
        }
        nesting->nodes[v] = (Whereabouts){home.part, part->nodes.count};
        node.cluster = home.index;
        node.rank_set = NONE;
        PUSH(arena, part->nodes, node);
    }
}

/* A rank set that is declared within a nest holds there. Any other holds for the boxes of its
 * nodes. */
static void divide_rank_sets(Arena *arena, Nesting *nesting) {
    const Problem *whole = nesting->whole;
    int *index = ints_filled(arena, whole->rank_set_count, NONE);
    for (int v = 0; v < whole->node_count; v++) {
        const int s = whole->nodes[v].rank_set;
        if (s == NONE)
            continue;
        const Whereabouts scope = nesting->clusters[whole->rank_sets[s].cluster],
                          home = nesting->nodes[v];
        NestPart *part = &nesting->parts.at[scope.part];
        Node *node =
            &part->nodes
                 .at[scope.part == home.part ? home.index : nesting->parts.at[home.part].box];
        if (node->rank_set != NONE)
            continue;
        if (index[s] == NONE) {
            index[s] = part->rank_sets.count;
            PUSH(arena, part->rank_sets, whole->rank_sets[s]);
            LAST(part->rank_sets).cluster = scope.index;
        }
        node->rank_set = index[s];
    }
}

End nesting_inner_end(const Nesting *nesting, int end) {
    End own = *problem_end(nesting->whole, end);
    own.node = nesting->nodes[own.node].index;
    own.frame = nesting->clusters[own.frame].index;
    return own;
}

/* An end within a nest moves to its box. It runs on from there, unless it stops at a frame first.
 */
static End outer_end(Arena *arena, Nesting *nesting, int end) {
    const End *own = problem_end(nesting->whole, end);
    const int home = nesting->nodes[own->node].part;
    if (home == OUTER_PART)
        return nesting_inner_end(nesting, end);
    NestPart *nest = &nesting->parts.at[home];
    const Whereabouts frame = nesting->clusters[own->frame];
    const bool stops =
        own->frame != ROOT_CLUSTER && (frame.part == OUTER_PART || frame.index == NEST_CLUSTER);
    if (!stops && !nesting->whole->edges[end / 2].invisible)
        PUSH(arena, nest->gates, end);
    return (End){nest->box, .look = own->look,
                 .frame = frame.part == OUTER_PART ? frame.index : ROOT_CLUSTER,
                 .is_loose = own->is_loose && frame.part == OUTER_PART,
                 .arrow = stops ? own->arrow : xy(0, 0)};
}

static void divide_edges(Arena *arena, Nesting *nesting) {
    for (int e = 0; e < nesting->whole->edge_count; e++) {
        Edge edge = nesting->whole->edges[e];
        const int tail_part = nesting->nodes[edge.end[TAIL].node].part;
        const Whereabouts frame = nesting->clusters[edge.end[TAIL].frame];
        const bool crosses = tail_part != nesting->nodes[edge.end[HEAD].node].part ||
                             (frame.part != OUTER_PART && frame.index == NEST_CLUSTER);
        for (int which = TAIL; which <= HEAD; which++)
            edge.end[which] = crosses ? outer_end(arena, nesting, 2 * e + which)
                                      : nesting_inner_end(nesting, 2 * e + which);
        if (crosses)
            edge.route = (Path){0};
        const int home = crosses ? OUTER_PART : tail_part;
        nesting->edges[e] = (Whereabouts){home, nesting->parts.at[home].edges.count};
        PUSH(arena, nesting->parts.at[home].edges, edge);
    }
}

/* In a class diagram only inheritance has a direction. A nest that has none, but asks for a
 * direction of its own, gets that from the column mode. */
static void direct_plain_nests(Nesting *nesting) {
    for (int p = 1; p < nesting->parts.count; p++) {
        NestPart *nest = &nesting->parts.at[p];
        bool has_flow = false;
        FOR_EACH (edge, nest->edges)
            has_flow |= edge->flows;
        const bool is_turned = nest->options.sideways != nesting->whole->options.sideways ||
                               nest->options.reversed != nesting->whole->options.reversed;
        if (nest->options.mode == MODE_UML && is_turned && !has_flow)
            nest->options.mode = MODE_COLUMN;
    }
}

Nesting nesting_divide(Arena *arena, const Problem *whole) {
    Nesting nesting = {whole, .nodes = NEW(arena, Whereabouts, whole->node_count),
                       .edges = NEW(arena, Whereabouts, whole->edge_count),
                       .clusters = NEW(arena, Whereabouts, whole->cluster_count)};
    divide_clusters(arena, &nesting);
    divide_nodes(arena, &nesting);
    divide_rank_sets(arena, &nesting);
    divide_edges(arena, &nesting);
    direct_plain_nests(&nesting);
    return nesting;
}

bool *nesting_ends_at_boxes(Arena *arena, const Nesting *nesting) {
    bool *at_box = NEW(arena, bool, 2 * nesting->parts.at[OUTER_PART].edges.count);
    for (int end = 0; end < 2 * nesting->whole->edge_count; end++) {
        const Whereabouts edge = nesting->edges[end / 2];
        if (edge.part == OUTER_PART)
            at_box[2 * edge.index + end % 2] =
                nesting->nodes[problem_end(nesting->whole, end)->node].part != OUTER_PART;
    }
    return at_box;
}

Problem nesting_problem(const Nesting *nesting, const NestPart *part) {
    return (Problem){part->nodes.count,     part->edges.count,  part->clusters.count,
                     part->rank_sets.count, part->nodes.at,     part->edges.at,
                     part->clusters.at,     part->rank_sets.at, nesting->whole->options};
}
