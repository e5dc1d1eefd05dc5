#include "prepare/class_diagram.h"

#include "model/inheritance.h"
#include "model/quality.h"

static bool points_back_plainly(const Edge *edge) {
    return edge->end[TAIL].arrow.y > 0 && edge->end[HEAD].arrow.y == 0 && edge->constraint &&
           !edge->flows && !edge->end[TAIL].sides && !edge->end[HEAD].sides &&
           !edge_has_labels(edge);
}

const Problem *class_diagram_find_hierarchy(Arena *arena, const Problem *problem) {
    for (int e = 0; e < problem->edge_count; e++)
        if (!points_back_plainly(&problem->edges[e]))
            return problem;
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        End *upper = &edges[e].end[TAIL];
        edges[e].flows = true;
        upper->trunk = upper->trunk ? upper->trunk : upper->look;
    }
    Problem *hierarchy = CLONE(arena, Problem, problem, 1);
    hierarchy->edges = edges;
    return hierarchy;
}

/* The gaps that the user has not set grow with the boxes, as they do without rows. */
static Spacing roomy_spacing(const Problem *problem) {
    Spacing spacing = problem->options.spacing;
    if (problem->options.has_firm_edge_gap)
        return spacing;
    const int step = quality_step(problem);
    spacing.edge = max_int(spacing.edge, (int)(ROOM_BETWEEN_EDGES * step));
    if (inheritance_count(problem) > 0)
        spacing.edge = max_int(spacing.edge, HIERARCHY_EDGE_GAP);
    else if (spacing.most == 0)
        spacing.node = max_int(spacing.node, (int)(ROOM_BETWEEN_NODES * step));
    return spacing;
}

Problem *class_diagram_in_rows(Arena *arena, const Problem *problem) {
    Problem *rows = CLONE(arena, Problem, problem, 1);
    rows->options.mode = MODE_COLUMN;
    rows->options.spacing = roomy_spacing(problem);
    return rows;
}
