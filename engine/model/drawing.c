#include "model/drawing.h"

#include "model/clearances.h"

Drawing *drawing_new(Arena *arena, const Problem *problem) {
    Drawing *drawing = NEW(arena, Drawing, 1);
    drawing->nodes = NEW(arena, NodeDrawing, problem->node_count);
    drawing->edges = NEW(arena, EdgeDrawing, problem->edge_count);
    drawing->clusters = NEW(arena, ClusterDrawing, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++)
        drawing->nodes[v].size = problem->nodes[v].size;
    return drawing;
}

Path path_copy(Arena *arena, Path path) {
    return (Path){CLONE(arena, Point, path.at, path.count), path.count, path.count};
}

Drawing *drawing_copy(Arena *arena, const Drawing *drawing, const Problem *problem) {
    Drawing *copy = NEW(arena, Drawing, 1);
    copy->nodes = CLONE(arena, NodeDrawing, drawing->nodes, problem->node_count);
    copy->edges = CLONE(arena, EdgeDrawing, drawing->edges, problem->edge_count);
    copy->clusters = CLONE(arena, ClusterDrawing, drawing->clusters, problem->cluster_count);
    for (int e = 0; e < problem->edge_count; e++)
        copy->edges[e].path = path_copy(arena, drawing->edges[e].path);
    return copy;
}

bool drawing_is_folded(const Drawing *drawing, const Problem *problem) {
    for (int e = 0; e < problem->edge_count; e++)
        if (drawing->edges[e].is_folded)
            return true;
    return false;
}

static bool same(double a, double b) { return fabs(a - b) < 1e-6; }

void path_extend(Arena *arena, Path *path, Point corner) {
    if (path->count >= 2) {
        const Point a = path->at[path->count - 2], b = path->at[path->count - 1];
        if ((same(a.x, b.x) && same(b.x, corner.x)) || (same(a.y, b.y) && same(b.y, corner.y)))
            path->count--;
    }
    if (path->count == 0 || !same(point_distance(path->at[path->count - 1], corner), 0))
        PUSH(arena, *path, corner);
}

Point path_middle(Path path) {
    double left = 0;
    for (int i = 1; i < path.count; i++)
        left += point_distance(path.at[i - 1], path.at[i]) / 2;
    for (int i = 1; i < path.count; i++) {
        const double length = point_distance(path.at[i - 1], path.at[i]);
        if (left < length)
            return point_between(path.at[i - 1], path.at[i], left / length);
        left -= length;
    }
    return LAST(path);
}

void path_reverse(Path *path) {
    for (int i = 0, j = path->count - 1; i < j; i++, j--) {
        const Point first = path->at[i];
        path->at[i] = path->at[j];
        path->at[j] = first;
    }
}

static Box with_label(Box bounds, Point centre, Size size) {
    return size_is_empty(size) ? bounds : box_union(bounds, box_around(centre, size));
}

void drawing_measure(Drawing *drawing, const Problem *problem) {
    Box bounds = problem->node_count > 0 ? drawing_node_box(drawing, 0) : (Box){0};
    for (int v = 0; v < problem->node_count; v++) {
        bounds = box_union(bounds, drawing_node_box(drawing, v));
        bounds = with_label(bounds, drawing->nodes[v].xlabel, problem->nodes[v].xlabel);
    }
    for (int e = 0; e < problem->edge_count; e++) {
        const EdgeDrawing *edge = &drawing->edges[e];
        for (int i = 0; i < edge->path.count; i++) {
            const int spread = i > 0 && i + 1 < edge->path.count ? problem->edges[e].spread : 0;
            bounds =
                box_union(bounds, box_grown((Box){edge->path.at[i], edge->path.at[i]}, spread));
        }
        for (int kind = 0; kind < LABEL_KINDS; kind++)
            bounds = with_label(bounds, edge->label[kind], problem->edges[e].label[kind]);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        bounds = box_union(bounds, drawing->clusters[c].frame);
    drawing->clusters[ROOT_CLUSTER].frame = bounds;
}

Box frame_with_title(const Cluster *cluster, Box frame) {
    if (size_is_empty(cluster->title))
        return frame;
    const Size title = size_made_even(cluster->title);
    const Axis axis = side_axis(cluster->title_side), along = axis_across(axis);
    const double shortage =
        fmax(0, ceil((title.on[along] + 2 * FRAME_GAP - box_size(frame).on[along]) / 2));
    frame.low.on[along] -= shortage;
    frame.high.on[along] += shortage;
    Point *corner = side_sign(cluster->title_side) < 0 ? &frame.low : &frame.high;
    *corner = point_stepped(*corner, cluster->title_side, title.on[axis] + TITLE_PAD);
    return frame;
}

Point title_in_frame(const Cluster *cluster, Box frame) {
    const Size size = size_made_even(cluster->title);
    const Axis axis = side_axis(cluster->title_side), along = axis_across(axis);
    const double slack = (box_size(frame).on[along] - size.on[along]) / 2 - FRAME_GAP;
    return point_on(axis,
                    box_side(frame, cluster->title_side) -
                        side_sign(cluster->title_side) * (TITLE_PAD + size.on[axis] / 2),
                    round(box_centre(frame).on[along] + cluster->title_align * slack));
}

static void add_text(Arena *arena, BoxList *boxes, Point centre, Size size) {
    if (!size_is_empty(size))
        PUSH(arena, *boxes, box_around(centre, size));
}

BoxList drawing_boxes(Arena *arena, const Drawing *drawing, const Problem *problem) {
    BoxList boxes = {0};
    for (int v = 0; v < problem->node_count; v++)
        PUSH(arena, boxes, drawing_node_box(drawing, v));
    for (int v = 0; v < problem->node_count; v++)
        add_text(arena, &boxes, drawing->nodes[v].xlabel, problem->nodes[v].xlabel);
    for (int e = 0; e < problem->edge_count; e++)
        for (int kind = 0; kind < LABEL_KINDS; kind++)
            add_text(arena, &boxes, drawing->edges[e].label[kind], problem->edges[e].label[kind]);
    for (int c = 1; c < problem->cluster_count; c++)
        add_text(arena, &boxes, drawing->clusters[c].title, problem->clusters[c].title);
    return boxes;
}

void drawing_visit_places(Drawing *drawing, const Problem *problem, Visit visit, void *context) {
    for (int v = 0; v < problem->node_count; v++) {
        visit(context, &drawing->nodes[v].centre);
        visit(context, &drawing->nodes[v].xlabel);
    }
    for (int e = 0; e < problem->edge_count; e++)
        for (int kind = 0; kind < LABEL_KINDS; kind++)
            visit(context, &drawing->edges[e].label[kind]);
    for (int c = 1; c < problem->cluster_count; c++) {
        visit(context, &drawing->clusters[c].frame.low);
        visit(context, &drawing->clusters[c].frame.high);
        visit(context, &drawing->clusters[c].title);
    }
}

void drawing_visit_all(Drawing *drawing, const Problem *problem, Visit visit, void *context) {
    drawing_visit_places(drawing, problem, visit, context);
    for (int e = 0; e < problem->edge_count; e++)
        for (int i = 0; i < drawing->edges[e].path.count; i++)
            visit(context, &drawing->edges[e].path.at[i]);
    drawing_measure(drawing, problem);
}

static void move(void *by, Point *point) { *point = point_add(*point, *(const Point *)by); }

void drawing_move(Drawing *drawing, const Problem *problem, Point by) {
    drawing_visit_all(drawing, problem, move, &by);
}
