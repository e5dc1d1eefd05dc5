/* The checker's rules for two edges that run side by side. */
#include "support/checking.h"
#include "support/links.h"
#include "support/ports.h"

/* Whether two straight segments run side by side, less than `gap` apart. */
static bool segments_run_together(const Point *a, const Point *b, double gap) {
    const Box s = box_spanning(a[0], a[1]), t = box_spanning(b[0], b[1]);
    for (int axis = X; axis <= Y; axis++) {
        const Axis across = axis_across((Axis)axis);
        if (box_size(s).on[across] == 0 && box_size(t).on[across] == 0 &&
            fabs(s.low.on[across] - t.low.on[across]) < gap &&
            fmin(s.high.on[axis], t.high.on[axis]) - fmax(s.low.on[axis], t.low.on[axis]) > 1)
            return true;
    }
    return false;
}

static bool paths_run_together(Path a, Path b, double gap) {
    for (int i = 1; i < a.count; i++)
        for (int j = 1; j < b.count; j++)
            if (segments_run_together(&a.at[i - 1], &b.at[j - 1], gap))
                return true;
    return false;
}

/* On a bus, every tail has an edge to every head, so a shared line says nothing false. */
static bool may_share_bus(const Problem *problem, const Edge *a, const Edge *b) {
    return links_exist(problem, a->end[TAIL].node, b->end[HEAD].node) &&
           links_exist(problem, b->end[TAIL].node, a->end[HEAD].node);
}

/* The gap that is due between two edges with a common end, at their segments before corners i and
 * j. Ports that share a side trade the default gap for a straight edge, down to `tightest`. */
static int bundle_gap(const Checker *checker, int e, int i, int f, int j) {
    const Problem *problem = checker->problem;
    int gap = problem->options.spacing.bundle;
    for (int a = 2 * e; a <= 2 * e + 1; a++) {
        for (int b = 2 * f; b <= 2 * f + 1; b++) {
            const int at_port = (i == (a % 2 == TAIL ? 1 : checker->paths[e].count - 1)) +
                                (j == (b % 2 == TAIL ? 1 : checker->paths[f].count - 1));
            if (at_port == 0 || !ports_share_side(problem, checker->drawing, a, b))
                continue;
            if (ports_is_cramped(problem, checker->drawing, a))
                return 0;
            if (at_port == 2)
                gap = problem->options.tightest.bundle;
        }
    }
    return gap;
}

/* Two edges with a common end either share a line or keep `bundlesep` apart. */
static bool is_tight_bundle(const Checker *checker, int e, int f) {
    const Path a = checker->paths[e], b = checker->paths[f];
    for (int i = 1; i < a.count; i++) {
        for (int j = 1; j < b.count; j++) {
            const Point *s = &a.at[i - 1], *t = &b.at[j - 1];
            if (segments_run_together(s, t, checker->problem->options.spacing.bundle - SLACK) &&
                !segments_run_together(s, t, SLACK) &&
                segments_run_together(s, t, bundle_gap(checker, e, i, f, j) - SLACK))
                return true;
        }
    }
    return false;
}

/* Whether an edge shows its direction, and the input does not ask for its ends to be shared. */
static bool is_one_way(const Edge *edge) {
    const End *ends = edge->end;
    return ends[TAIL].arrow.y == 0 && ends[HEAD].arrow.y > 0 && !ends[TAIL].sides &&
           !ends[HEAD].sides && !ends[TAIL].trunk && !ends[HEAD].trunk;
}

static bool paths_are_opposed(Path a, Path b) {
    for (int i = 1; i < a.count; i++)
        for (int j = 1; j < b.count; j++)
            if (segments_run_together(&a.at[i - 1], &b.at[j - 1], SLACK) &&
                heading_between(a.at[i - 1], a.at[i]) != heading_between(b.at[j - 1], b.at[j]))
                return true;
    return false;
}

void check_two_edges(Checker *checker, int e, int f) {
    const Problem *problem = checker->problem;
    const Path a = checker->paths[e], b = checker->paths[f];
    if (edges_share_node(&problem->edges[e], &problem->edges[f])) {
        if (is_one_way(&problem->edges[e]) && is_one_way(&problem->edges[f]) &&
            paths_are_opposed(a, b))
            report(checker, FAULT_TWO_WAY_LINE, thing_of(THING_EDGE, e), thing_of(THING_EDGE, f));
        if (checker->rules & RULE_SPACED && is_tight_bundle(checker, e, f))
            report(checker, FAULT_BUNDLE_TOO_TIGHT, thing_of(THING_EDGE, e),
                   thing_of(THING_EDGE, f));
        return;
    }
    const int gap =
        problem->options.spacing.edge + problem->edges[e].spread + problem->edges[f].spread;
    const bool coincide = paths_run_together(a, b, SLACK);
    if (coincide && !may_share_bus(problem, &problem->edges[e], &problem->edges[f]))
        report(checker, FAULT_EDGES_COINCIDE, thing_of(THING_EDGE, e), thing_of(THING_EDGE, f));
    else if (!coincide && checker->rules & RULE_SPACED && paths_run_together(a, b, gap - SLACK))
        report(checker, FAULT_EDGES_TOO_NEAR, thing_of(THING_EDGE, e), thing_of(THING_EDGE, f));
}
