#include "driver/shortcuts.h"

#include "base/segments.h"
#include "driver/revision.h"
#include "model/inheritance.h"
#include "model/measures.h"
#include "model/quality.h"
#include "prepare/peers.h"

/* Whether an edge goes round a fold alone or crosses the frame of a nest, and runs through no
 * argument map, whose symmetry a new route would not keep. */
static bool may_reroute(const Problem *problem, const Edge *edge, bool is_folded) {
    bool crosses = is_folded;
    for (int end = TAIL; end <= HEAD; end++) {
        for (int c = problem->nodes[edge->end[end].node].cluster; c != NONE;
             c = problem->clusters[c].parent) {
            const int held = cluster_ends_held(problem, c, edge);
            if (cluster_manner(problem, c).mode == MODE_ARGUMENT)
                return false;
            if (held == 2)
                break;
            crosses |= problem->clusters[c].own != NULL;
        }
    }
    return crosses;
}

/* Whether all nodes that were in line still are, and no two have changed their order. So ranks and
 * columns hold in each nest, whatever its direction. */
static bool keeps_order(const Problem *problem, const Drawing *old, const Drawing *revised) {
    for (int v = 0; v < problem->node_count; v++) {
        for (int w = 0; w < v; w++) {
            const Point before = point_subtract(old->nodes[v].centre, old->nodes[w].centre);
            const Point after = point_subtract(revised->nodes[v].centre, revised->nodes[w].centre);
            for (int axis = X; axis <= Y; axis++)
                if (sign_int((int)before.on[axis]) != sign_int((int)after.on[axis]))
                    return false;
        }
    }
    return true;
}

/* Frames are held in a revision, so a new route may pass outside the one that holds both its ends.
 */
static bool leaves_its_frame(const Problem *problem, const Drawing *drawing, int e) {
    const Edge *edge = &problem->edges[e];
    const int c = edge_home(problem, edge);
    FOR_EACH (corner, drawing->edges[e].path)
        if (c != ROOT_CLUSTER && !box_holds(drawing->clusters[c].frame, *corner))
            return !edge_loops_on_frame(edge);
    return false;
}

/* Whether two level or upright segments run side by side, nearer than `gap` but not as one. */
static bool run_too_near(Segment s, Segment t, int gap) {
    const Box a = box_spanning(s.a, s.b), b = box_spanning(t.a, t.b);
    const Axis along = s.a.y == s.b.y ? X : Y, across = axis_across(along);
    const double distance = fabs(s.a.on[across] - t.a.on[across]);
    return t.a.on[across] == t.b.on[across] && distance > 0 && distance < gap &&
           a.low.on[along] < b.high.on[along] && b.low.on[along] < a.high.on[along];
}

static int count_too_near(Path a, Path b, int gap) {
    int count = 0;
    for (int i = 1; i < a.count; i++)
        for (int j = 1; j < b.count; j++)
            count +=
                run_too_near((Segment){a.at[i - 1], a.at[i]}, (Segment){b.at[j - 1], b.at[j]}, gap);
    return count;
}

/* The places where edges with no common node are nearer than their gap. A revision lets the gap
 * give way between boxes that stay, and a shortcut is not worth that. */
static int count_squeezes(const Problem *problem, const Drawing *drawing) {
    int count = 0;
    for (int e = 0; e < problem->edge_count; e++)
        for (int f = 0; f < e; f++)
            if (!edges_share_node(&problem->edges[e], &problem->edges[f]))
                count += count_too_near(drawing->edges[e].path, drawing->edges[f].path,
                                        problem->options.spacing.edge);
    return count;
}

/* The bent edges that may take another route, the most bent first. */
static IntList find_bent(Arena *arena, const Problem *problem, const Drawing *drawing) {
    IntList bent = {0};
    int64_t *key = NEW(arena, int64_t, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        key[e] = -drawing->edges[e].path.count;
        if (drawing->edges[e].path.count > 2 &&
            may_reroute(problem, &problem->edges[e],
                        drawing->edges[e].is_folded && !drawing->edges[e].shares_fold))
            PUSH(arena, bent, e);
    }
    sort_by_key(arena, bent.at, bent.count, key);
    return bent;
}

static int count_crossings(Path a, Path b) {
    int count = 0;
    for (int i = 1; i < a.count; i++)
        for (int j = 1; j < b.count; j++)
            count +=
                segments_cross((Segment){a.at[i - 1], a.at[i]}, (Segment){b.at[j - 1], b.at[j]});
    return count;
}

/* The crossed edges that need not follow the flow, the most crossed first. A revision takes time
 * for each, so there are at most `most`. */
