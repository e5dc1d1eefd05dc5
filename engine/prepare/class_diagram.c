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

/* The end of an edge of inheritance at its superclass, if it shares its arrowhead for no other
 * reason than that it looks like others; else NONE. */
static int shared_end(const Problem *problem, int edge) {
    const Edge *own = &problem->edges[edge];
    for (int end = TAIL; end <= HEAD && own->flows; end++)
        if (own->end[end].trunk == own->end[end].look && !own->end[1 - end].trunk)
            return 2 * edge + end;
    return NONE;
}

/* The ends that share one arrowhead. */
typedef struct {
    int ends[HIERARCHY_SMALL_FAN], count;
} SmallFan;

/* The fan of an end. It is empty if it is not small. */
static SmallFan small_fan_of(const Problem *problem, Buckets ends, int end) {
    SmallFan fan = {.count = 0};
    FOR_BUCKET (other, ends, problem_end(problem, end)->node) {
        if (shared_end(problem, other / 2) != other ||
            problem_end(problem, other)->look != problem_end(problem, end)->look)
            continue;
        if (fan.count == HIERARCHY_SMALL_FAN)
            return (SmallFan){.count = 0};
        fan.ends[fan.count++] = other;
    }
    return fan;
}

static int count_common_subclasses(const Problem *problem, SmallFan a, SmallFan b) {
    int count = 0;
    for (int i = 0; i < a.count; i++)
        for (int j = 0; j < b.count; j++)
            count += problem_end(problem, a.ends[i] ^ 1)->node ==
                     problem_end(problem, b.ends[j] ^ 1)->node;
    return count;
}

/* Two superclasses with two subclasses in common cannot stand in rows without a crossing. Among the
 * junctions of two bars that look alike, it would read as one more. So there, small fans give each
 * edge an arrowhead of its own. */
static const Edge *without_crossing_trunks(Arena *arena, const Problem *problem) {
    const Buckets ends = problem_ends_by_node(arena, problem);
    SmallFan *fans = NEW(arena, SmallFan, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++)
        if (shared_end(problem, e) != NONE)
            fans[e] = small_fan_of(problem, ends, shared_end(problem, e));
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        if (fans[e].count < 2)
            continue;
        const int end = shared_end(problem, e);
        FOR_BUCKET (lower, ends, problem_end(problem, end ^ 1)->node) {
            const End *upper = problem_end(problem, lower ^ 1), *own = problem_end(problem, end);
            if (upper->node == own->node || upper->look != own->look ||
                count_common_subclasses(problem, fans[e], fans[lower / 2]) < 2)
                continue;
            for (int i = 0; i < fans[e].count; i++)
                edges[fans[e].ends[i] / 2].end[fans[e].ends[i] % 2].trunk = 0;
        }
    }
    return edges;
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
    rows->edges = without_crossing_trunks(arena, problem);
    return rows;
}
