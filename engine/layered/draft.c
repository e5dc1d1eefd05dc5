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

/* A plan with its x. */
typedef struct {
    const Shape *shape;
    const XCoordinates *xs;
    PortPlan plan;

} Placement;

static Placement place(Arena *arena, const PortPlan *plan, const Columns *columns,
                       Diagnostics *diagnostics) {
    diagnostics_stage(diagnostics, "shape");
    Placement placed = {shape_build(arena, plan, columns), .plan = *plan};
    diagnostics_stage(diagnostics, "x");
    placed.xs = x_solve(arena, placed.shape);
    placed.plan.x = placed.xs->x;
    placed.plan.bent = find_bent_links(arena, placed.shape, placed.xs->x);
    return placed;
}

Draft *draft_draw(Arena *arena, const PortPlan *plan, const Columns *columns,
                  Diagnostics *diagnostics) {
    const Topology *topology = plan->fans->topology;
    Arena *scratch = arena_child(arena);
    Placement placed = place(scratch, plan, columns, diagnostics);
    /* Each round takes at least one end off its side, so the rounds end. */
    while (sides_count_overbent(&placed.plan) > 0) {
        plan = sides_limit_bends(arena, &placed.plan);
        arena_clear(scratch);
        placed = place(scratch, plan, columns, diagnostics);
    }
    diagnostics_stage(diagnostics, "y");
    const YCoordinates *ys = y_solve(scratch, placed.shape, placed.xs);
    const Draft draft = {topology, columns, port_plan_copy(arena, &placed.plan),

                         trace(arena, placed.shape, placed.xs, ys)};
    arena_clear(scratch);
    return CLONE(arena, Draft, &draft, 1);
}

/* The columns as points, so far apart that nothing in another column seems to be in line. */
static const int *guess_x(Arena *arena, const Topology *topology, const Columns *columns) {
    enum { HALF_COLUMN = 256 };
    int *x = NEW(arena, int, topology->spans.count);
    for (int line = 0; line < topology->spans.count; line++)
        x[line] = HALF_COLUMN * columns->rough_x[line];
    return x;
}

FirstPlans draft_plan(Arena *arena, const Topology *topology, Allowance allowance,
                      Diagnostics *diagnostics) {
    diagnostics_stage(diagnostics, "columns");
    const Columns *columns = columns_assign(arena, topology, allowance);
    diagnostics_stage(diagnostics, "sides");
    PortPlan *plan =
        sides_plan(arena, fans_find(arena, topology), guess_x(arena, topology, columns));
    Arena *scratch = arena_child(arena);
    const Shape *shape = shape_build(scratch, plan, columns);
    plan->x = x_rough(scratch, shape);
    plan->bent = find_bent_links(scratch, shape, plan->x);
    const PortPlan *revised = sides_revise(scratch, plan);
    const FirstPlans plans = {columns, port_plan_copy(arena, plan),
                              revised ? port_plan_copy(arena, revised) : NULL};
    arena_clear(scratch);
    return plans;
}
