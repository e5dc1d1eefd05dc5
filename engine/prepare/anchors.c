#include "prepare/anchors.h"

/* By node: whether nothing but edges that stop at a frame gives it a purpose. */
static bool *find_idle_nodes(Arena *arena, const Problem *problem) {
    const Buckets ends = problem_ends_by_node(arena, problem);
    bool *is_idle = NEW(arena, bool, problem->node_count);
    for (int v = 0; v < problem->node_count && problem->options.mode != MODE_ROUTE; v++) {
        const Node *node = &problem->nodes[v];
        is_idle[v] = node->invisible && node->rank_set == NONE && bucket_size(ends, v) > 0;
        FOR_BUCKET (end, ends, v)
            is_idle[v] &= problem_end(problem, end)->frame != ROOT_CLUSTER;
    }
    return is_idle;
}

/* By cluster: the first node in it that is not idle, or NONE. */
static int *find_first_members(Arena *arena, const Problem *problem, const bool *is_idle) {
    int *first = ints_filled(arena, problem->cluster_count, NONE);
    for (int v = 0; v < problem->node_count; v++)
        for (int c = problem->nodes[v].cluster; !is_idle[v] && c != NONE && first[c] == NONE;
             c = problem->clusters[c].parent)
            first[c] = v;
    return first;
}

/* Marks the clusters from `inner` outward that do not hold `other`. */
static void mark_crossed(const Problem *problem, int inner, int other, bool *is_crossed) {
    for (int c = inner; !cluster_holds(problem, c, other); c = problem->clusters[c].parent)
        is_crossed[c] = true;
}

/* By cluster: whether an edge or a rank set ties something in it to the outside. */
static bool *find_crossed_frames(Arena *arena, const Problem *problem) {
    bool *is_crossed = NEW(arena, bool, problem->cluster_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const End *own = problem_end(problem, end);
        mark_crossed(problem,
                     own->is_loose ? problem->clusters[own->frame].parent
                                   : problem->nodes[own->node].cluster,
                     problem->nodes[problem_end(problem, end ^ 1)->node].cluster, is_crossed);
    }
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
        if (node->rank_set != NONE)
            mark_crossed(problem, node->cluster, problem->rank_sets[node->rank_set].cluster,
                         is_crossed);
    return is_crossed;
}

/* A box would not keep the places that a sketch has for its members. */
static const Cluster *with_boxes(Arena *arena, const Problem *problem) {
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    const bool *is_crossed = find_crossed_frames(arena, problem);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const End *own = problem_end(problem, end);
        const bool is_box =
            edge_loops_on_frame(&problem->edges[end / 2]) ||
            (own->is_loose && !is_crossed[own->frame] && !problem->options.sketched);
        if (is_box) {
            const Manner manner = cluster_manner(problem, own->frame);
            clusters[own->frame].own = CLONE(arena, Manner, &manner, 1);
        }
    }
    return clusters;
}

Anchors anchors_remove(Arena *arena, const Problem *problem) {
    const bool *is_idle = find_idle_nodes(arena, problem);
    const int *first = find_first_members(arena, problem, is_idle);
    Anchors anchors = {*problem, NEW(arena, int, problem->node_count)};
    Node *nodes = NEW(arena, Node, problem->node_count);
    int count = 0;
    for (int v = 0; v < problem->node_count; v++) {
        const bool is_anchor = is_idle[v] && first[problem->nodes[v].cluster] != NONE;
        anchors.node[v] = is_anchor ? NONE : count;
        if (!is_anchor)
            nodes[count++] = problem->nodes[v];
    }
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        End *own = &edges[end / 2].end[end % 2];
        own->is_loose = anchors.node[own->node] == NONE;
        own->node = anchors.node[own->is_loose ? first[own->frame] : own->node];
        own->sides = own->is_loose ? 0 : own->sides;
    }
    anchors.problem.nodes = nodes;
    anchors.problem.node_count = count;
    anchors.problem.edges = edges;
    anchors.problem.clusters = with_boxes(arena, &anchors.problem);
    return anchors;
}

void anchors_undo(Arena *arena, const Problem *problem, const Anchors *anchors, Drawing *drawing) {
    NodeDrawing *nodes = NEW(arena, NodeDrawing, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        const Node *node = &problem->nodes[v];
        const Box frame = drawing->clusters[node->cluster].frame;
        const Point corner = point_add(frame.low, xy(half(node->size.x), half(node->size.y)));
        const Point middle = point_rounded(box_centre(frame));
        const Point centre = xy(lesser(corner.x, middle.x), lesser(corner.y, middle.y));
        nodes[v] = anchors->node[v] == NONE ? (NodeDrawing){centre, node->size, centre}
                                            : drawing->nodes[anchors->node[v]];
    }
    drawing->nodes = nodes;
}
