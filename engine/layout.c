#include "layout.h"

#include "base/workers.h"
#include "direct/direct.h"
#include "finish/end_labels.h"
#include "finish/packing.h"
#include "finish/stretch.h"
#include "modes.h"
#include "nest/nest.h"
#include "prepare/balance.h"
#include "prepare/components.h"
#include "prepare/limits.h"
#include "prepare/sketch.h"

typedef struct {
    Components components;
    Drawing **drawings;
    Diagnostics *diagnostics;
} Batch;

static void draw_component(Arena *arena, void *context, int index) {
    const Batch *batch = context;
    const Problem *problem = &batch->components.at[index].problem;
    Diagnostics *diagnostics = &batch->diagnostics[index];
    diagnostics->arena = arena;
    Arena *scratch = arena_child(arena);
    batch->drawings[index] =
        drawing_copy(arena, modes_draw(scratch, problem, diagnostics), problem);
    arena_clear(scratch);
    diagnostics_stage(diagnostics, NULL);
}

/* The greatest `sortv` of a component's nodes and clusters, of which most have none. */
static int sort_value_of(const Problem *problem) {
    int value = 0;
    for (int v = 0; v < problem->node_count; v++)
        value = max_int(value, problem->nodes[v].sort_value);
    for (int c = 1; c < problem->cluster_count; c++)
        value = max_int(value, problem->clusters[c].sort_value);
    return value;
}

static void pack(Arena *arena, const Batch *batch, const Options *options) {
    const int count = batch->components.count;
    PackedBox *boxes = NEW(arena, PackedBox, count);
    for (int i = 0; i < count; i++) {
        const Problem *part = &batch->components.at[i].problem;
        boxes[i] = (PackedBox){box_size(drawing_bounds(batch->drawings[i])), sort_value_of(part),
                               part->node_count == 1 && part->edge_count == 0};
    }
    const Point *corners = packing_arrange(arena, boxes, count, options);
    for (int i = 0; i < count; i++) {
        const Point by = point_subtract(corners[i], drawing_bounds(batch->drawings[i]).low);
        drawing_move(batch->drawings[i], &batch->components.at[i].problem,
                     xy(ceil(by.x), ceil(by.y)));
    }
}

static void report_bent_edge(const Problem *problem, const Drawing *drawing,
                             Diagnostics *diagnostics) {
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        if (edge->straight && drawing->edges[e].path.count > 2) {
            diagnostics_note(
                diagnostics, NOTICE_WARNING,
                "straight=true is not met from %s to %s: other straight edges, ports or "
                "clusters are in the way",
                problem->nodes[edge->end[TAIL].node].name,
                problem->nodes[edge->end[HEAD].node].name);
            return;
        }
    }
}

static Drawing *draw_components(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    if (problem->options.sketched)
        problem = sketch_tidy_up(arena, problem);
    else if (problem->options.balance != BALANCE_ANYWHERE)
        problem = balance_add_rank_sets(arena, problem);
    Batch batch = {.components = components_split(arena, problem)};
    const int count = batch.components.count;
    batch.drawings = NEW(arena, Drawing *, count);
    batch.diagnostics = NEW(arena, Diagnostics, count);
    for (int i = 0; i < count; i++) {
        Problem *part = &batch.components.at[i].problem;
        const bool is_major = 2 * part->edge_count >= problem->edge_count;
        if (!is_major) /* the parts share the threads out already */
            part->options.threads = 1;
        batch.diagnostics[i].progress = diagnostics->progress;
    }
    workers_run(arena, problem->options.threads, count, draw_component, &batch);
    for (int i = 0; i < count; i++)
        diagnostics_merge(diagnostics, &batch.diagnostics[i]);

    diagnostics_stage(diagnostics, "packing");
    if (problem->options.mode != MODE_ROUTE)
        pack(arena, &batch, &problem->options);
    return components_join(arena, problem, batch.components, batch.drawings);
}

Drawing *layout(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    limits_check(problem, diagnostics);
    Drawing *drawing = nest_draw(arena, problem, draw_components, diagnostics);
    stretch_gaps(arena, drawing, problem);
    direct_redraw(arena, drawing, problem, diagnostics);
    report_bent_edge(problem, drawing, diagnostics);
    end_labels_move_to_ends(arena, drawing, problem);
    diagnostics_stage(diagnostics, NULL);
    return drawing;
}
