#include "driver/steps.h"

#include "direct/direct.h"
#include "finish/bundle_notes.h"
#include "finish/end_labels.h"
#include "finish/stretch.h"
#include "prepare/sketch.h"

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

/* The labels that a sketch shares may part, so their sharing is found anew. */
static void settle_end_labels(Arena *arena, Drawing *drawing, const Problem *problem) {
    for (int end = 0; end < 2 * problem->edge_count; end++)
        drawing->edges[end / 2].repeats_label[end % 2] = false;
    end_labels_move_to_ends(arena, drawing, problem);
}

void finish_step(Arena *arena, const Task *task, Drawing *drawing) {
    const Problem *problem = &task->problem;
    /* A sketch has been finished already, and would change further a second time. */
    const bool is_finished = sketch_is_unmoved(problem, drawing);
    if (!is_finished)
        stretch_gaps(arena, drawing, problem);
    direct_redraw(arena, drawing, problem, task->budget, task->diagnostics);
    report_bent_edge(problem, drawing, task->diagnostics);
    bundle_notes_report(arena, problem, drawing, task->diagnostics);
    if (!is_finished)
        settle_end_labels(arena, drawing, problem);
    diagnostics_stage(task->diagnostics, NULL);
}
