#include "page/outline.h"

enum {
    NODES_PER_LEAF = 3, /* a tree with as many is mostly chains, which would look like stairs */
    STEM_INSET = 14,    /* in points, from a box's corner to the stem that leads to its children */
    LEAST_TWIG = 8,     /* in points, from the stem to an arrowhead */
};

static bool is_plain_node(const Node *node) {
    return node->rank_set == NONE && size_is_empty(node->xlabel) && size_is_empty(node->overhang);
}

static bool is_plain_edge(const Edge *edge) {
    return !edge_has_labels(edge) && !edge->invisible && !edge->straight && edge->minlen == 1 &&
           edge->constraint && !edge->end[TAIL].sides && !edge->end[HEAD].sides;
}

/* The root, or NONE. The edges of a node share a stem, so they must look alike there. */
static int find_root(Arena *arena, const Problem *problem) {
    if (problem->edge_count != problem->node_count - 1 || problem->cluster_count > 1 ||
        problem->options.sketched || problem->options.mode == MODE_ARGUMENT ||
        problem->options.lines != LINES_ORTHOGONAL)
        return NONE;
    bool *has_parent = NEW(arena, bool, problem->node_count);
    const End **stem = NEW(arena, const End *, problem->node_count);
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const End *tail = &edge->end[TAIL], *other = stem[tail->node];
        if (!is_plain_edge(edge) || has_parent[edge->end[HEAD].node] ||
            (other && (other->look != tail->look || other->trunk != tail->trunk)))
            return NONE;
        has_parent[edge->end[HEAD].node] = true;
        stem[tail->node] = tail;
    }
    int root = NONE, leaves = 0;
    for (int v = 0; v < problem->node_count; v++) {
        if (!is_plain_node(&problem->nodes[v]))
            return NONE;
        root = has_parent[v] ? root : v;
        leaves += !stem[v];
    }
    return NODES_PER_LEAF * leaves > problem->node_count && leaves > 1 ? root : NONE;
}

/* Where the stem leaves a node: near the corner of a box, and in the middle of another shape. */
static Point stem_of(const Problem *problem, const Drawing *drawing, int v, Axis narrow) {
    const Node *node = &problem->nodes[v];
    const Size size = drawing->nodes[v].size;
    const double inset = node->outline == OUTLINE_BOX           ? STEM_INSET
                         : node->outline == OUTLINE_ROUNDED_BOX ? STEM_INSET + ROUNDED_CORNER / 2.0
                                                                : INFINITY;
    return point_add(
        drawing->nodes[v].centre,
        point_on(narrow, fmin(0, inset - size.on[narrow] / 2), size.on[axis_across(narrow)] / 2));
}

Drawing *outline_draw(Arena *arena, const Problem *problem, Axis narrow) {
    const int root = find_root(arena, problem);
    const bool rank_gap_is_set = problem->options.tightest.rank == problem->options.spacing.rank;
    if (root == NONE || (narrow == Y && rank_gap_is_set))
        return NULL;
    const Axis along = axis_across(narrow);
    const Spacing tightest = problem->options.tightest;
    const Buckets ends = problem_ends_by_node(arena, problem);
    Drawing *drawing = drawing_new(arena, problem);
    IntList waiting = {0}; /* edges, the next one last */
    double line = 0, indent = 0;
    for (int v = root, e = NONE;;) {
        const Size size = drawing->nodes[v].size = size_made_even(problem->nodes[v].size);
        drawing->nodes[v].centre =
            point_on(narrow, indent + size.on[narrow] / 2, line + size.on[along] / 2);
        if (e != NONE) {
            const Point stem = stem_of(problem, drawing, problem->edges[e].end[TAIL].node, narrow);
            const double level = drawing->nodes[v].centre.on[along];
            Path *path = &drawing->edges[e].path;
            path_extend(arena, path, stem);
            path_extend(arena, path, point_on(narrow, stem.on[narrow], level));
            path_extend(arena, path, point_on(narrow, indent, level));
        }
        line += size.on[along] + (along == X ? tightest.node : tightest.rank);
        for (int i = bucket_size(ends, v) - 1; i >= 0; i--)
            if (bucket_items(ends, v)[i] % 2 == TAIL)
                PUSH(arena, waiting, bucket_items(ends, v)[i] / 2);
        if (waiting.count == 0)
            break;
        e = POP(waiting);
        const End *end = problem->edges[e].end;
        v = end[HEAD].node;
        indent = stem_of(problem, drawing, end[TAIL].node, narrow).on[narrow] +
                 ceil(fmax(problem->options.spacing.edge, LEAST_TWIG + end[HEAD].arrow.y));
    }
    drawing_measure(drawing, problem);
    return drawing;
}
