#include "support/excuses.h"

#include "driver/layout.h"

#include <string.h>

/* The subjects of the warnings of one kind. */
typedef struct {
    bool *nodes, *frames;
} Named;

static Named named_by(Arena *arena, const Problem *problem, const Diagnostics *diagnostics,
                      const char *words) {
    const Named named = {NEW(arena, bool, problem->node_count),
                         NEW(arena, bool, problem->cluster_count)};
    FOR_EACH (notice, diagnostics->notices) {
        if (notice->kind != NOTICE_WARNING || !strstr(notice->format, words))
            continue;
        FOR_EACH (subject, notice->subjects) {
            int v = 0;
            while (strcmp(problem->nodes[v].name, subject->node) != 0)
                v++;
            int cluster = problem->nodes[v].cluster;
            for (int i = 1; i < subject->frame; i++)
                cluster = problem->clusters[cluster].parent;
            *(subject->frame ? &named.frames[cluster] : &named.nodes[v]) = true;
        }
    }
    return named;
}

/* Whether a label touches something, and a warning of no room names that label. */
static bool is_crowded_label(Arena *arena, const Problem *problem, const Diagnostics *diagnostics,
                             Fault fault) {
    if (fault.kind != FAULT_BOXES_OVERLAP && fault.kind != FAULT_EDGE_THROUGH_BOX)
        return false;
    FOR_EACH (notice, diagnostics->notices) {
        const char *names = strstr(notice->text, "no room for the ");
        for (int i = 0; i < COUNT_OF(fault.things) && names; i++) {
            const Thing thing = fault.things[i];
            if ((thing.kind == THING_LABEL || thing.kind == THING_XLABEL) &&
                strstr(names, thing_name(arena, problem, thing)))
                return true;
        }
    }
    return false;
}

/* Whether a rank set is not level, and the warning names a node of it, or of a nest in it. */
static bool is_dropped_rank(const Problem *problem, Named named, Fault fault) {
    if (fault.kind != FAULT_NOT_LEVEL)
        return false;
    const int set = problem->nodes[fault.things[0].owner].rank_set;
    for (int member = 0; member < problem->node_count; member++) {
        if (problem->nodes[member].rank_set != set)
            continue;
        const Thing stand_in = checker_stand_in(problem, set, member);
        for (int v = 0; v < problem->node_count; v++)
            if (named.nodes[v] &&
                (stand_in.kind == THING_NODE
                     ? v == member
                     : cluster_holds(problem, stand_in.owner, problem->nodes[v].cluster)))
                return true;
    }
    return false;
}

/* A title goes with its frame, and an edge with the nodes and frames at which it ends. */
static bool is_named(const Problem *problem, Named named, Thing thing) {
    if (thing.kind == THING_EDGE) {
        const End *ends = problem->edges[thing.owner].end;
        return named.nodes[ends[TAIL].node] || named.nodes[ends[HEAD].node] ||
               named.frames[ends[TAIL].frame] || named.frames[ends[HEAD].frame];
    }
    if (thing.kind == THING_FRAME || thing.kind == THING_TITLE)
        return named.frames[thing.owner];
    return thing.kind == THING_NODE && named.nodes[thing.owner];
}

/* Whether a fault follows from boxes or frames that the input fixes on top of each other. */
static bool follows_from_overlap(const Problem *problem, Named named, Fault fault) {
    const bool first = is_named(problem, named, fault.things[0]);
    const bool second = is_named(problem, named, fault.things[1]);
    switch (fault.kind) {
    case FAULT_BOXES_OVERLAP:
    case FAULT_NODES_TOO_NEAR:
    case FAULT_INSIDE_FOREIGN_FRAME:
    case FAULT_FRAMES_OVERLAP:
        return first && second;
    case FAULT_END_OFF_PORT_SIDE:
    case FAULT_END_OFF_FRAME:
    case FAULT_EDGE_THROUGH_BOX:
    case FAULT_EDGE_TOO_NEAR_NODE:
    case FAULT_EDGE_THROUGH_CLUSTER:
        return second;
    case FAULT_EDGES_COINCIDE:
    case FAULT_TWO_WAY_LINE:
    case FAULT_EDGES_TOO_NEAR:
    case FAULT_BUNDLE_TOO_TIGHT:
    case FAULT_FALSE_LINK:
        return first || second;
    default:
        return false;
    }
}

/* Whether the drawing that the problem has without its bound is too large for that. */
static bool is_pressed_by_bound(Arena *arena, const Problem *problem) {
    const Size bound = problem->options.bound;
    if (isinf(bound.x) && isinf(bound.y))
        return false;
    Problem unbounded = *problem;
    unbounded.options.bound = xy(INFINITY, INFINITY);
    const Size size =
        box_size(drawing_bounds(layout(arena, &unbounded, &(Diagnostics){.arena = arena})));
    return size.x > bound.x || size.y > bound.y;
}

/* The problem with the gaps that are due. Those that the user has set are the same in `tightest`,
 * so only defaults give way: all under a bound that presses, and those at the ports of fixed boxes.
 */
static Problem with_gaps_due(Arena *arena, const Problem *problem) {
    Problem due = *problem;
    const bool is_pressed = is_pressed_by_bound(arena, problem);
    if (is_pressed)
        due.options.spacing.edge = problem->options.tightest.edge;
    if (is_pressed || problem_fixes_places(problem)) {
        due.options.spacing.bundle = problem->options.tightest.bundle;
        due.options.spacing.corner = problem->options.tightest.corner;
    }
    return due;
}

Faults excuses_leave(Arena *arena, const Problem *problem, const Drawing *drawing,
                     const Diagnostics *diagnostics, unsigned rules) {
    Faults faults = checker_find_faults(arena, problem, drawing, rules), left = {0};
    if (faults.count > 0 && rules & RULE_SPACED) {
        const Problem due = with_gaps_due(arena, problem);
        faults = checker_find_faults(arena, &due, drawing, rules);
    }
    const Named overlapping = named_by(arena, problem, diagnostics, "overlap at their pos");
    const Named unranked = named_by(arena, problem, diagnostics, "the rank constraints on");
    FOR_EACH (fault, faults)
        if (!is_crowded_label(arena, problem, diagnostics, *fault) &&
            !follows_from_overlap(problem, overlapping, *fault) &&
            !is_dropped_rank(problem, unranked, *fault))
            PUSH(arena, left, *fault);
    return left;
}
