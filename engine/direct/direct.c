#include "direct/direct.h"

#include "direct/arcs.h"
#include "direct/relax.h"

enum { MOST_PASSES = 6, MOST_TAUT_PASSES = 12 };

/* Whether edges can still afford to mind each other. They do until half of the budget is spent,
 * which leaves the rest to get all of them taut and round. */
static bool stays_mindful(Field *field) {
    if (field->minds_lines && field_work(field) > field->budget / 2)
        field_ignore_lines(field);
    return field->minds_lines;
}

/* The shortest edge comes first. */
static IntList edges_by_length(Arena *arena, const Field *field, const bool *settled) {
    int64_t *key = NEW(arena, int64_t, field->problem->edge_count);
    IntList edges = {0};
    for (int e = 0; e < field->problem->edge_count; e++) {
        const Path path = field->drawing->edges[e].path;
        for (int i = 1; i < path.count; i++)
            key[e] += llround(point_distance(path.at[i - 1], path.at[i]));
        if (field->courses[e].count > 0 && !settled[e])
            PUSH(arena, edges, e);
    }
    sort_by_key(arena, edges.at, edges.count, key);
    return edges;
}

/* An edge can tighten only after those inside it, so a bundle takes several passes. */
static void pull_taut(Field *field, IntList edges) {
    bool goes_on = true;
    for (int pass = 0; pass < MOST_TAUT_PASSES && goes_on; pass++) {
        goes_on = false;
        for (int i = 0; i < edges.count; i++) {
            const bool is_mindful = stays_mindful(field);
            goes_on |=
                relax_pull_taut(field, edges.at[pass % 2 ? edges.count - 1 - i : i]) && is_mindful;
        }
    }
}

/* A course without a curve is written by its corners. */
static void write_course(Arena *arena, Field *field, int e, EdgeDrawing *drawn) {
    const Course *course = &field->courses[e];
    course_trace(course, &field->terminals[2 * e], &field->tracing);
    const Path curve = field->tracing.curve;
    const Segment chord = {curve.at[0], LAST(curve)};
    drawn->curved = false;
    for (int i = 1; i < curve.count && course->roundness > 0; i++)
        drawn->curved |= segment_distance(chord, curve.at[i]) > NEGLIGIBLE;
    drawn->path = (Path){0};
    for (int i = 0; i < curve.count; i++)
        if (drawn->curved)
            PUSH(arena, drawn->path, curve.at[i]);
        else if (i % 3 == 0 && (course->roundness == 0 || i == 0 || i == curve.count - 1))
            path_extend(arena, &drawn->path, curve.at[i]);
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        drawn->label[kind] = course->label[kind];
}

static bool has_direct_lines(const Problem *problem) {
    for (int e = 0; e < problem->edge_count; e++)
        if (problem->edges[e].lines != LINES_ORTHOGONAL)
            return true;
    return false;
}

void direct_redraw(Arena *arena, Drawing *drawing, const Problem *problem, Budget budget,
                   Diagnostics *diagnostics) {
    if (!has_direct_lines(problem))
        return;
    diagnostics_stage(diagnostics, "direct lines");
    Arena *scratch = arena_child(arena);
    Field *field = field_new(scratch, drawing, problem);
    bool *settled = NEW(scratch, bool, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        settled[e] = arcs_is_plain_loop(problem, drawing, e);
    field->budget = budget_allows(budget, EXPENSE_DIRECT_LINES, problem->edge_count);
    const IntList edges = edges_by_length(scratch, field, settled);
    pull_taut(field, edges);
    field->minds_corners = true;
    /* From here on the long edges go first, since they lie outermost and make room for the rest. */
    for (int i = edges.count - 1; i >= 0; i--) {
        stays_mindful(field);
        relax_round_off(field, edges.at[i]);
    }

    field->minds_room = true;
    arcs_fan_out_bundles(field, settled);
    for (int pass = 0; pass < MOST_PASSES && field->minds_lines; pass++)
        for (int i = edges.count - 1; i >= 0; i--)
            settled[edges.at[i]] = settled[edges.at[i]] || !relax_fully(field, edges.at[i], pass);

    for (int e = 0; e < problem->edge_count; e++) {
        const bool is_plain_loop = arcs_is_plain_loop(problem, drawing, e);
        if (!is_plain_loop && field->courses[e].count > 0)
            write_course(arena, field, e, &drawing->edges[e]);
        else if (is_plain_loop && problem->edges[e].lines == LINES_CURVED)
            arcs_round_loop(arena, &problem->edges[e], &drawing->edges[e]);
    }
    arena_clear(scratch);
    drawing_measure(drawing, problem);
}
