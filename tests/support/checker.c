#include "support/checker.h"

#include "model/measures.h"
#include "support/text.h"

static const double SLACK = 0.51; /* coordinates are whole points, and sizes are not */

typedef enum { THING_NODE, THING_LABEL, THING_TITLE } ThingKind;

/* A box that nothing else may touch. */
typedef struct {
    ThingKind kind;
    int owner;
    Box box;
} Thing;

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Drawing *drawing;
    unsigned rules;
    LIST(Thing) things;
    Path *paths;
    int *component; /* disjoint sets of nodes */
    const char *fault;
} Checker;

#define FAULT_IF(checker, condition, ...) \
    ((void)(!(checker)->fault && (condition) && \
            ((checker)->fault = text_of((checker)->arena, __VA_ARGS__))))

static const char *edge_name(const Checker *checker, int e) {
    const End *ends = checker->problem->edges[e].end;
    return text_of(checker->arena, "%s -> %s", checker->problem->nodes[ends[TAIL].node].name,
                   checker->problem->nodes[ends[HEAD].node].name);
}

static const char *thing_name(const Checker *checker, Thing thing) {
    if (thing.kind == THING_NODE)
        return checker->problem->nodes[thing.owner].name;
    if (thing.kind == THING_TITLE)
        return text_of(checker->arena, "the title of cluster %d", thing.owner);
    return thing.owner == NONE
               ? "an xlabel"
               : text_of(checker->arena, "a label of %s", edge_name(checker, thing.owner));
}