static IntList find_crossed(Arena *arena, const Problem *problem, const Drawing *drawing,
                            int most) {
    IntList crossed = {0};
    int64_t *key = NEW(arena, int64_t, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        for (int other = 0; other < problem->edge_count && !problem->edges[e].flows; other++)
            key[e] -= count_crossings(drawing->edges[e].path, drawing->edges[other].path);
        if (key[e] < 0)
            PUSH(arena, crossed, e);
    }
    sort_by_key(arena, crossed.at, crossed.count, key);
    crossed.count = min_int(crossed.count, most);
    return crossed;
}

/* A copy of a revision that knows which edges had gone round folds. */
static Drawing *adopt(Arena *arena, const Problem *problem, const Drawing *old,
                      const Drawing *revised) {
    Drawing *drawing = drawing_copy(arena, revised, problem);
    for (int e = 0; e < problem->edge_count; e++) {
        drawing->edges[e].is_folded = old->edges[e].is_folded;
        drawing->edges[e].shares_fold = old->edges[e].shares_fold;
    }
    return drawing;
}

typedef struct {
    Arena *arena, *scratch;
    const Problem *problem;
    const Brief *brief;
    Drawing *drawing;
    double cost;
    int allowed;    /* further revisions */
    bool uncrosses; /* a revision must also have fewer crossings */
} Shortener;

static double cost_of(Arena *arena, const Brief *brief, const Drawing *drawing) {
    return quality_cost(arena, brief, drawing) + inheritance_cost(arena, &brief->problem, drawing);
}

/* Returns whether a revision with new routes for some edges has taken the drawing's place. */
static bool try_loose(Shortener *shortener, IntList loose) {
    Arena *scratch = shortener->scratch;
    if (shortener->allowed-- <= 0)
        return false;
    arena_clear(scratch);
    const Edit edit = edit_loosen(scratch, shortener->problem, shortener->drawing, loose);
    const Drawing *revised = revision_draw(scratch, edit, shortener->brief->budget).drawing;
    if (!revised || !keeps_order(shortener->problem, shortener->drawing, revised))
        return false;
    FOR_EACH (e, loose)
        if (leaves_its_frame(shortener->problem, revised, *e))
            return false;
    if (shortener->uncrosses &&
        measures_of(scratch, shortener->problem, revised).crossings >=
            measures_of(scratch, shortener->problem, shortener->drawing).crossings)
        return false;
    const double cost = cost_of(scratch, shortener->brief, revised);
    if (cost >= shortener->cost || count_squeezes(shortener->problem, revised) >
                                       count_squeezes(shortener->problem, shortener->drawing))
        return false;
    shortener->cost = cost;
    shortener->drawing = adopt(shortener->arena, shortener->problem, shortener->drawing, revised);
    return true;
}

/* Direct lines find their shortcuts when they are redrawn. */
static bool has_only_corners(const Problem *problem) {
    for (int c = 0; c < problem->cluster_count; c++)
        if (cluster_manner(problem, c).lines != LINES_ORTHOGONAL)
            return false;
    return true;
}

static Drawing *reroute(Arena *arena, const Task *task, Drawing *drawing, int allowed,
                        bool uncrosses) {
    const Problem *problem = &task->problem;
    if (allowed == 0 || problem->options.mode == MODE_ROUTE || !has_only_corners(problem))
        return drawing;
    const IntList loose = uncrosses ? find_crossed(arena, problem, drawing, allowed)
                                    : find_bent(arena, problem, drawing);
    if (loose.count == 0)
        return drawing;
    /* The way round a fold is expected, and the papers' weights do not count it as a detour. */
    const Priority priority =
        drawing_is_folded(drawing, problem) ? PRIORITY_CROSSINGS : problem->options.priority;
    Brief *brief = brief_new(arena, problem, priority, task->budget);
    brief->peers = peers_find(arena, problem, NULL);
    Shortener shortener = {
        arena,   arena_child(arena), problem, brief, drawing, cost_of(arena, brief, drawing),
        allowed, uncrosses};
    if (loose.count > 1)
        try_loose(&shortener, loose);
    /* An edge that moves may make way for one that has had its turn. */
    for (int i = 0, in_vain = 0; in_vain < loose.count && shortener.allowed > 0; i++, in_vain++)
        if (try_loose(&shortener, (IntList){&loose.at[i % loose.count], 1, 1}))
            in_vain = 0;
    arena_clear(shortener.scratch);
    return shortener.drawing;
}

Drawing *shortcuts_take(Arena *arena, const Task *task, Drawing *drawing) {
    const int allowed = budget_count(task->budget, EXPENSE_SHORTCUTS, problem_size(&task->problem));
    return reroute(arena, task, drawing, allowed, false);
}

Drawing *shortcuts_uncross(Arena *arena, const Task *task, Drawing *drawing) {
    const Problem *problem = &task->problem;
    const double items =
        problem_size(problem) + (double)measures_of(arena, problem, drawing).crossings;
    const int allowed = (int)budget_allows(task->budget, EXPENSE_UNCROSSINGS, items);
    return reroute(arena, task, drawing, allowed, true);
}
