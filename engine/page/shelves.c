#include "page/shelves.h"

#include "model/quality.h"

enum { FEWEST_ON_SHELF = 2 };

/* By cluster: the nodes that nothing ties to a place. */
static Buckets find_loose_nodes(Arena *arena, const Problem *problem) {
    int *cluster = NEW(arena, int, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        const Node *node = &problem->nodes[v];
        const bool is_tied = node->rank_set != NONE || !size_is_empty(node->xlabel);
        cluster[v] = is_tied || node->cluster == ROOT_CLUSTER ? NONE : node->cluster;
    }
    for (int end = 0; end < 2 * problem->edge_count; end++)
        cluster[problem_end(problem, end)->node] = NONE;
    return buckets_by_key(arena, problem->cluster_count, cluster, problem->node_count);
}

/* Lays nodes out in rows of `columns`, and returns the size. Each column is as wide as its widest
 * node, and each row as high as its highest. */
static Size lay_table(Arena *arena, const Problem *problem, IntList nodes, int columns,
                      Point *offset) {
    const int lines[] = {columns, (nodes.count + columns - 1) / columns};
    const Spacing spacing = problem->options.spacing;

    const int gap[] = {spacing.node,
                       problem->options.has_firm_rank_gap ? spacing.rank : spacing.node};
    Size size;
    for (int axis = X; axis <= Y; axis++) {
        double *end = NEW(arena, double, lines[axis] + 1); /* of each line, after that of none */
        for (int i = 0; i < nodes.count; i++) {
            double *extent = &end[1 + (axis == X ? i % columns : i / columns)];
            *extent = fmax(*extent, size_made_even(problem->nodes[nodes.at[i]].size).on[axis]);
        }
        for (int line = 0; line < lines[axis]; line++)
            end[line + 1] += end[line] + gap[axis];
        size.on[axis] = end[lines[axis]] - gap[axis];
        for (int i = 0; i < nodes.count; i++) {
            const double *line = &end[axis == X ? i % columns : i / columns];
            offset[nodes.at[i]].on[axis] = (line[0] + line[1] - gap[axis] - size.on[axis]) / 2;
        }
    }
    return size;
}

/* The fewest rows that fit the width, filled evenly. */
static Size lay_shelf(Arena *arena, const Problem *problem, IntList nodes, double width,
                      Point *offset) {
    Arena *scratch = arena_child(arena);
    int fitting = 1;
    for (int too_many = nodes.count + 1; fitting + 1 < too_many; arena_clear(scratch)) {
        const int columns = (fitting + too_many) / 2;
        if (lay_table(scratch, problem, nodes, columns, offset).x <= width)
            fitting = columns;
        else
            too_many = columns;
    }
    const int rows = (nodes.count + fitting - 1) / fitting;
    const Size even = lay_table(arena, problem, nodes, (nodes.count + rows - 1) / rows, offset);
    return even.x <= width ? even : lay_table(arena, problem, nodes, fitting, offset);
}

/* What is left of a width within a cluster's frames. Edges that come or go may have to pass. */
static double width_inside(const Problem *problem, int cluster, double width) {
    for (int c = cluster; c != ROOT_CLUSTER; c = problem->clusters[c].parent)
        width -= 2 * problem->clusters[c].margin;
    return width -
           min_int(problem->edge_count, PAGE_EDGES_BESIDE_SHELF) * problem->options.spacing.edge;
}

const Shelves *shelves_gather(Arena *arena, const Problem *problem, double width) {
    if (problem->options.sketched || problem_has_strict_columns(problem))
        return NULL;
    const int n = problem->node_count;
    const Buckets loose = find_loose_nodes(arena, problem);
    Shelves shelves = {*problem, NEW(arena, int, n), NEW(arena, bool, n), NEW(arena, Point, n)};
    LIST(Node) boxes = {0};
    for (int c = 1; c < problem->cluster_count; c++)
        FOR_BUCKET (v, loose, c)
            shelves.is_shelved[v] = bucket_size(loose, c) >= FEWEST_ON_SHELF;
    for (int v = 0; v < n; v++) {
        Node box = problem->nodes[v];
        const IntList mates = {bucket_items(loose, box.cluster), bucket_size(loose, box.cluster)};
        const bool has_shelf = shelves.is_shelved[v] && v != mates.at[0];
        shelves.box[v] = has_shelf ? shelves.box[mates.at[0]] : boxes.count;
        if (has_shelf)
            continue;
        if (shelves.is_shelved[v]) {
            const double room = width_inside(problem, box.cluster, width);
            box = (Node){box.name, lay_shelf(arena, problem, mates, room, shelves.offset),
                         .cluster = box.cluster, .rank_set = NONE};
        }
        PUSH(arena, boxes, box);
    }
    if (boxes.count == n)
        return NULL;
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        edges[end / 2].end[end % 2].node = shelves.box[problem_end(problem, end)->node];
    shelves.problem.nodes = boxes.at;
    shelves.problem.node_count = boxes.count;
    shelves.problem.edges = edges;
    return CLONE(arena, Shelves, &shelves, 1);
}

void shelves_undo(Arena *arena, const Problem *problem, const Shelves *shelves, Drawing *drawing) {
    NodeDrawing *nodes = NEW(arena, NodeDrawing, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        nodes[v] = drawing->nodes[shelves->box[v]];
        if (shelves->is_shelved[v])
            nodes[v] = (NodeDrawing){point_add(nodes[v].centre, shelves->offset[v]),
                                     size_made_even(problem->nodes[v].size)};
    }
    drawing->nodes = nodes;
}
