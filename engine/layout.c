#include "layout.h"

#include "base/workers.h"
#include "finish/packing.h"
#include "finish/stretch.h"
#include "finish/trace.h"
#include "prepare/components.h"
#include "prepare/ranks.h"
#include "topology/planarize.h"

static Drawing *draw_in_columns(Arena *arena, const Problem *problem, Journal *journal) {
    journal_stage(journal, "ranks");
    const int *rank = ranks_assign(arena, problem);
    journal_stage(journal, "topology");
    const Topology *topology = planarize(arena, problem, rank, journal);
    journal_stage(journal, "columns");
    const Columns *columns = columns_assign(arena, topology);
    journal_stage(journal, "shape");
    const Shape *shape = shape_build(arena, topology, columns);
    journal_stage(journal, "x");
    const Abscissas *abscissas = abscissas_solve(arena, shape);
    journal_stage(journal, "y");
    const Ordinates *ordinates = ordinates_solve(arena, shape, abscissas);
    return trace(arena, shape, abscissas, ordinates);
}

typedef struct {
    Components components;
    Drawing **drawings;
    Journal *journals;
} Batch;

static void draw_component(Arena *arena, void *context, int index) {
    const Batch *batch = context;
    const Problem *problem = &batch->components.at[index].problem;
    Journal *journal = &batch->journals[index];
    journal->arena = arena;
    Arena *scratch = arena_child(arena);
    batch->drawings[index] =
        drawing_copy(arena, draw_in_columns(scratch, problem, journal), problem);
    arena_clear(scratch);
    journal_stage(journal, NULL);
}

static void pack(Arena *arena, const Batch *batch, const Options *options) {
    const int count = batch->components.count;
    Size *sizes = NEW(arena, Size, count);
    for (int i = 0; i < count; i++)
        sizes[i] = box_size(drawing_bounds(batch->drawings[i]));
    const Point *corners = packing_arrange(arena, sizes, count, options);
    for (int i = 0; i < count; i++) {
        const Point by = point_subtract(corners[i], drawing_bounds(batch->drawings[i]).low);
        drawing_move(batch->drawings[i], &batch->components.at[i].problem,
                     xy(ceil(by.x), ceil(by.y)));
    }
}

Drawing *layout(Arena *arena, const Problem *problem, Journal *journal) {
    Batch batch = {.components = components_split(arena, problem)};
    const int count = batch.components.count;
    batch.drawings = NEW(arena, Drawing *, count);
    batch.journals = NEW(arena, Journal, count);
    for (int i = 0; i < count; i++) {
        Problem *part = &batch.components.at[i].problem;
        if (2 * part->edge_count <
            problem->edge_count) /* only a major part starts threads of its own */
            part->options.threads = 1;
        batch.journals[i].progress = journal->progress;
    }
    workers_run(arena, problem->options.threads, count, draw_component, &batch);
    for (int i = 0; i < count; i++)
        journal_merge(journal, &batch.journals[i]);

    journal_stage(journal, "packing");
    pack(arena, &batch, &problem->options);
    Drawing *drawing = components_join(arena, problem, batch.components, batch.drawings);
    stretch_gaps(arena, drawing, problem);
    journal_stage(journal, NULL);
    return drawing;
}