static bool segment_meets(Point a, Point b, Box box) {
    if (box.low.x > box.high.x || box.low.y > box.high.y || box_gap(box_spanning(a, b), box) > 0)
        return false;
    int sides = 0;
    for (int corner = 0; corner < 4; corner++) {
        const Point p =
            xy(corner & 1 ? box.high.x : box.low.x, corner & 2 ? box.high.y : box.low.y);
        const double turn = (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
        sides |= (turn >= 0) | (turn <= 0) << 1;
    }
    return sides == 3;
}

static bool path_meets(Path path, Box box) {
    for (int i = 1; i < path.count; i++)
        if (segment_meets(path.at[i - 1], path.at[i], box))
            return true;
    return false;
}

double checker_distance(Path path, Box box) {
    double near = 0, far = 1e6;
    while (far - near > 0.01)
        *(path_meets(path, box_grown(box, (near + far) / 2)) ? &far : &near) = (near + far) / 2;
    return near;
}

static bool encloses(Box outer, Box inner) {
    outer = box_grown(outer, SLACK);
    return box_holds(outer, inner.low) && box_holds(outer, inner.high);
}

static void add_text(Checker *checker, ThingKind kind, int owner, Point centre, Size size) {
    if (!size_is_empty(size))
        PUSH(checker->arena, checker->things, (Thing){kind, owner, box_around(centre, size)});
}

static void gather(Checker *checker) {
    const Problem *problem = checker->problem;
    const Drawing *drawing = checker->drawing;
    for (int v = 0; v < problem->node_count; v++) {
        PUSH(checker->arena, checker->things, (Thing){THING_NODE, v, drawing_node_box(drawing, v)});
        add_text(checker, THING_LABEL, NONE, drawing->nodes[v].xlabel, problem->nodes[v].xlabel);
    }
    for (int e = 0; e < problem->edge_count; e++) {
        set_join(checker->component, problem->edges[e].end[TAIL].node,
                 problem->edges[e].end[HEAD].node);
        checker->paths[e] = measures_polyline(checker->arena, &drawing->edges[e]);
        for (int kind = 0; kind < LABEL_KINDS; kind++)
            add_text(checker, THING_LABEL, e, drawing->edges[e].label[kind],
                     problem->edges[e].label[kind]);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        add_text(checker, THING_TITLE, c, drawing->clusters[c].title, problem->clusters[c].title);
}

static void check_two_things(Checker *checker, Thing a, Thing b) {
    const Spacing spacing = checker->problem->options.spacing;
    const bool nodes = a.kind == THING_NODE && b.kind == THING_NODE;
    const int least =
        nodes && checker->rules & RULE_SPACED ? min_int(spacing.node, spacing.rank) : 0;
    FAULT_IF(checker, box_gap(a.box, b.box) < least - SLACK, "%s is too near %s",
             thing_name(checker, a), thing_name(checker, b));
    if (!nodes)
        return;
    const Point apart = point_subtract(box_centre(a.box), box_centre(b.box));
    const bool overlap_in_x =
        a.box.low.x < b.box.high.x - SLACK && b.box.low.x < a.box.high.x - SLACK;
    FAULT_IF(checker,
             checker->rules & RULE_COLUMNS && overlap_in_x && fabs(apart.x) > SLACK &&
                 set_find(checker->component, a.owner) == set_find(checker->component, b.owner),
             "%s and %s are out of column", thing_name(checker, a), thing_name(checker, b));
    const int set = checker->problem->nodes[a.owner].rank_set;
    FAULT_IF(checker,
             checker->rules & RULE_RANKS && set != NONE &&
                 set == checker->problem->nodes[b.owner].rank_set && fabs(apart.y) > SLACK,
             "%s and %s are not level", thing_name(checker, a), thing_name(checker, b));
}

static void check_thing(Checker *checker, int index) {
    const Problem *problem = checker->problem;
    const Thing thing = checker->things.at[index];
    FAULT_IF(checker, !encloses(drawing_bounds(checker->drawing), thing.box), "%s is off the page",
             thing_name(checker, thing));
    for (int other = 0; other < index; other++)
        check_two_things(checker, checker->things.at[other], thing);
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        const bool foreign = thing.kind == THING_NODE && thing.owner != ends[TAIL].node &&
                             thing.owner != ends[HEAD].node;
        const double clearance =
            foreign && checker->rules & RULE_SPACED ? problem->options.spacing.edge : 0;
        FAULT_IF(checker, path_meets(checker->paths[e], box_grown(thing.box, clearance - SLACK)),
                 "%s runs into %s", edge_name(checker, e), thing_name(checker, thing));
    }
    if (thing.kind == THING_LABEL && thing.owner != NONE)
        FAULT_IF(checker, !path_meets(checker->paths[thing.owner], box_grown(thing.box, 18)),
                 "%s is adrift", thing_name(checker, thing));
    if (thing.kind == THING_TITLE)
        FAULT_IF(checker, !encloses(checker->drawing->clusters[thing.owner].frame, thing.box),
                 "%s is outside its frame", thing_name(checker, thing));
}

static void check_cluster(Checker *checker, int c) {
    const Problem *problem = checker->problem;
    const Box frame = checker->drawing->clusters[c].frame;
    for (int v = 0; v < problem->node_count; v++) {
        const Box box = drawing_node_box(checker->drawing, v);
        FAULT_IF(checker,
                 cluster_holds(problem, c, problem->nodes[v].cluster)
                     ? !encloses(frame, box)
                     : box_gap(frame, box) < -SLACK,
                 "%s is on the wrong side of frame %d", problem->nodes[v].name, c);
    }
    for (int other = 0; other < c; other++) {
        const Box outer = checker->drawing->clusters[other].frame;
        FAULT_IF(checker,
                 cluster_holds(problem, other, c) ? !encloses(outer, frame)
                                                  : box_gap(outer, frame) < -SLACK,
                 "frames %d and %d overlap", other, c);
    }
    for (int e = 0; e < problem->edge_count; e++)
        FAULT_IF(checker,
                 cluster_ends_held(problem, c, &problem->edges[e]) == 0 &&
                     path_meets(checker->paths[e], box_grown(frame, -SLACK)),
                 "%s runs through cluster %d", edge_name(checker, e), c);
}

/* The sides of a box that a point lies on. */
static unsigned sides_at(Box box, Point p) {
    unsigned sides = 0;
    for (int side = 0; side < SIDE_COUNT && box_holds(box_grown(box, SLACK), p); side++)
        if (fabs(p.on[side_axis((Side)side)] - box_side(box, (Side)side)) <= SLACK)
            sides |= side_bit((Side)side);
    return sides;
}

static void check_end(Checker *checker, int e, EndIndex which) {
    const End *end = &checker->problem->edges[e].end[which];
    const Path path = checker->paths[e];
    const Point tip = path.at[which == TAIL ? 0 : path.count - 1];
    if (end->frame != ROOT_CLUSTER && sides_at(checker->drawing->clusters[end->frame].frame, tip))
        return;
    const unsigned sides = sides_at(drawing_node_box(checker->drawing, end->node), tip);
    FAULT_IF(checker, !sides, "%s misses its node", edge_name(checker, e));
    FAULT_IF(checker, end->sides && !(sides & end->sides) && !(checker->rules & RULE_ONLY_COMPLETE),
             "%s misses its port's side", edge_name(checker, e));
}

/* Whether two straight segments run side by side, less than `gap` apart. */
static bool run_together(const Point *a, const Point *b, double gap) {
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

static void check_two_edges(Checker *checker, int e, int f) {
    const Problem *problem = checker->problem;
    const double gap = checker->rules & RULE_SPACED ? problem->options.spacing.edge - SLACK : SLACK;
    if (edges_share_node(&problem->edges[e], &problem->edges[f]))
        return;
    for (int i = 1; i < checker->paths[e].count; i++)
        for (int j = 1; j < checker->paths[f].count; j++)
            FAULT_IF(checker,
                     run_together(&checker->paths[e].at[i - 1], &checker->paths[f].at[j - 1], gap),
                     "%s lies on %s", edge_name(checker, e), edge_name(checker, f));
}

static void check_edge(Checker *checker, int e) {
    const Path path = checker->paths[e];
    const bool orthogonal = checker->problem->options.lines == LINES_ORTHOGONAL;
    if (path.count < 2) {
        FAULT_IF(checker, !checker->problem->edges[e].invisible, "%s is missing",
                 edge_name(checker, e));
        return;
    }
    check_end(checker, e, TAIL);
    check_end(checker, e, HEAD);
    FAULT_IF(checker, checker->rules & RULE_FEW_BENDS && path.count > 6, "%s has %d bends",
             edge_name(checker, e), path.count - 2);
    for (int i = 1; i < path.count; i++) {
        const Point step = point_subtract(path.at[i], path.at[i - 1]);
        FAULT_IF(checker, orthogonal && step.x != 0 && step.y != 0, "%s slants",
                 edge_name(checker, e));
        FAULT_IF(checker, checker->rules & RULE_DOWNWARD && step.y < -1e-6, "%s runs upstream",
                 edge_name(checker, e));
    }
    for (int other = 0; other < e && orthogonal && !(checker->rules & RULE_ONLY_COMPLETE); other++)
        check_two_edges(checker, other, e);
}

const char *checker_find_fault(Arena *arena, const Problem *problem, const Drawing *drawing,
                               unsigned rules) {
    Checker checker = {arena,
                       problem,
                       drawing,
                       rules,
                       .paths = NEW(arena, Path, problem->edge_count),
                       .component = ints_counting(arena, problem->node_count)};
    gather(&checker);
    for (int e = 0; e < problem->edge_count; e++)
        check_edge(&checker, e);
    if (rules & RULE_ONLY_COMPLETE)
        return checker.fault;
    for (int i = 0; i < checker.things.count; i++)
        check_thing(&checker, i);
    for (int c = 1; c < problem->cluster_count; c++)
        check_cluster(&checker, c);
    return checker.fault;
}
