/* What lies outside the nests is drawn twice, the first time quickly and only to find the gates
 * (see nest/gates.h). So the time is a small multiple of that of the parts. */
#include "driver/steps.h"

#include "model/quality.h"
#include "nest/assembly.h"
#include "nest/turning.h"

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

static Drawing *draw_roughly(Arena *arena, const Task *task, Problem problem) {
    Task rough = task_with(task, &problem);
    rough.budget.effort = lesser(task->budget.effort, ROUGH_EFFORT);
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
    Drawing *drawing = draw_roughly(arena, task, turned);
    turning_undo(drawing, &turned, &nesting->whole->options);
    return drawing;
}

/* Rows put the other end of an edge above or below a nest. Without rows it may go anywhere, so it
 * must know where the edge can leave. */
static Drawing *draw_outer_roughly(Arena *arena, const Task *task, const Nesting *nesting) {
    for (int p = 1; p < nesting->parts.count && is_placed_freely(&nesting->whole->options); p++)
        gates_guess(nesting, &nesting->parts.at[p],
                    draw_nest_roughly(arena, task, nesting, &nesting->parts.at[p]));
    return draw_roughly(arena, task, nesting_problem(nesting, &nesting->parts.at[OUTER_PART]));
}

/* The outer part with its nodes where the rough drawing has them. The uml mode follows that as a
 * sketch. The free mode cannot, and leaves it to the route mode to move the boxes apart. */
static Problem placed_as_in(Arena *arena, Problem outer, const Drawing *rough) {
    Node *nodes = CLONE(arena, Node, outer.nodes, outer.node_count);
    for (int v = 0; v < outer.node_count; v++) {
        nodes[v].placed = true;
        nodes[v].pinned = false;
        nodes[v].place = rough->nodes[v].centre;
        nodes[v].placed_size = rough->nodes[v].size;
    }
    outer.nodes = nodes;
    outer.options.sketched = outer.options.mode == MODE_UML;
    outer.options.may_move = outer.options.mode == MODE_FREE;
    outer.options.mode = outer.options.may_move ? MODE_ROUTE : MODE_UML;
    outer.options.tidy_sketch = outer.options.revises = false;
    return outer;
}

static bool has_warning(const Diagnostics *diagnostics) {
    FOR_EACH (notice, diagnostics->notices)
        if (notice->kind == NOTICE_WARNING)
            return true;
    return false;
}

/* Rows come out much the same each time. A placement without rows does not, and may leave a gate
 * facing away. So it competes with one that keeps to the rough drawing, for which the gates were
 * chosen. A sketch or a bound settles the places by itself. */
static Candidate draw_outer(Arena *arena, const Task *outer, const Drawing *rough) {
    const Options *options = &outer->problem.options;
    Candidate best = task_draw(arena, outer);
    if (!is_placed_freely(options) || options->sketched || isfinite(options->bound.x) ||
        isfinite(options->bound.y))
        return best;
    const Problem placed = placed_as_in(arena, outer->problem, rough);
    const Task following = task_with(outer, &placed);
    const Candidate rival = task_draw(arena, &following);
    const Brief *brief = task_brief(arena, outer);
    const bool is_cheaper =
        quality_cost(arena, brief, rival.drawing) < quality_cost(arena, brief, best.drawing);
    return is_cheaper && !has_warning(&rival.notes) ? rival : best;
}

/* Draws one nest with its leads, and fixes its gates. The drawing is in the whole's frame. */
/* NOLINTNEXTLINE(misc-no-recursion): the limits bound the depth of clusters */
static Drawing *draw_nest(Arena *arena, const Task *task, const Nesting *nesting, NestPart *nest,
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
    const Candidate drawn = nests_step(arena, &inner).at[0];
    diagnostics_merge(task->diagnostics, &drawn.notes);
    turning_undo(drawn.drawing, &inner.problem, options);
    gates_fix(arena, nesting, nest, drawn.drawing, gates);
    return drawn.drawing;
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
    for (int p = 1; p < nesting.parts.count; p++)
        drawings[p] = draw_nest(arena, task, &nesting, &nesting.parts.at[p], rough, gates);

    Task outer = *task;
    outer.problem = nesting_problem(&nesting, &nesting.parts.at[OUTER_PART]);
    Candidate whole = draw_outer(arena, &outer, rough);
    drawings[OUTER_PART] = whole.drawing;
    whole.drawing = assembly_join(arena, &nesting, drawings, gates);
    return candidates_of(arena, whole);
}
