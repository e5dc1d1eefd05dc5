#include "support/checker.h"

#include "model/measures.h"
#include "support/checking.h"
#include "support/links.h"
#include "support/ports.h"

static const double LABEL_REACH = 18; /* a label further from its edge, in points, is adrift */
static const double END_REACH = 36;   /* likewise from its end, beyond its own height */
enum { MOST_BENDS = 4 };

static const Thing NOTHING = {.kind = THING_NONE};

/* A segment misses a box if their bounds are apart, or all corners lie on one side of its line. */
static bool segment_meets(Point a, Point b, Box box) {
    if (box.low.x > box.high.x || box.low.y > box.high.y || box_gap(box_spanning(a, b), box) > 0)
        return false;
    bool on_left = false, on_right = false;
    for (int corner = 0; corner < 4; corner++) {
        const Point p =
            xy(corner & 1 ? box.high.x : box.low.x, corner & 2 ? box.high.y : box.low.y);
        const double turn = (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
        on_left |= turn <= 0;
        on_right |= turn >= 0;
    }
    return on_left && on_right;
}

static bool path_meets(Path path, Box box) {
    for (int i = 1; i < path.count; i++)
        if (segment_meets(path.at[i - 1], path.at[i], box))
            return true;
    return false;
}

double checker_distance(Path path, Box box) {
    double near = 0, far = 1e6;
    while (far - near > 0.01) {
        const double middle = (near + far) / 2;
        if (path_meets(path, box_grown(box, middle)))
            far = middle;
        else
            near = middle;
    }
    return near;
}

static bool encloses(Box outer, Box inner) {
    outer = box_grown(outer, SLACK);
    return box_holds(outer, inner.low) && box_holds(outer, inner.high);
}

static bool encloses_path(Box frame, Path path) {
    FOR_EACH (point, path)
        if (!encloses(frame, (Box){*point, *point}))
            return false;
    return true;
}

static void add_text(Checker *checker, Thing thing, Point centre, Size size) {
    if (!size_is_empty(size))
        PUSH(checker->arena, checker->solids, (Solid){thing, box_around(centre, size)});
}

/* An invisible node that only stands for its cluster needs no room. */
static bool is_anchor(const Problem *problem, int v) {
    bool has_edge = false;
    for (int end = 0; end < 2 * problem->edge_count && problem->nodes[v].invisible; end++) {
        if (problem_end(problem, end)->node == v &&
            problem_end(problem, end)->frame == ROOT_CLUSTER)
            return false;
        has_edge |= problem_end(problem, end)->node == v;
    }
    return has_edge;
}

static void gather(Checker *checker) {
    const Problem *problem = checker->problem;
    const Drawing *drawing = checker->drawing;
    for (int v = 0; v < problem->node_count; v++) {
        if (is_anchor(problem, v))
            continue;
        PUSH(checker->arena, checker->solids,
             (Solid){thing_of(THING_NODE, v), drawing_node_box(drawing, v)});
        add_text(checker, thing_of(THING_XLABEL, v), drawing->nodes[v].xlabel,
                 problem->nodes[v].xlabel);
    }
    for (int e = 0; e < problem->edge_count; e++) {
        set_join(checker->component, problem->edges[e].end[TAIL].node,
                 problem->edges[e].end[HEAD].node);
        checker->paths[e] = measures_polyline(checker->arena, &drawing->edges[e]);
        for (int kind = 0; kind < LABEL_KINDS; kind++)
            add_text(checker, (Thing){THING_LABEL, e, (LabelKind)kind},
                     drawing->edges[e].label[kind], problem->edges[e].label[kind]);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        add_text(checker, thing_of(THING_TITLE, c), drawing->clusters[c].title,
                 problem->clusters[c].title);
}

Thing checker_stand_in(const Problem *problem, int rank_set, int node) {
    Thing stand_in = thing_of(THING_NODE, node);
    for (int c = problem->nodes[node].cluster;
         !cluster_holds(problem, c, problem->rank_sets[rank_set].cluster);
         c = problem->clusters[c].parent)
        if (problem->clusters[c].own)
            stand_in = thing_of(THING_FRAME, c);
    return stand_in;
}

/* Where the line of its row may pass a member of a rank set. A nest's frame may have grown on one
 * side for an edge, so the line may pass anywhere through that. */
static Box place_in_row(const Checker *checker, int set, int node) {
    const Thing thing = checker_stand_in(checker->problem, set, node);
    const Point centre = checker->drawing->nodes[node].centre;
    return thing.kind == THING_NODE ? (Box){centre, centre}
                                    : checker->drawing->clusters[thing.owner].frame;
}

/* A row runs across the flow of the cluster that has the rank set. Without a flow there is none. */
static bool are_level(const Checker *checker, int set, int v, int w) {
    const Problem *problem = checker->problem;
    const Manner manner = cluster_manner(problem, problem->rank_sets[set].cluster);
    const Axis flow = manner.sideways == problem->options.sideways ? Y : X;
    const Box a = place_in_row(checker, set, v), b = place_in_row(checker, set, w);
    return manner.mode >= MODE_FREE ||
           fmax(a.low.on[flow], b.low.on[flow]) <= fmin(a.high.on[flow], b.high.on[flow]) + SLACK;
}

static void check_two_nodes(Checker *checker, Solid a, Solid b) {
    const Problem *problem = checker->problem;
    const int v = a.thing.owner, w = b.thing.owner, set = problem->nodes[v].rank_set;
    const Point apart = point_subtract(box_centre(a.box), box_centre(b.box));
    const bool overlap_in_x =
        a.box.low.x < b.box.high.x - SLACK && b.box.low.x < a.box.high.x - SLACK;
    if (checker->rules & RULE_COLUMNS && overlap_in_x && fabs(apart.x) > SLACK &&
        set_find(checker->component, v) == set_find(checker->component, w))
        report(checker, FAULT_OUT_OF_COLUMN, a.thing, b.thing);
    if (checker->rules & RULE_RANKS && set != NONE && set == problem->nodes[w].rank_set &&
        !are_level(checker, set, v, w))
        report(checker, FAULT_NOT_LEVEL, a.thing, b.thing);
}

static bool is_end_label(Thing thing) {
    return thing.kind == THING_LABEL && thing.label <= LABEL_HEAD;
}

static const End *end_of(const Checker *checker, Thing label) {
    return &checker->problem->edges[label.owner].end[label.label];
}

static bool is_repeat(const Checker *checker, Thing label) {
    return checker->drawing->edges[label.owner].repeats_label[label.label];
}

/* Whether two equal end labels at one node stand in one place, and are printed only once. */
static bool are_drawn_as_one(const Checker *checker, Solid a, Solid b) {
    if (!is_end_label(a.thing) || !is_end_label(b.thing))
        return false;
    const End *first = end_of(checker, a.thing), *second = end_of(checker, b.thing);
    return first->label_text == second->label_text && first->node == second->node &&
           point_distance(a.box.low, b.box.low) == 0 &&
           (is_repeat(checker, a.thing) || is_repeat(checker, b.thing));
}

static void check_two_solids(Checker *checker, Solid a, Solid b) {
    const Spacing spacing = checker->problem->options.spacing;
    const bool are_nodes = a.thing.kind == THING_NODE && b.thing.kind == THING_NODE;
    const double gap = box_gap(a.box, b.box);
    if (gap < -SLACK && !are_drawn_as_one(checker, a, b))
        report(checker, FAULT_BOXES_OVERLAP, a.thing, b.thing);
    else if (are_nodes && checker->rules & RULE_SPACED &&
             gap < min_int(spacing.node, spacing.rank) - SLACK)
        report(checker, FAULT_NODES_TOO_NEAR, a.thing, b.thing);
    if (are_nodes)
        check_two_nodes(checker, a, b);
}

/* Between such a node and the edge's tip lies the cluster's margin, which may be less than a gap.
 */
static bool is_behind_frame(const Problem *problem, const End *end, int node) {
    return end->frame != ROOT_CLUSTER &&
           cluster_holds(problem, end->frame, problem->nodes[node].cluster);
}

static void check_edge_and_solid(Checker *checker, int e, Solid solid) {
    const End *ends = checker->problem->edges[e].end;
    const bool is_foreign_node =
        solid.thing.kind == THING_NODE && solid.thing.owner != ends[TAIL].node &&
        solid.thing.owner != ends[HEAD].node &&
        !is_behind_frame(checker->problem, &ends[TAIL], solid.thing.owner) &&
        !is_behind_frame(checker->problem, &ends[HEAD], solid.thing.owner);
    const double clearance =
        checker->problem->options.spacing.edge + checker->problem->edges[e].spread;
    if (path_meets(checker->paths[e], box_grown(solid.box, -SLACK)))
        report(checker, FAULT_EDGE_THROUGH_BOX, thing_of(THING_EDGE, e), solid.thing);
    else if (is_foreign_node && checker->rules & RULE_SPACED &&
             path_meets(checker->paths[e], box_grown(solid.box, clearance - SLACK)))
        report(checker, FAULT_EDGE_TOO_NEAR_NODE, thing_of(THING_EDGE, e), solid.thing);
}

/* A label that stands where `labelangle` and `labeldistance` put it may be as far as they say. */
static bool is_astray(const Checker *checker, Solid label) {
    const Path path = checker->paths[label.thing.owner];
    const End *end = end_of(checker, label.thing);
    const Point own = label.thing.label == LABEL_TAIL ? path.at[0] : LAST(path);
    const Point other = label.thing.label == LABEL_TAIL ? LAST(path) : path.at[0];
    if (end->has_label_wish &&
        fabs(point_distance(own, box_centre(label.box)) - end->label_distance) < SLACK)
        return false;
    const double gap = box_gap(label.box, (Box){own, own});
    const double height = box_size(label.box).on[checker->problem->options.sideways ? X : Y];
    return gap > END_REACH + height ||
           (!edge_is_loop(&checker->problem->edges[label.thing.owner]) &&
            gap > box_gap(label.box, (Box){other, other}) + 2);
}

static void check_label(Checker *checker, Solid label) {
    const Edge *edge = &checker->problem->edges[label.thing.owner];
    const bool at_end = is_end_label(label.thing);
    const End *end = at_end ? end_of(checker, label.thing) : NULL;
    const double reach =
        LABEL_REACH + edge->spread + (end && end->has_label_wish ? end->label_distance : 0);
    if (!path_meets(checker->paths[label.thing.owner], box_grown(label.box, reach)))
        report(checker, FAULT_LABEL_ADRIFT, label.thing, NOTHING);
    else if (checker->rules & RULE_END_LABELS && at_end && is_astray(checker, label))
        report(checker, FAULT_END_LABEL_ASTRAY, label.thing, NOTHING);
    for (int which = TAIL; which <= HEAD && checker->rules & RULE_FRAMES; which++) {
        const int c = edge->end[which].frame;
        if (c != ROOT_CLUSTER && box_gap(label.box, checker->drawing->clusters[c].frame) < -SLACK)
            report(checker, FAULT_INSIDE_FOREIGN_FRAME, label.thing, thing_of(THING_FRAME, c));
    }
}

static void check_solid(Checker *checker, int index) {
    const Solid solid = checker->solids.at[index];
    const Thing thing = solid.thing;
    if (!encloses(drawing_bounds(checker->drawing), solid.box))
        report(checker, FAULT_OFF_PAGE, thing, NOTHING);
    for (int other = 0; other < index; other++)
        check_two_solids(checker, checker->solids.at[other], solid);
    for (int e = 0; e < checker->problem->edge_count; e++)
        check_edge_and_solid(checker, e, solid);
    if (thing.kind == THING_LABEL)
        check_label(checker, solid);
    if (thing.kind == THING_NODE &&
        !encloses(solid.box,
                  box_around(box_centre(solid.box), checker->problem->nodes[thing.owner].size)))
        report(checker, FAULT_CAPTION_WITHOUT_ROOM, thing, NOTHING);
    if (thing.kind == THING_TITLE &&
        !encloses(checker->drawing->clusters[thing.owner].frame, solid.box))
        report(checker, FAULT_OUTSIDE_OWN_FRAME, thing, thing_of(THING_FRAME, thing.owner));
}

static void check_cluster(Checker *checker, int c) {
    const Problem *problem = checker->problem;
    const Box frame = checker->drawing->clusters[c].frame;
    const Thing own = thing_of(THING_FRAME, c);
    for (int v = 0; v < problem->node_count; v++) {
        const Box box = drawing_node_box(checker->drawing, v);
        const bool is_member = cluster_holds(problem, c, problem->nodes[v].cluster);
        if (is_member && !encloses(frame, box))
            report(checker, FAULT_OUTSIDE_OWN_FRAME, thing_of(THING_NODE, v), own);
        if (!is_member && box_gap(frame, box) < -SLACK && !is_anchor(problem, v))
            report(checker, FAULT_INSIDE_FOREIGN_FRAME, thing_of(THING_NODE, v), own);
    }
    for (int other = 0; other < c; other++) {
        const Box outer = checker->drawing->clusters[other].frame;
        const bool is_nested = cluster_holds(problem, other, c);
        if (is_nested && !encloses(outer, frame))
            report(checker, FAULT_OUTSIDE_OWN_FRAME, own, thing_of(THING_FRAME, other));
        if (!is_nested && box_gap(outer, frame) < -SLACK)
            report(checker, FAULT_FRAMES_OVERLAP, own, thing_of(THING_FRAME, other));
    }
    for (int e = 0; e < problem->edge_count; e++)
        if (cluster_ends_held(problem, c, &problem->edges[e]) == 0 &&
            path_meets(checker->paths[e], box_grown(frame, -SLACK)))
            report(checker, FAULT_EDGE_THROUGH_CLUSTER, thing_of(THING_EDGE, e), own);
    /* Where boxes stay as they are given, their frame may have no room for an edge. */
    const bool has_room = problem->options.mode != MODE_ROUTE && !problem->options.sketched;
    for (int e = 0; e < problem->edge_count && has_room; e++)
        if (cluster_ends_held(problem, c, &problem->edges[e]) == 2 &&
            problem->edges[e].end[TAIL].frame != c && !encloses_path(frame, checker->paths[e]))
            report(checker, FAULT_EDGE_LEAVES_CLUSTER, thing_of(THING_EDGE, e), own);
}

/* The sides of a box that a point lies on. */
static unsigned sides_at(Box box, Point p) {
    unsigned sides = 0;
    for (int side = 0; side < SIDE_COUNT && box_holds(box_grown(box, SLACK), p); side++)
        if (fabs(p.on[side_axis((Side)side)] - box_side(box, (Side)side)) <= SLACK)
            sides |= side_bit((Side)side);
    return sides;
}

/* Whether an edge that goes on from `tip` would pass the shape inside a node's box. It goes on
 * straight, or at a right angle to the side if it has a port. */
static bool passes_shape(const Checker *checker, const End *end, Point tip, Point before) {
    const Size overhang = checker->problem->nodes[end->node].overhang;
    const Box box = drawing_node_box(checker->drawing, end->node);
    const Box shape = box_grown(
        (Box){point_add(box.low, overhang), point_subtract(box.high, overhang)}, 2 * SLACK);
    if (size_is_empty(overhang) || point_distance(tip, before) == 0)
        return false;
    if (end->sides)
        return (tip.x < shape.low.x || tip.x > shape.high.x) &&
               (tip.y < shape.low.y || tip.y > shape.high.y);
    const double reach = point_distance(box.low, box.high) / point_distance(tip, before);
    return !segment_meets(tip, point_between(before, tip, 1 + reach), shape);
}

static void check_end(Checker *checker, int e, EndIndex which) {
    const End *end = &checker->problem->edges[e].end[which];
    const Path path = checker->paths[e];
    const Point tip = path.at[which == TAIL ? 0 : path.count - 1];
    if (end->frame != ROOT_CLUSTER && sides_at(checker->drawing->clusters[end->frame].frame, tip))
        return;
    const unsigned sides = sides_at(drawing_node_box(checker->drawing, end->node), tip);
    const Thing edge = thing_of(THING_EDGE, e), node = thing_of(THING_NODE, end->node);
    if (end->frame != ROOT_CLUSTER && checker->rules & RULE_FRAMES)
        report(checker, FAULT_END_OFF_FRAME, edge, thing_of(THING_FRAME, end->frame));
    else if (!sides)
        report(checker, FAULT_END_OFF_NODE, edge, node);
    else if (end->sides && !(sides & end->sides))
        report(checker, FAULT_END_OFF_PORT_SIDE, edge, node);
    else if (passes_shape(checker, end, tip, path.at[which == TAIL ? 1 : path.count - 2]))
        report(checker, FAULT_END_BESIDE_SHAPE, edge, node);
    else if (checker->rules & RULE_SPACED &&
             ports_is_near_corner(checker->problem, checker->drawing, 2 * e + which))
        report(checker, FAULT_END_NEAR_CORNER, edge, node);
}

static void check_links(Checker *checker, int v) {
    const bool *reached = links_read(checker->arena, checker->problem, checker->paths, v);
    for (int w = 0; w < checker->problem->node_count; w++)
        if (reached[w] && !links_exist(checker->problem, v, w))
            report(checker, FAULT_FALSE_LINK, thing_of(THING_NODE, v), thing_of(THING_NODE, w));
}

static void check_edge(Checker *checker, int e) {
    const Path path = checker->paths[e];
    const Thing edge = thing_of(THING_EDGE, e);
    const bool orthogonal = checker->problem->edges[e].lines == LINES_ORTHOGONAL;
    if (path.count < 2) {
        if (!checker->problem->edges[e].invisible)
            report(checker, FAULT_EDGE_MISSING, edge, NOTHING);
        return;
    }
    check_end(checker, e, TAIL);
    check_end(checker, e, HEAD);
    if (checker->rules & RULE_FEW_BENDS && path.count - 2 > MOST_BENDS)
        report(checker, FAULT_TOO_MANY_BENDS, edge, NOTHING);
    for (int i = 1; i < path.count; i++) {
        const Point step = point_subtract(path.at[i], path.at[i - 1]);
        if (orthogonal && step.x != 0 && step.y != 0)
            report(checker, FAULT_EDGE_SLANTS, edge, NOTHING);
        if (checker->rules & RULE_DOWNWARD && step.y < -1e-6)
            report(checker, FAULT_EDGE_UPSTREAM, edge, NOTHING);
    }
    for (int other = 0; other < e && orthogonal; other++)
        if (checker->problem->edges[other].lines == LINES_ORTHOGONAL)
            check_two_edges(checker, other, e);
}

Faults checker_find_faults(Arena *arena, const Problem *problem, const Drawing *drawing,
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
    for (int i = 0; i < checker.solids.count; i++)
        check_solid(&checker, i);
    for (int c = 1; c < problem->cluster_count; c++)
        check_cluster(&checker, c);
    for (int v = 0; v < problem->node_count; v++)
        check_links(&checker, v);
    return checker.faults;
}
