#include "driver/layout.h"

#include "driver/steps.h"
#include "prepare/anchors.h"
#include "prepare/limits.h"
#include "prepare/points.h"
#include "prepare/tables.h"

/* The problem goes down this list, and its drawing comes back up. */
static const Step STEPS[] = {
    sketch_step,     /* keeps what it can of an earlier drawing */
    page_step,       /* meets the bounds with the page as a whole */
    nests_step,      /* takes out the clusters that are drawn by themselves */
    tables_step,     /* ties the members of a cluster into the table that it asks for */
    components_step, /* splits what is not connected */
    mode_step,       /* has an engine draw one component */
};

Drawing *layout(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    limits_check(problem, diagnostics);
    const Anchors anchors = anchors_remove(arena, problem);
    const Problem *boxed = tables_box_clusters(arena, &anchors.problem);
    const Task task = {*points_open_loops(arena, points_widen_hubs(arena, boxed)),
                       (Budget){problem->options.effort}, STEPS, diagnostics};
    const Candidate chosen = task_draw(arena, &task);
    diagnostics_merge(diagnostics, &chosen.notes);
    finish_step(arena, &task, chosen.drawing);
    anchors_undo(arena, problem, &anchors, chosen.drawing);
    return chosen.drawing;
}
