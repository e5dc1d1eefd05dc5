/* Has the engine draw a request, and writes the drawing as a reply. */
#include "message.h"

#include "driver/layout.h"
#include "finish/hops.h"
#include "nest/turning.h"

#include <string.h>

typedef struct {
    Arena *arena;
    LIST(double) numbers;
    LIST(char) texts;
} Writer;

static void put_number(Writer *writer, double number) {
    PUSH(writer->arena, writer->numbers, number);
}

static void put_point(Writer *writer, Point point) {
    put_number(writer, point.x);
    put_number(writer, point.y);
}

static void put_box(Writer *writer, Box box) {
    put_point(writer, box.low);
    put_point(writer, box.high);
}

static void put_text(Writer *writer, const char *text) {
    do
        PUSH(writer->arena, writer->texts, *text);
    while (*text++);
}

static void put_drawing(Writer *writer, const Problem *problem, const Drawing *drawing) {
    put_box(writer, drawing_bounds(drawing));
    for (int c = 1; c < problem->cluster_count; c++) {
        put_box(writer, drawing->clusters[c].frame);
        put_point(writer, drawing->clusters[c].title);
    }
    for (int v = 0; v < problem->node_count; v++)
        put_point(writer, drawing->nodes[v].centre);
    for (const EdgeDrawing *edge = drawing->edges; edge < drawing->edges + problem->edge_count;
         edge++) {
        put_number(writer, edge->curved);
        for (int kind = LABEL_TAIL; kind <= LABEL_MIDDLE; kind++)
            put_point(writer, edge->label[kind]);
        put_number(writer, edge->path.count);
        FOR_EACH (point, edge->path)
            put_point(writer, *point);
    }
}

static Reply finish_reply(Writer *writer) {
    writer->numbers.at[0] = writer->numbers.count;
    const size_t numbers_size = (size_t)writer->numbers.count * sizeof(double);
    const size_t size = numbers_size + (size_t)writer->texts.count;
    char *bytes = arena_copy(writer->arena, writer->numbers.at, numbers_size, size, 1);
    if (writer->texts.count > 0)
        memcpy(bytes + numbers_size, writer->texts.at, (size_t)writer->texts.count);
    return (Reply){bytes, size};
}

/* An orthogonal path between its arrowheads, where a segment from P to Q is the cubic P, P, Q, Q.
 */
static Path curve_between_arrows(Arena *arena, const Edge *edge, Path path) {
    Path curve = {0};
    for (int i = 0; i < path.count; i++) {
        Point point = path.at[i];
        const bool is_end = i == 0 || i == path.count - 1;
        if (is_end) {
            const Point next = path.at[i == 0 ? 1 : i - 1];
            const double arrow =
                lesser(edge->end[i == 0 ? TAIL : HEAD].arrow.y, point_distance(point, next) / 2);
            point = point_stepped(point, heading_between(point, next), arrow);
        }
        for (int copies = is_end ? 2 : 3; copies > 0; copies--)
            PUSH(arena, curve, point);
    }
    return curve;
}

/* An edge that takes a hop becomes a curve, which again runs from box to box. */
static void add_hops(Arena *arena, const Problem *problem, Drawing *drawing) {
    Path *curves = NEW(arena, Path, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        if (problem->edges[e].lines == LINES_ORTHOGONAL && drawing->edges[e].path.count > 1)
            curves[e] = curve_between_arrows(arena, &problem->edges[e], drawing->edges[e].path);
    const Path *plain = CLONE(arena, Path, curves, problem->edge_count);
    hops_add(arena, problem, drawing, curves);
    for (int e = 0; e < problem->edge_count; e++) {
        if (curves[e].count == plain[e].count)
            continue;
        EdgeDrawing *edge = &drawing->edges[e];
        curves[e].at[0] = edge->path.at[0];
        LAST(curves[e]) = LAST(edge->path);
        edge->path = curves[e];
        edge->curved = true;
    }
}

Reply reply_to(Arena *arena, const double *message, Progress *progress) {
    const Request request = request_read(arena, message);
    const Problem *problem = &request.problem;
    Diagnostics diagnostics = {arena, progress, .running = NULL};
    Drawing *drawing = layout(arena, problem, &diagnostics);
    if (request.has_hops)
        add_hops(arena, problem, drawing);
    /* Turning measures the drawing with the sizes that it had, so the bounds are turned here. */
    const Box bounds = drawing_bounds(drawing);
    const Turning back = {&problem->options, &request.page};
    turning_undo(drawing, problem, &request.page);
    drawing->clusters[ROOT_CLUSTER].frame =
        box_spanning(turning_point(back, bounds.low), turning_point(back, bounds.high));

    Writer writer = {arena};
    put_number(&writer, 0);
    put_drawing(&writer, problem, drawing);
    FOR_EACH (notice, diagnostics.notices)
        if (notice->kind == NOTICE_WARNING)
            put_text(&writer, notice->text);
    return finish_reply(&writer);
}
