#include "layout.h"

#include "base/workers.h"
#include "direct/direct.h"
#include "finish/choice.h"
#include "finish/end_labels.h"
#include "finish/stretch.h"
#include "modes.h"
#include "nest/shortcuts.h"
#include "orthogonal/orthogonal.h"
#include "orthogonal/revise/demands.h"
#include "prepare/balance.h"
#include "prepare/components.h"
#include "prepare/limits.h"
#include "prepare/sketch.h"

typedef struct {
    Components components;
    Candidates *candidates;
    Diagnostics *diagnostics;
} Batch;

static void draw_component(Arena *arena, void *context, int index) {
    const Batch *batch = context;
    const Problem *problem = &batch->components.at[index].problem;
    Diagnostics *diagnostics = &batch->diagnostics[index];
    diagnostics->arena = arena;
    Arena *scratch = arena_child(arena);
    batch->candidates[index] =
        candidates_copy(arena, modes_draw(scratch, problem, diagnostics), problem);
    choice_price_end_labels(scratch, problem, batch->candidates[index]);
    arena_clear(scratch);
    diagnostics_stage(diagnostics, NULL);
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

/* The free mode has no rows, so a rank set must not join its components. */
static const Problem *without_rank_sets(Arena *arena, const Problem *problem) {
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    for (int v = 0; v < problem->node_count; v++)
        nodes[v].rank_set = NONE;
    Problem *unranked = CLONE(arena, Problem, problem, 1);
    unranked->nodes = nodes;
    unranked->rank_set_count = 0;
    return unranked;
}

static Drawing *draw_components(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    if (problem->options.mode == MODE_FREE)
        problem = without_rank_sets(arena, problem);
    else if (problem->options.sketched)
        problem = sketch_tidy_up(arena, problem);
    else if (problem->options.balance != BALANCE_ANYWHERE)
        problem = balance_add_rank_sets(arena, problem);
    Batch batch = {.components = components_split(arena, problem)};
    const int count = batch.components.count;
    batch.candidates = NEW(arena, Candidates, count);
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
    Drawing *const *chosen =
        choice_fill_page(arena, &problem->options, batch.components, batch.candidates, diagnostics);
    return components_join(arena, problem, batch.components, chosen);
}

/* NULL unless the problem has a drawing as its sketch, and that can take the edit. */
static Drawing *revise(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    if (!problem->options.revises)
        return NULL;
    const Outcome outcome = orthogonal_revise(arena, problem, diagnostics);
    const char *obstacle = outcome.drawing ? demands_find_unmet(arena, problem, outcome.drawing,
                                                                draw_components, diagnostics)
                                           : outcome.obstacle;
    diagnostics_stage(diagnostics, NULL);
    if (obstacle)
        diagnostics_note(diagnostics, NOTICE_DETAIL,
                         "the sketch is drawn anew, since the graph has %s", obstacle);
    return obstacle ? NULL : outcome.drawing;
}

/* Revises a drawing in rows that is its own sketch. Direct lines find their shortcuts later. */
static Drawing *revise_routes(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    if (problem->options.lines != LINES_ORTHOGONAL)
        return NULL;
    for (int c = 1; c < problem->cluster_count; c++)
        if (problem->clusters[c].own && problem->clusters[c].own->lines != LINES_ORTHOGONAL)
            return NULL;
    return orthogonal_revise(arena, problem, diagnostics).drawing;
}

/* The problem for a new drawing. The free mode can revise a sketch, but cannot follow its order. */
static const Problem *for_new_drawing(Arena *arena, const Problem *problem) {
    Problem *usable = CLONE(arena, Problem, problem, 1);
    usable->options.sketched &= problem->options.mode != MODE_FREE;
    usable->options.expects_shortcuts = shortcuts_are_likely(problem);
    return usable;
}

/* The labels that a sketch shares may part, so their sharing is found anew. */
static void settle_end_labels(Arena *arena, Drawing *drawing, const Problem *problem) {
    for (int end = 0; end < 2 * problem->edge_count; end++)
        drawing->edges[end / 2].repeats_label[end % 2] = false;
    end_labels_move_to_ends(arena, drawing, problem);
}

Drawing *layout(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    limits_check(problem, diagnostics);
    Drawing *drawing = revise(arena, problem, diagnostics);
    if (!drawing) {
        drawing =
            demands_draw(arena, for_new_drawing(arena, problem), draw_components, diagnostics);
        drawing = shortcuts_take(arena, problem, drawing, revise_routes);
        stretch_close_folds(arena, drawing, problem);
    }
    /* The finishing steps were done to the sketch already, and would go further a second time. */
    const bool is_finished = sketch_is_unmoved(problem, drawing);
    if (!is_finished)
        stretch_gaps(arena, drawing, problem);
    direct_redraw(arena, drawing, problem, diagnostics);
    report_bent_edge(problem, drawing, diagnostics);
    if (!is_finished)
        settle_end_labels(arena, drawing, problem);
    diagnostics_stage(diagnostics, NULL);
    return drawing;
}
