/* What lies outside the nests is drawn twice, the first time quickly and only to find the gates
 * (see nest/gates.h). So the time is a small multiple of that of the parts. */
#include "driver/steps.h"

#include "nest/assembly.h"
#include "nest/turning.h"
#include "page/price.h"

static const double ROUGH_EFFORT = 0.25; /* the most that a first drawing gets */

static bool has_nests(const Problem *problem) {
    for (int c = 1; c < problem->cluster_count; c++)
        if (problem->clusters[c].own)
            return true;
    return false;
}

static bool is_placed_freely(const Options *options) {
    return options->mode == MODE_UML || options->mode == MODE_FREE;
}

/* The task of drawing what lies outside the nests, with their boxes as they are now. */
static Task outer_task(Arena *arena, const Task *task, const Nesting *nesting) {
    Task outer = *task;
    outer.problem = nesting_problem(nesting, &nesting->parts.at[OUTER_PART]);
    outer.at_nest = nesting_ends_at_boxes(arena, nesting);
    return outer;
}

static Drawing *draw_roughly(Arena *arena, Task rough) {
    rough.budget.effort = lesser(rough.budget.effort, ROUGH_EFFORT);
    rough.problem.options.bound = xy(INFINITY, INFINITY);
    return task_draw(arena, &rough).drawing;
}

/* The nests within it are drawn as plain clusters, so that the time does not double with depth. */
static Drawing *draw_nest_roughly(Arena *arena, const Task *task, const Nesting *nesting,
                                  const NestPart *nest) {
    Problem upright = nesting_problem(nesting, nest);
    Cluster *clusters = CLONE(arena, Cluster, upright.clusters, upright.cluster_count);
    for (int c = 1; c < upright.cluster_count; c++)
        clusters[c].own = NULL;
    upright.clusters = clusters;
    const Problem turned = turning_problem(arena, &upright, &nest->options);
    Drawing *drawing = draw_roughly(arena, task_with(task, &turned));
    turning_undo(drawing, &turned, &nesting->whole->options);
    return drawing;
}

/* Rows put the other end of an edge above or below a nest. Without rows it may go anywhere, so it
 * must know where the edge can leave. */
static Drawing *draw_outer_roughly(Arena *arena, const Task *task, const Nesting *nesting) {
    for (int p = 1; p < nesting->parts.count && is_placed_freely(&nesting->whole->options); p++)
        gates_guess(nesting, &nesting->parts.at[p],
                    draw_nest_roughly(arena, task, nesting, &nesting->parts.at[p]));
    return draw_roughly(arena, outer_task(arena, task, nesting));
}

/* Draws one nest with its leads, and fixes its gates. The drawing is in the whole's frame, and
 * has a cost if the whole may have to fold. */
/* NOLINTNEXTLINE(misc-no-recursion): the limits bound the depth of clusters */
static Candidate draw_nest(Arena *arena, const Task *task, const Nesting *nesting, NestPart *nest,
                           const Drawing *outer, Gate *gates) {
    const Options *options = &task->problem.options;
    const bool may_fold_across = nest->options.bound.y > 0 && isfinite(nest->options.bound.y) &&
                                 nest->options.sideways != options->sideways &&
                                 nest->options.mode < MODE_UML && options->mode < MODE_UML &&
                                 nest->gates.count > 0;
    gates_add_leads(arena, nesting, nest, outer,
                    may_fold_across ? draw_nest_roughly(arena, task, nesting, nest) : NULL, gates);
    const Problem upright = nesting_problem(nesting, nest);
    Task inner = *task;
    inner.problem = turning_problem(arena, &upright, &nest->options);
    inner.is_nest = true;
    Candidate drawn = nests_step(arena, &inner).at[0];
    diagnostics_merge(task->diagnostics, &drawn.notes);
    if (isfinite(options->bound.y))
        drawn.cost = page_cost(arena, task_brief(arena, &inner), drawn.drawing);
    turning_undo(drawn.drawing, &inner.problem, options);
    gates_fix(arena, nesting, nest, drawn.drawing, gates);
    return drawn;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
Candidates nests_step(Arena *arena, const Task *task) {
    if (!has_nests(&task->problem))
        return task_hand_on(arena, task);
    diagnostics_stage(task->diagnostics, "nesting");
    const Nesting nesting = nesting_divide(arena, &task->problem);
    const Drawing *rough = draw_outer_roughly(arena, task, &nesting);
    Drawing **drawings = NEW(arena, Drawing *, nesting.parts.count);
    Gate *gates = NEW(arena, Gate, 2 * task->problem.edge_count);
    double inner_cost = 0;
    for (int p = 1; p < nesting.parts.count; p++) {
        const Candidate nest = draw_nest(arena, task, &nesting, &nesting.parts.at[p], rough, gates);
        drawings[p] = nest.drawing;
        inner_cost += nest.cost;
    }

    Task outer = outer_task(arena, task, &nesting);
    outer.inner_cost = inner_cost;
    Candidate whole = task_draw(arena, &outer);
    drawings[OUTER_PART] = whole.drawing;
    whole.drawing = assembly_join(arena, &nesting, drawings, gates);
    return candidates_of(arena, whole);
}
