#include "layered/draft.h"

#include "layered/coordinates/trace.h"
#include "layered/shape/build.h"
#include "layered/shape/sides.h"
#include "model/quality.h"

static bool *find_bent_links(Arena *arena, const Shape *shape, const int *x) {
    bool *bent = NEW(arena, bool, shape->topology->links.count);
    for (int l = 0; l < shape->topology->links.count; l++)
        bent[l] = x[shape->links[l].line[TAIL]] != x[shape->links[l].line[HEAD]];
    return bent;
}

static double price(Arena *arena, const Topology *topology, const Drawing *drawing) {
    const Problem *problem = topology->problem;
    const double excess = box_size(drawing_bounds(drawing)).x - problem->options.bound.x;
    return fmax(0, excess) * DRAWING_EXCESS_WIDTH +
           quality_weights(problem)->extra_rank * quality_step(problem) * topology->extra_ranks +
           (problem->edge_count > MOST_PRICED_EDGES ? 0 : quality_cost(arena, problem, drawing));
}

/* A plan with its x. */
typedef struct {
    const Shape *shape;
    const XCoordinates *xs;
    PortPlan plan;
    bool *bent; /* by link */
} Placement;

static Placement place(Arena *arena, const PortPlan *plan, const Columns *columns,
                       Diagnostics *diagnostics) {
    diagnostics_stage(diagnostics, "shape");
    Placement placed = {shape_build(arena, plan, columns), .plan = *plan};
    diagnostics_stage(diagnostics, "x");
    placed.xs = x_solve(arena, placed.shape);
    placed.plan.x = placed.xs->x;
    placed.bent = find_bent_links(arena, placed.shape, placed.xs->x);
    return placed;
}

Draft draft_draw(Arena *arena, const PortPlan *plan, const Columns *columns,
                 Diagnostics *diagnostics) {
    const Topology *topology = plan->faces->topology;
    Arena *own = arena_child(arena), *scratch = arena_child(own);
    Placement placed = place(scratch, plan, columns, diagnostics);
    /* Each round takes at least one end off its side, so the rounds end. */
    while (sides_count_overbent(&placed.plan, placed.bent) > 0) {
        plan = sides_limit_bends(own, &placed.plan, placed.bent);
        arena_clear(scratch);
        placed = place(scratch, plan, columns, diagnostics);
    }
    diagnostics_stage(diagnostics, "y");
    const YCoordinates *ys = y_solve(scratch, placed.shape, placed.xs);
    diagnostics_stage(diagnostics, "pricing");
    Draft draft = {own, columns, port_plan_copy(own, &placed.plan),
                   CLONE(own, bool, placed.bent, topology->links.count),
                   .drawing = trace(own, placed.shape, placed.xs, ys)};
    draft.cost = price(scratch, topology, draft.drawing);
    arena_clear(scratch);
    return draft;
}

bool draft_keep_better(Draft *best, Draft other) {
    const bool is_better = other.cost < best->cost;
    arena_clear(is_better ? best->arena : other.arena);
    *best = is_better ? other : *best;
    return is_better;
}

/* The columns as points, so far apart that nothing in another column seems to be in line. */
static const int *guess_x(Arena *arena, const Topology *topology, const Columns *columns) {
    enum { HALF_COLUMN = 256 };
    int *x = NEW(arena, int, topology->spans.count);
    for (int line = 0; line < topology->spans.count; line++)
        x[line] = HALF_COLUMN * columns->rough_x[line];
    return x;
}

Draft draft_first(Arena *arena, const Topology *topology, Allowance allowance,
                  Diagnostics *diagnostics) {
    const Problem *problem = topology->problem;
    diagnostics_stage(diagnostics, "columns");
    const Columns *columns = columns_assign(arena, topology, allowance);
    diagnostics_stage(diagnostics, "sides");
    PortPlan *plan =
        sides_plan(arena, faces_find(arena, topology), guess_x(arena, topology, columns));
    Arena *scratch = arena_child(arena);
    const Shape *shape = shape_build(scratch, plan, columns);
    plan->x = x_rough(scratch, shape);
    const int leeway = quality_step(problem) * SIDE_LEEWAY_PERCENT / 100;
    const PortPlan *revised =
        sides_revise(scratch, plan, plan->x, find_bent_links(scratch, shape, plan->x), leeway);
    Draft best = draft_draw(arena, revised ? revised : plan, columns, diagnostics);
    if (revised && box_size(drawing_bounds(best.drawing)).x > problem->options.bound.x)
        draft_keep_better(&best, draft_draw(arena, plan, columns, diagnostics));
    arena_clear(scratch);
    return best;
}

const PortPlan *draft_revise(Arena *arena, const Draft *draft) {
    const Problem *problem = draft->plan->faces->topology->problem;
    const int leeway = quality_step(problem) * SIDE_LEEWAY_PERCENT / 100;
    return sides_revise(arena, draft->plan, draft->plan->x, draft->bent, leeway);
}
