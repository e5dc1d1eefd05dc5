#include "prepare/label_boxes.h"

enum { INSET = 1 }; /* from the box's left side to the edge */

static double height_of(Size label) {
    return size_is_empty(label) ? 0 : 2 * half(label.y) + 2 * LABEL_PAD;
}

static Size box_size_for(const Edge *edge) {
    const Size middle = edge->label[LABEL_MIDDLE], extra = edge->label[LABEL_EXTRA];
    return xy(2 * half(INSET + LABEL_PAD + fmax(middle.x, extra.x)),
              height_of(middle) + height_of(extra));
}

static bool needs_box(const Edge *edge, const int *rank) {
    return box_size_for(edge).y > 0 && !edge->straight &&
           rank[edge->end[TAIL].node] != rank[edge->end[HEAD].node];
}

/* The half of an edge between its end `kept` and a side of the box. */
static Edge half_of(Edge edge, EndIndex kept, int box, Side side) {
    const Point port =
        xy(INSET - box_size_for(&edge).x / 2, side_sign(side) * box_size_for(&edge).y / 2);
    edge.end[end_other(kept)] = (End){.node = box, .sides = side_bit(side), .area = {port, port}};
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        if (kind != (int)kept)
            edge.label[kind] = xy(0, 0);
    return edge;
}

LabelBoxes *label_boxes_add(Arena *arena, const Problem *problem, const int *rank) {
    LabelBoxes *boxes = NEW(arena, LabelBoxes, 1);
    for (int e = 0; e < problem->edge_count; e++)
        if (needs_box(&problem->edges[e], rank))
            PUSH(arena, boxes->halved, e);
    const int n = problem->node_count, m = problem->edge_count, count = boxes->halved.count;
    Node *nodes =
        arena_copy(arena, problem->nodes, (size_t)n, (size_t)n + (size_t)count, sizeof *nodes);
    Edge *edges =
        arena_copy(arena, problem->edges, (size_t)m, (size_t)m + (size_t)count, sizeof *edges);
    int *finer_rank = NEW(arena, int, n + count);
    for (int v = 0; v < n; v++)
        finer_rank[v] = 2 * rank[v];
    for (int k = 0; k < count; k++) {
        const Edge edge = edges[boxes->halved.at[k]];
        const int tail = edge.end[TAIL].node, head = edge.end[HEAD].node;
        nodes[n + k] =
            (Node){nodes[tail].name, box_size_for(&edge), .rank_set = NONE,
                   .cluster = cluster_around(problem, nodes[tail].cluster, nodes[head].cluster)};
        finer_rank[n + k] = 2 * min_int(rank[tail], rank[head]) + 1;
        const Side entry = side_facing(Y, rank[tail] > rank[head]);
        edges[boxes->halved.at[k]] = half_of(edge, TAIL, n + k, entry);
        edges[m + k] = half_of(edge, HEAD, n + k, side_opposite(entry));
    }
    boxes->rank = finer_rank;
    boxes->problem = *problem;
    boxes->problem.nodes = nodes;
    boxes->problem.edges = edges;
    boxes->problem.node_count += count;
    boxes->problem.edge_count += count;
    return boxes;
}

void label_boxes_undo(Arena *arena, const LabelBoxes *boxes, const Problem *problem,
                      Drawing *drawing) {
    for (int k = 0; k < boxes->halved.count; k++) {
        const Size *sizes = problem->edges[boxes->halved.at[k]].label;
        const EdgeDrawing *second = &drawing->edges[problem->edge_count + k];
        EdgeDrawing *whole = &drawing->edges[boxes->halved.at[k]];
        FOR_EACH (corner, second->path)
            path_extend(arena, &whole->path, *corner);
        whole->label[LABEL_HEAD] = second->label[LABEL_HEAD];
        Point corner = drawing_node_box(drawing, problem->node_count + k).low;
        for (int kind = LABEL_MIDDLE; kind <= LABEL_EXTRA; kind++) {
            const double height = height_of(sizes[kind]);
            whole->label[kind] =
                point_add(corner, xy(INSET + LABEL_PAD + sizes[kind].x / 2, height / 2));
            corner.y += height;
        }
    }
    drawing_measure(drawing, problem);
}
