#include "model/inheritance.h"

#include "model/measures.h"
#include "model/quality.h"

int inheritance_count(const Problem *problem) {
    int count = 0;
    for (int e = 0; e < problem->edge_count; e++)
        count += problem->edges[e].flows;
    return count;
}

static bool leads_down(Path path) {
    for (int i = 1; i < path.count; i++)
        if (path.at[i].y < path.at[i - 1].y)
            return false;
    return LAST(path).y > path.at[0].y;
}

int inheritance_count_upstream(const Problem *problem, const Drawing *drawing) {
    int count = 0;
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        count += problem->edges[e].flows && !edge_is_loop(&problem->edges[e]) && path.count > 1 &&
                 !leads_down(path);
    }
    return count;
}

/* The pairs that cross among the edges of inheritance that are dashed, or among the solid ones. */
static int64_t count_alike_crossings(Arena *arena, const Problem *problem, const Drawing *drawing,
                                     bool dashed) {
    Drawing part = *drawing;
    part.edges = CLONE(arena, EdgeDrawing, drawing->edges, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        if (!problem->edges[e].flows || problem->edges[e].dashed != dashed)
            part.edges[e].path.count = 0;
    return measures_of(arena, problem, &part).crossings;
}

double inheritance_cost(Arena *arena, const Problem *problem, const Drawing *drawing) {
    if (inheritance_count(problem) == 0)
        return 0;
    const int64_t alike = count_alike_crossings(arena, problem, drawing, false) +
                          count_alike_crossings(arena, problem, drawing, true);
    const int64_t steps = HIERARCHY_CROSSING * measures_of(arena, problem, drawing).crossings +
                          HIERARCHY_ALIKE_CROSSING * alike;
    return quality_step(problem) * (double)steps;
}
