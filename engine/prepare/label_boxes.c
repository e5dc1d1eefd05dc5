#include "prepare/label_boxes.h"

enum { INSET = 1 }; /* from the box's side to the edge */

/* The labels follow each other along the edge. */
static double length_of(Size label, Axis along) {
    return size_is_empty(label) ? 0 : 2 * half(label.on[along]) + 2 * LABEL_PAD;
}

Size label_box_size(const Problem *problem, const LabelBox *box) {
    const Size *sizes = problem->edges[box->edge].label;
    const Size middle = sizes[LABEL_MIDDLE], extra = sizes[LABEL_EXTRA];
    const Axis along = side_axis(box->entry), across = side_axis(box->rail);
    return size_made_even(point_on(along, length_of(middle, along) + length_of(extra, along),
                                   INSET + LABEL_PAD + fmax(middle.on[across], extra.on[across])));
}

Point label_box_port(const Problem *problem, const LabelBox *box, Side side) {
    const Size size = label_box_size(problem, box);
    return point_stepped(point_stepped(xy(0, 0), side, size.on[side_axis(side)] / 2), box->rail,
                         size.on[side_axis(box->rail)] / 2 - INSET);
}

LabelBoxes label_boxes_between_ranks(Arena *arena, const Problem *problem, const int *rank) {
    LabelBoxes boxes = {0};
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const int tail = edge->end[TAIL].node, head = edge->end[HEAD].node;
        const bool labelled =
            !size_is_empty(edge->label[LABEL_MIDDLE]) || !size_is_empty(edge->label[LABEL_EXTRA]);
        if (labelled && !edge->straight && rank[tail] != rank[head])
            PUSH(arena, boxes,
                 (LabelBox){e, side_facing(Y, rank[tail] > rank[head]), SIDE_LEFT,
                            .cluster = cluster_around(problem, problem->nodes[tail].cluster,
                                                      problem->nodes[head].cluster)});
    }
    return boxes;
}

int *label_boxes_rank(Arena *arena, const Problem *problem, LabelBoxes boxes, const int *rank) {
    int *finer = NEW(arena, int, problem->node_count + boxes.count);
    for (int v = 0; v < problem->node_count; v++)
        finer[v] = 2 * rank[v];
    for (int k = 0; k < boxes.count; k++) {
        const End *ends = problem->edges[boxes.at[k].edge].end;
        finer[problem->node_count + k] =
            2 * min_int(rank[ends[TAIL].node], rank[ends[HEAD].node]) + 1;
    }
    return finer;
}

/* The half of an edge between its end `kept` and the box, which is node `node`. */
static Edge half_of(const Problem *problem, const LabelBox *box, int node, EndIndex kept) {
    const Side side = label_box_side(box, kept);
    const Point port = label_box_port(problem, box, side);
    Edge edge = problem->edges[box->edge];
    edge.end[end_other(kept)] =
        (End){.node = node, .sides = side_bit(side), .area = {port, port}, .exact = true};
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        if (kind != (int)kept)
            edge.label[kind] = xy(0, 0);
    return edge;
}

Problem *label_boxes_add(Arena *arena, const Problem *problem, LabelBoxes boxes) {
    const int n = problem->node_count, m = problem->edge_count;
    Problem *boxed = CLONE(arena, Problem, problem, 1);
    boxed->node_count += boxes.count;
    boxed->edge_count += boxes.count;
    Node *nodes =
        arena_copy(arena, problem->nodes, (size_t)n, (size_t)boxed->node_count, sizeof *nodes);
    Edge *edges =
        arena_copy(arena, problem->edges, (size_t)m, (size_t)boxed->edge_count, sizeof *edges);
    for (int k = 0; k < boxes.count; k++) {
        const LabelBox *box = &boxes.at[k];
        nodes[n + k] = (Node){nodes[edges[box->edge].end[TAIL].node].name,
                              label_box_size(problem, box),
                              .cluster = box->cluster,
                              .rank_set = NONE,
                              .placed = problem_fixes_places(problem),
                              .place = box->place};
        edges[box->edge] = half_of(problem, box, n + k, TAIL);
        edges[m + k] = half_of(problem, box, n + k, HEAD);
    }
    boxed->nodes = nodes;
    boxed->edges = edges;
    return boxed;
}

static void place_labels(const Problem *problem, const LabelBox *box, Point entry,
                         EdgeDrawing *edge) {
    const Size *sizes = problem->edges[box->edge].label;
    const Side onward = side_opposite(box->entry), inward = side_opposite(box->rail);
    for (int kind = LABEL_MIDDLE; kind <= LABEL_EXTRA; kind++) {
        const double length = length_of(sizes[kind], side_axis(onward));
        edge->label[kind] = point_stepped(point_stepped(entry, onward, length / 2), inward,
                                          LABEL_PAD + sizes[kind].on[side_axis(inward)] / 2);
        entry = point_stepped(entry, onward, length);
    }
}

void label_boxes_undo(Arena *arena, const Problem *problem, LabelBoxes boxes, Drawing *drawing) {
    for (int k = 0; k < boxes.count; k++) {
        const LabelBox *box = &boxes.at[k];
        const EdgeDrawing *second = &drawing->edges[problem->edge_count + k];
        EdgeDrawing *whole = &drawing->edges[box->edge];
        place_labels(problem, box, LAST(whole->path), whole);
        FOR_EACH (corner, second->path)
            path_extend(arena, &whole->path, *corner);
        whole->label[LABEL_HEAD] = second->label[LABEL_HEAD];
    }
    drawing_measure(drawing, problem);
}
