#include "direct/field.h"

#include "model/measures.h"
#include "model/quality.h"

enum { MARKS_PER_EDGE = 4 }; /* about, for the size of the index's cells */

static void add_mark(Field *field, MarkKind kind, Segment segment, int owner, int edge) {
    const int spread = edge == NONE ? 0 : field->problem->edges[edge].spread;
    const int number =
        spatial_index_add(field->index, box_grown(box_spanning(segment.a, segment.b), spread));
    if (number == field->marks.count)
        PUSH(field->arena, field->marks, (Mark){0});
    field->marks.at[number] = (Mark){kind,
                                     segment,
                                     owner,
                                     edge,
                                     edge == NONE ? NONE : field->last_mark[edge],
                                     direction_between(segment.a, segment.b)};
    if (edge != NONE)
        field->last_mark[edge] = number;
}

static void add_box(Field *field, MarkKind kind, Box box, int owner, int edge) {
    if (!size_is_empty(box_size(box)))
        add_mark(field, kind, (Segment){box.low, box.high}, owner, edge);
}

static void add_edge(Field *field, int e) {
    field->last_mark[e] = NONE;
    const Course *course = &field->courses[e];
    Path line =
        course->count > 0 ? (Path){0} : measures_polyline(field->arena, &field->drawing->edges[e]);
    if (course->count > 0) {
        course_trace(course, &field->terminals[2 * e], &field->tracing);
        line = field->tracing.line;
    }
    for (int i = 1; i < line.count && (field->minds_lines || field->has_labels); i++)
        add_mark(field, MARK_LINE, (Segment){line.at[i - 1], line.at[i]}, NONE, e);
    for (int which = TAIL; which <= HEAD && line.count > 0; which++) {
        const Point tip = which == TAIL ? line.at[0] : LAST(line);
        add_mark(field, MARK_TIP, (Segment){tip, tip}, 2 * e + which, e);
    }
    if (field->problem->options.has_given_bundle_gap && line.count > 0) {
        const Point middle = path_middle(line);
        add_mark(field, MARK_MIDDLE, (Segment){middle, middle}, NONE, e);
    }
    const Point *label = course->count > 0 ? course->label : field->drawing->edges[e].label;
    for (int kind = 0; kind < LABEL_KINDS && line.count > 0; kind++)
        add_box(field, MARK_TEXT, box_around(label[kind], field->problem->edges[e].label[kind]),
                kind <= LABEL_HEAD ? 2 * e + kind : NONE, e);
}

static void build_index(Field *field) {
    const Problem *problem = field->problem;
    const Drawing *drawing = field->drawing;
    field->index = spatial_index_new(field->arena, drawing_bounds(drawing),
                                     problem->node_count + MARKS_PER_EDGE * problem->edge_count);
    field->marks.count = 0;
    for (int v = 0; v < problem->node_count; v++) {
        add_box(field, MARK_NODE, drawing_node_box(drawing, v), v, NONE);
        add_box(field, MARK_TEXT, box_around(drawing->nodes[v].xlabel, problem->nodes[v].xlabel),
                NONE, NONE);
    }
    for (int c = 1; c < problem->cluster_count; c++) {
        add_box(field, MARK_TEXT,
                box_around(drawing->clusters[c].title, problem->clusters[c].title), NONE, NONE);
        for (Side side = SIDE_TOP; side < SIDE_COUNT; side++)
            add_mark(field, MARK_BORDER, box_border(drawing->clusters[c].frame, side), c, NONE);
    }
    for (int e = 0; e < problem->edge_count; e++)
        add_edge(field, e);
}

/* The new index counts its work from zero. */
void field_ignore_lines(Field *field) {
    field->minds_lines = false;
    field->budget -= field_work(field);
    build_index(field);
}

static int flow_of(Path path) {
    bool rises = false, falls = false;
    for (int i = 1; i < path.count; i++) {
        rises |= path.at[i].y > path.at[i - 1].y;
        falls |= path.at[i].y < path.at[i - 1].y;
    }
    return rises - falls;
}

Field *field_new(Arena *arena, const Drawing *drawing, const Problem *problem) {
    Field *field = NEW(arena, Field, 1);
    *field = (Field){arena,
                     problem,
                     drawing,
                     terminals_find(arena, drawing, problem),
                     NEW(arena, Course, problem->edge_count),
                     NEW(arena, int, problem->edge_count),
                     .minds_lines = true,
                     .tracing.arena = arena,
                     .last_mark = NEW(arena, int, problem->edge_count)};
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        if (problem->edges[e].lines != LINES_ORTHOGONAL && !drawing->edges[e].kept &&
            path.count >= 2 && path.count + 2 <= MOST_WAYPOINTS)
            field->courses[e] = course_along(&drawing->edges[e], &field->terminals[2 * e]);
        field->flow[e] = flow_of(path);
        field->has_labels |= edge_has_labels(&problem->edges[e]);
    }
    build_index(field);
    return field;
}

void field_set_course(Field *field, int edge, const Course *course) {
    field->courses[edge] = *course;
    for (int mark = field->last_mark[edge]; mark != NONE; mark = field->marks.at[mark].previous)
        spatial_index_remove(field->index, mark);
    add_edge(field, edge);
}

IntList field_find(const Field *field, Box box, int edge) {
    IntList found = spatial_index_find(field->index, box);
    int count = 0;
    for (int i = 0; i < found.count; i++) {
        found.at[count] = found.at[i];
        count += field->marks.at[found.at[i]].edge != edge;
    }
    found.count = count;
    return found;
}

double field_cost_of_overflow(const Field *field, Box box) {
    const Box page = drawing_bounds(field->drawing);
    const Options *options = &field->problem->options;
    double cost = 0;
    for (int axis = X; axis <= Y; axis++) {
        const double beyond = greater(0, page.low.on[axis] - box.low.on[axis]) +
                              greater(0, box.high.on[axis] - page.high.on[axis]);
        const bool is_bound = isfinite(options->bound.on[axis]) || options->stretch != STRETCH_NONE;
        cost += is_bound && beyond > NEGLIGIBLE ? DIRECT_STRIKE : DIRECT_OFF_PAGE * beyond;
    }
    return cost;
}
