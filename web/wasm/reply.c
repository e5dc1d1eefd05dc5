/* Has the engine draw a request, and writes the drawing as a reply. */
#include "message.h"

#include "driver/layout.h"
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

Reply reply_to(Arena *arena, const double *message, Progress *progress) {
    const Request request = request_read(arena, message);
    const Problem *problem = &request.problem;
    Diagnostics diagnostics = {arena, progress, .running = NULL};
    Drawing *drawing = layout(arena, problem, &diagnostics);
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
