#include "layered/coordinates/trace.h"

#include "model/frames.h"

typedef struct {
    Arena *arena;
    const Shape *shape;
    const XCoordinates *xs;
    const YCoordinates *ys;
    Drawing *drawing;
} Tracer;

/* Where an edge meets its node's box. */
static Point port_point(const Tracer *tracer, const Port *port) {
    const double border = box_side(drawing_node_box(tracer->drawing, port->node), port->side);
    if (side_axis(port->side) == Y)
        return xy(tracer->xs->x[port->line], border);
    return xy(border, tracer->ys->node[port->node] + port->offset);
}

/* Goes straight up or down to `y`, and then sideways to `x`. */
static void go(const Tracer *tracer, Path *path, double y, double x) {
    path_extend(tracer->arena, path, xy(path->at[path->count - 1].x, y));
    path_extend(tracer->arena, path, xy(x, y));
}

/* Goes straight to a run or slope, and along it to `x`. */
static void follow(const Tracer *tracer, Path *path, int index, bool upward, double x) {
    const Run *run = &tracer->xs->tracks->runs.at[index];
    const int middle = tracer->ys->run[index],
              reach = (run->height + run->waist) / (upward ? -2 : 2);
    path_extend(tracer->arena, path, xy(LAST(*path).x, middle - reach));
    if (run->waist > 0) {
        go(tracer, path, middle - reach, run->stem_x);
        go(tracer, path, middle + reach, run->stem_x);
    }
    path_extend(tracer->arena, path, xy(x, middle + reach));
}

static void trace_edge(const Tracer *tracer, int e) {
    const Shape *shape = tracer->shape;
    const int *x = tracer->xs->x;
    const Port *tail = shape_port(shape, 2 * e + TAIL), *head = shape_port(shape, 2 * e + HEAD);
    const Point start = port_point(tracer, tail), end = port_point(tracer, head);
    Path *path = &tracer->drawing->edges[e].path;
    path_extend(tracer->arena, path, start);
    if (!shape->topology->across[e])
        go(tracer, path, start.y, x[tail->line]);
    for (int l = shape->topology->first_link[e]; l < shape->topology->first_link[e + 1]; l++) {
        const LinkRuns runs = tracer->xs->tracks->of_link[l];
        const bool upward = shape->links[l].below[TAIL];
        if (runs.run[UPPER] != runs.run[LOWER])
            follow(tracer, path, runs.run[upward ? LOWER : UPPER], upward, runs.step_x);
        if (runs.run[UPPER] != NONE)
            follow(tracer, path, runs.run[upward ? UPPER : LOWER], upward,
                   x[shape->links[l].line[HEAD]]);
    }
    go(tracer, path, end.y, end.x);
}

static void place_labels(const Tracer *tracer) {
    for (int i = 0; i < tracer->shape->labels.count; i++) {
        const Label *label = &tracer->shape->labels.at[i];
        const int y = label->node == NONE ? tracer->ys->label[i]
                                          : tracer->ys->node[label->node] + label->y_offset;
        const Point centre = xy(tracer->xs->x[label->line] + label->x_offset, y);
        if (label->edge == NONE)
            tracer->drawing->nodes[label->node].xlabel = centre;
        else
            tracer->drawing->edges[label->edge].label[label->kind] = centre;
    }
}

Drawing *trace(Arena *arena, const Shape *shape, const XCoordinates *xs, const YCoordinates *ys) {
    const Problem *problem = shape->topology->problem;
    const int *x = xs->x;
    Drawing *drawing = drawing_new(arena, problem);
    const Tracer tracer = {arena, shape, xs, ys, drawing};
    for (int v = 0; v < problem->node_count; v++)
        drawing->nodes[v].centre = xy(x[v], ys->node[v]);
    for (int c = 1; c < problem->cluster_count; c++)
        drawing->clusters[c] =
            (ClusterDrawing){{xy(x[wall_line(problem, c, SIDE_LEFT)], ys->frame[c].low),
                              xy(x[wall_line(problem, c, SIDE_RIGHT)], ys->frame[c].high)},
                             xy(xs->title_x[c], ys->title[c])};
    for (int e = 0; e < problem->edge_count; e++)
        if (!problem->edges[e].invisible)
            trace_edge(&tracer, e);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (end_stops_at_frame(shape->topology->problem, end))
            frames_stop_edge(drawing, problem, end / 2, (EndIndex)(end % 2));
    place_labels(&tracer);
    drawing_measure(drawing, problem);
    return drawing;
}
