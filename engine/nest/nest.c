#include "nest/nest.h"

#include "model/quality.h"
#include "nest/gates.h"
#include "nest/turning.h"

static bool has_nests(const Problem *problem) {
    for (int c = 1; c < problem->cluster_count; c++)
        if (problem->clusters[c].own)
            return true;
    return false;
}

static bool is_placed_freely(const Options *options) {
    return options->mode == MODE_UML || options->mode == MODE_FREE;
}

static Drawing *draw_roughly(Arena *arena, Problem problem, Drawer draw) {
    problem.options.effort = lesser(problem.options.effort, 0.25);
    problem.options.bound = xy(INFINITY, INFINITY);
    return draw(arena, &problem, &(Diagnostics){.arena = arena});
}

/* The nests within it are drawn as plain clusters, so that the time does not double with depth. */
static Drawing *draw_nest_roughly(Arena *arena, const Nesting *nesting, const NestPart *nest,
                                  Drawer draw) {
    Problem upright = nesting_problem(nesting, nest);
    Cluster *clusters = CLONE(arena, Cluster, upright.clusters, upright.cluster_count);
    for (int c = 1; c < upright.cluster_count; c++)
        clusters[c].own = NULL;
    upright.clusters = clusters;
    const Problem turned = turning_problem(arena, &upright, &nest->options);
    Drawing *drawing = draw_roughly(arena, turned, draw);
    turning_undo(drawing, &turned, &nesting->whole->options);
    return drawing;
}

/* Rows put the other end of an edge above or below a nest. Without rows it may go anywhere, so it
 * must know where the edge can leave. */
static Drawing *draw_outer_roughly(Arena *arena, const Nesting *nesting, Drawer draw) {
    for (int p = 1; p < nesting->parts.count && is_placed_freely(&nesting->whole->options); p++)
        gates_guess(nesting, &nesting->parts.at[p],
                    draw_nest_roughly(arena, nesting, &nesting->parts.at[p], draw));
    return draw_roughly(arena, nesting_problem(nesting, &nesting->parts.at[OUTER_PART]), draw);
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
static Drawing *draw_outer(Arena *arena, const Problem *outer, const Drawing *rough, Drawer draw,
                           Diagnostics *diagnostics) {
    const Options *options = &outer->options;
    if (!is_placed_freely(options) || options->sketched || isfinite(options->bound.x) ||
        isfinite(options->bound.y))
        return draw(arena, outer, diagnostics);
    const Problem problems[] = {*outer, placed_as_in(arena, *outer, rough)};
    Problem judged = *outer; /* by the weights that see detours */
    judged.options.mode = MODE_COLUMN;
    Drawing *drawings[2];
    Diagnostics notes[2];
    double cost[2];
    diagnostics_stage(diagnostics, NULL);
    for (int i = 0; i < 2; i++) {
        notes[i] = (Diagnostics){diagnostics->arena, diagnostics->progress, .running = NULL};
        drawings[i] = draw(arena, &problems[i], &notes[i]);
        diagnostics_stage(&notes[i], NULL);
        cost[i] = quality_cost(arena, &judged, drawings[i]);
    }
    const bool keeps_rough = cost[1] < cost[0] && !has_warning(&notes[1]);
    diagnostics_merge(diagnostics, &notes[keeps_rough]);
    return drawings[keeps_rough];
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

/* A very large nest is not priced, and only makes the folds round it seem dearer. */
static double cost_of_nest(Arena *arena, const Problem *nest, const Drawing *drawing) {
    Arena *scratch = arena_child(arena);
    const double cost =
        nest->edge_count > MOST_INSPECTED_EDGES ? 0 : quality_cost(scratch, nest, drawing);
    arena_clear(scratch);
    return cost;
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
        const bool runs_across = nest->options.sideways != problem->options.sideways &&
                                 nest->options.mode < MODE_UML &&
                                 problem->options.mode < MODE_UML && nest->gates.count > 0;
        gates_add_leads(arena, &nesting, nest, rough,
                        runs_across ? draw_nest_roughly(arena, &nesting, nest, draw) : NULL, gates);
        const Problem upright = nesting_problem(&nesting, nest);
        const Problem turned = turning_problem(arena, &upright, &nest->options);
        drawings[p] = nest_draw(arena, &turned, draw, diagnostics);
        if (isfinite(problem->options.bound.y))
            nesting.parts.at[OUTER_PART].nodes.at[nest->box].inner_cost =
                cost_of_nest(arena, &turned, drawings[p]);
        turning_undo(drawings[p], &turned, &problem->options);
        gates_fix(arena, &nesting, nest, drawings[p], gates);
    }
    const Problem outer = nesting_problem(&nesting, &nesting.parts.at[OUTER_PART]);
    drawings[OUTER_PART] = draw_outer(arena, &outer, rough, draw, diagnostics);
    return assemble(arena, &nesting, drawings, gates);
}
