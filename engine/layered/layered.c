#include "layered/layered.h"

#include "layered/coordinates/trace.h"
#include "layered/order/planarize.h"
#include "layered/shape/build.h"
#include "model/quality.h"

/* In edges: a larger graph is not worth the time of a second drawing to choose from. */
enum { MOST_COMPARED = 300 };

LayeredDrawing layered_draw_topology(Arena *arena, const Topology *topology, Allowance allowance,
                                     Diagnostics *diagnostics) {
    Arena *scratch = arena_child(arena);
    diagnostics_stage(diagnostics, "columns");
    const Columns *columns = columns_assign(scratch, topology, allowance);
    diagnostics_stage(diagnostics, "shape");
    const Shape *shape = shape_build(scratch, topology, columns);
    diagnostics_stage(diagnostics, "x");
    const XCoordinates *xs = x_solve(scratch, shape);
    diagnostics_stage(diagnostics, "y");
    const YCoordinates *ys = y_solve(scratch, shape, xs);
    Drawing *drawing = trace(arena, shape, xs, ys);
    const LayeredDrawing attempt = {drawing, box_size(drawing_bounds(drawing)).x, columns->count,
                                    topology, false};
    arena_clear(scratch);
    return attempt;
}

/* A small graph often looks better with a cell for every vertical, so it tries that too. */
static LayeredDrawing draw_unbounded(Arena *arena, const Topology *topology,
                                     Diagnostics *diagnostics) {
    const Problem *problem = topology->problem;
    const LayeredDrawing tight =
        layered_draw_topology(arena, topology, (Allowance){.cells = CELLS_FOR_SOME}, diagnostics);
    if (problem->edge_count > MOST_COMPARED || topology->links.count == problem->edge_count ||
        problem->options.effort == 0)
        return tight;
    const LayeredDrawing roomy =
        layered_draw_topology(arena, topology, (Allowance){.cells = CELLS_FOR_ALL}, diagnostics);
    const bool is_better =
        roomy.width <= fmax(tight.width, problem->options.bound.x) &&
        quality_cost(arena, problem, roomy.drawing) < quality_cost(arena, problem, tight.drawing);
    return is_better ? roomy : tight;
}

LayeredDrawing layered_draw(Arena *arena, const Problem *problem, const int *rank,
                            Diagnostics *diagnostics) {
    diagnostics_stage(diagnostics, "topology");
    const Topology *topology =
        problem->options.sketched ? planarize_on_grid(arena, grid_from_sketch(arena, problem, rank))
                                  : planarize(arena, problem, rank, diagnostics);
    return topology->column ? layered_draw_topology(arena, topology, NARROWEST, diagnostics)
                            : draw_unbounded(arena, topology, diagnostics);
}
