#include "nest/nest.h"

#include "nest/gates.h"
#include "nest/turning.h"

static bool has_nests(const Problem *problem) {
    for (int c = 1; c < problem->cluster_count; c++)
        if (problem->clusters[c].own)
            return true;
    return false;
}

static Drawing *draw_outer_roughly(Arena *arena, const Nesting *nesting, Drawer draw) {
    Problem rough = nesting_problem(nesting, &nesting->parts.at[OUTER_PART]);
    rough.options.effort = lesser(rough.options.effort, 0.25);
    rough.options.bound = xy(INFINITY, INFINITY);
    return draw(arena, &rough, &(Diagnostics){.arena = arena});
}

/* Joins an edge's stretch within a nest to its path outside. They meet at the gate, but for a box
 * that has had to grow; the step that this takes then lies on the frame's inside. */
static void run_on(Arena *arena, Path *path, int which, Path stretch, Point shift) {
    if (which == TAIL)
        path_reverse(path);
    const Point gate = point_add(LAST(stretch), shift), port = LAST(*path);
    const Axis axis = side_axis(heading_between(path->at[path->count - 2], port));
    if (point_distance(gate, port) > 1)
        path_extend(arena, path, point_on(axis, gate.on[axis], port.on[axis_across(axis)]));
    for (int i = stretch.count - 1; i >= 0; i--)
        path_extend(arena, path, point_add(stretch.at[i], shift));
    if (which == TAIL)
        path_reverse(path);
}

static Drawing *assemble(Arena *arena, const Nesting *nesting, Drawing *const *drawings,
                         const Gate *gates) {
    const Problem *whole = nesting->whole;
    Point *shifts = NEW(arena, Point, nesting->parts.count);
    for (int p = 1; p < nesting->parts.count; p++) {
        const Problem part = nesting_problem(nesting, &nesting->parts.at[p]);
        const Box box = drawing_node_box(drawings[OUTER_PART], nesting->parts.at[p].box);
        Box *frame = &drawings[p]->clusters[NEST_CLUSTER].frame;
        shifts[p] = point_subtract(box_centre(box), box_centre(*frame));
        drawing_move(drawings[p], &part, shifts[p]);
        *frame = box;
    }
    Drawing *drawing = drawing_new(arena, whole);
    for (int v = 0; v < whole->node_count; v++)
        drawing->nodes[v] = drawings[nesting->nodes[v].part]->nodes[nesting->nodes[v].index];
    for (int e = 0; e < whole->edge_count; e++)
        drawing->edges[e] = drawings[nesting->edges[e].part]->edges[nesting->edges[e].index];
    for (int c = 1; c < whole->cluster_count; c++)
        drawing->clusters[c] =
            drawings[nesting->clusters[c].part]->clusters[nesting->clusters[c].index];
    for (int p = 1; p < nesting->parts.count; p++)
        FOR_EACH (end, nesting->parts.at[p].gates)
            run_on(arena, &drawing->edges[*end / 2].path, *end % 2, gates[*end].stretch, shifts[p]);
    drawing_measure(drawing, whole);
    return drawing;
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds the depth of clusters */
Drawing *nest_draw(Arena *arena, const Problem *problem, Drawer draw, Diagnostics *diagnostics) {
    if (!has_nests(problem))
        return draw(arena, problem, diagnostics);
    diagnostics_stage(diagnostics, "nesting");
    const Nesting nesting = nesting_divide(arena, problem);
    const Drawing *rough = draw_outer_roughly(arena, &nesting, draw);
    Drawing **drawings = NEW(arena, Drawing *, nesting.parts.count);
    Gate *gates = NEW(arena, Gate, 2 * problem->edge_count);
    for (int p = 1; p < nesting.parts.count; p++) {
        NestPart *nest = &nesting.parts.at[p];
        gates_add_leads(arena, &nesting, nest, rough, gates);
        const Problem upright = nesting_problem(&nesting, nest);
        const Problem turned = turning_problem(arena, &upright, &nest->options);
        drawings[p] = nest_draw(arena, &turned, draw, diagnostics);
        turning_undo(drawings[p], &turned, &problem->options);
        gates_fix(arena, &nesting, nest, drawings[p], gates);
    }
    const Problem outer = nesting_problem(&nesting, &nesting.parts.at[OUTER_PART]);
    drawings[OUTER_PART] = draw(arena, &outer, diagnostics);
    return assemble(arena, &nesting, drawings, gates);
}
