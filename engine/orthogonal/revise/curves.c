#include "orthogonal/revise/curves.h"

#include "base/segments.h"
#include "model/measures.h"
#include "orthogonal/revise/kept.h"
#include "orthogonal/revise/strikes.h"

/* In points. */
enum {
    COVER_STEP = 12, /* the longest piece of a line that one box covers */
    LABEL_INSET = 2, /* of the node that stands in for a label, so that rounding keeps it inside */
};

static Box box_at_end(const Drawing *drawing, const End *end) {
    return end->frame == ROOT_CLUSTER ? drawing_node_box(drawing, end->node)
                                      : drawing->clusters[end->frame].frame;
}

static bool is_at_port(const Node *node, const End *end, Point tip) {
    if (!end->sides || size_is_empty(box_size(end->area)))
        return true;
    const Point offset = point_subtract(tip, node->place);
    const Point nearest = box_nearest(box_grown(end->area, KEPT_FIELD_PLAY), offset);
    return nearest.x == offset.x || nearest.y == offset.y;
}

/* Takes the first point of a path back from the outline to the box, if it is still at that box. */
static bool attach(Curves curves, const End *end, Path path) {
    const Node *node = &curves.problem->nodes[end->node];
    const Box box = box_at_end(curves.sketch, end);
    Point *tip = path.at;
    if (!node->placed || !box_holds(box_grown(box, KEPT_TIP_PLAY), *tip))
        return false;
    if (end->frame != ROOT_CLUSTER)
        return !box_holds(box_grown(box, -KEPT_TIP_PLAY), *tip);
    if ((end->sides && !kept_size_suits(node)) || !is_at_port(node, end, *tip))
        return false;
    const int next = path.count > 2 && point_distance(tip[0], tip[1]) == 0 ? 2 : 1;
    const Segment inward = {tip[next], box_nearest(box, *tip)};
    tip[0] = tip[next - 1] = point_between(inward.a, inward.b, fmin(1, segment_entry(inward, box)));
    return true;
}

static EdgeDrawing line_of(Arena *arena, Curves curves, const Edge *edge) {
    if (edge->lines == LINES_ORTHOGONAL || edge->invisible || edge->line.count < 2 ||
        (edge->straight && edge->line.count > 2 && !edge_is_loop(edge)))
        return (EdgeDrawing){0};
    EdgeDrawing line = {path_copy(arena, edge->line), edge->line_is_curved, .kept = true};
    for (int which = TAIL; which <= HEAD; which++) {
        const Point tip = line.path.at[0];
        line.kept &= attach(curves, &edge->end[which], line.path);
        if (kept_size_suits(&curves.problem->nodes[edge->end[which].node]))
            line.to_tip[which] = point_subtract(tip, line.path.at[0]);
        path_reverse(&line.path);
    }
    for (int kind = 0; kind < LABEL_KINDS; kind++) {
        line.label[kind] = edge->label_place[kind].centre;
        line.kept &=
            kind <= LABEL_HEAD || size_is_empty(edge->label[kind]) || edge->label_place[kind].known;
    }
    return line.kept ? line : (EdgeDrawing){0};
}

static Point tip_of(const Drawing *drawing, int end) {
    const Path path = drawing->edges[end / 2].path;
    return end % 2 == TAIL ? path.at[0] : LAST(path);
}

/* Graphviz writes a shared end label either for one end alone, or in the same place for all. */
static void read_shared_label(Curves curves, Buckets ends, int end) {
    const Problem *problem = curves.problem;
    const End *own = problem_end(problem, end);
    const TextPlace place = problem->edges[end / 2].label_place[end % 2];
    EdgeDrawing *line = &curves.sketch->edges[end / 2];
    const Point origin = place.known ? place.centre : tip_of(curves.sketch, end);
    double least = place.known ? 1 : INFINITY;
    FOR_BUCKET (other, ends, own->node) {
        const TextPlace theirs = problem->edges[other / 2].label_place[other % 2];
        if (!theirs.known || (place.known && other >= end) ||
            !curves.sketch->edges[other / 2].kept ||
            problem_end(problem, other)->label_text != own->label_text ||
            point_distance(theirs.centre, origin) >= least)
            continue;
        least = point_distance(theirs.centre, origin);
        line->label[end % 2] = theirs.centre;
        line->repeats_label[end % 2] = true;
    }
    if (!place.known && !line->repeats_label[end % 2])
        *line = (EdgeDrawing){0};
}

/* Whether a line is no longer kept that shares a trunk or a label with the one at this end. */
static bool has_lost_partner(Curves curves, Buckets ends, int end) {
    const End *own = problem_end(curves.problem, end);
    const EdgeDrawing *line = &curves.sketch->edges[end / 2];
    bool lacks_label = line->repeats_label[end % 2];
    FOR_BUCKET (other, ends, own->node) {
        const EdgeDrawing *theirs = &curves.sketch->edges[other / 2];
        if (own->trunk > 0 && own->trunk == problem_end(curves.problem, other)->trunk &&
            !theirs->kept && !curves.problem->edges[other / 2].invisible)
            return true;
        lacks_label &= !theirs->kept || theirs->repeats_label[other % 2] ||
                       point_distance(theirs->label[other % 2], line->label[end % 2]) > 0;
    }
    return lacks_label;
}

/* Gives up the lines that are struck in a drawing, and then their partners. Returns whether there
 * were any. */
static bool give_up_struck(Arena *arena, Curves curves, const Problem *problem,
                           const Drawing *drawing) {
    const bool *struck = strikes_find(arena, problem, drawing);
    const Buckets ends = problem_ends_by_node(arena, problem);
    bool any = false;
    for (bool goes_on = true; goes_on; any |= goes_on) {
        goes_on = false;
        for (int end = 0; end < 2 * problem->edge_count; end++) {
            EdgeDrawing *line = &curves.sketch->edges[end / 2];
            if (line->kept && (struck[end / 2] || has_lost_partner(curves, ends, end))) {
                *line = (EdgeDrawing){0};
                goes_on = true;
            }
        }
    }
    return any;
}

/* Titles and the labels of nodes may yet move, so they strike nothing in the sketch. */
static Problem *without_loose_texts(Arena *arena, const Problem *problem) {
    Problem *bare = CLONE(arena, Problem, problem, 1);
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    for (int v = 0; v < problem->node_count; v++)
        nodes[v].xlabel = xy(0, 0);
    for (int c = 0; c < problem->cluster_count; c++)
        clusters[c].title = xy(0, 0);
    bare->nodes = nodes;
    bare->clusters = clusters;
    return bare;
}

Curves curves_read(Arena *arena, const Problem *problem) {
    const Curves curves = {problem, drawing_new(arena, problem)};
    for (int v = 0; v < problem->node_count; v++) {
        const Node *node = &problem->nodes[v];
        curves.sketch->nodes[v] =
            (NodeDrawing){.centre = node->place, .size = node->placed ? kept_size(node) : xy(0, 0)};
    }
    for (int c = 1; c < problem->cluster_count; c++)
        curves.sketch->clusters[c].frame = kept_frame(&problem->clusters[c]);
    for (int e = 0; e < problem->edge_count; e++)
        curves.sketch->edges[e] = line_of(arena, curves, &problem->edges[e]);
    const Buckets ends = problem_ends_by_node(arena, problem);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (curves.sketch->edges[end / 2].kept &&
            !size_is_empty(problem->edges[end / 2].label[end % 2]))
            read_shared_label(curves, ends, end);
    const Problem *bare = without_loose_texts(arena, problem);
    drawing_measure(curves.sketch, bare);
    give_up_struck(arena, curves, bare, curves.sketch);
    return curves;
}

static Node stand_in(Curves curves, Point centre, Size label) {
    const Size size = xy(fmax(2, label.x - 2 * LABEL_INSET), fmax(2, label.y - 2 * LABEL_INSET));
    Node node = {"",
                 size,
                 .rank_set = NONE,
                 .placed = true,
                 .place = point_rounded(centre),
                 .placed_size = size};
    for (int c = 1; c < curves.problem->cluster_count; c++)
        if (box_holds(curves.sketch->clusters[c].frame, centre))
            node.cluster = c;
    return node;
}

Problem *curves_set_aside(Arena *arena, Curves curves) {
    Problem *rest = CLONE(arena, Problem, curves.problem, 1);
    Edge *edges = CLONE(arena, Edge, rest->edges, rest->edge_count);
    LIST(Node) nodes = {CLONE(arena, Node, rest->nodes, rest->node_count), rest->node_count,
                        rest->node_count};
    for (int e = 0; e < rest->edge_count; e++) {
        const EdgeDrawing *line = &curves.sketch->edges[e];
        edges[e].invisible |= line->kept;
        for (int kind = 0; kind < LABEL_KINDS && line->kept; kind++) {
            if (!size_is_empty(edges[e].label[kind]) &&
                (kind > LABEL_HEAD || !line->repeats_label[kind]))
                PUSH(arena, nodes, stand_in(curves, line->label[kind], edges[e].label[kind]));
            edges[e].label[kind] = xy(0, 0);
        }
    }
    rest->edges = edges;
    rest->nodes = nodes.at;
    rest->node_count = nodes.count;
    return rest;
}

BoxList curves_cover(Arena *arena, Curves curves) {
    enum { MOST_STEPS = 256 }; /* along one piece, which bounds the work for a huge drawing */
    BoxList cover = {0};
    for (int e = 0; e < curves.problem->edge_count; e++) {
        const Path line = measures_polyline(arena, &curves.sketch->edges[e]);
        for (int i = 1; i < line.count; i++) {
            const Point a = line.at[i - 1], b = line.at[i];
            const double slant = fmin(fabs(b.x - a.x), fabs(b.y - a.y));
            const int steps = min_int(MOST_STEPS, (int)(slant / COVER_STEP) + 1);
            for (int k = 0; k < steps; k++)
                PUSH(arena, cover,
                     box_spanning(point_between(a, b, (double)k / steps),
                                  point_between(a, b, (k + 1.0) / steps)));
        }
    }
    return cover;
}

/* How far a point of a box moves when that becomes another box. */
static Point shift_with_box(Point p, Box old, Box now) {
    Point shift;
    for (int axis = X; axis <= Y; axis++) {
        const double share = (p.on[axis] - old.low.on[axis]) / fmax(1, box_size(old).on[axis]);
        shift.on[axis] = (1 - share) * (now.low.on[axis] - old.low.on[axis]) +
                         share * (now.high.on[axis] - old.high.on[axis]);
    }
    return shift;
}

/* How far along a path the point nearest to `p` lies, as a share of its length. */
static double share_along(Path path, Point p) {
    double length = 0, along = 0, least = INFINITY;
    for (int i = 1; i < path.count; i++) {
        const Segment piece = {path.at[i - 1], path.at[i]};
        if (segment_distance(piece, p) < least) {
            least = segment_distance(piece, p);
            const Point direction = direction_between(piece.a, piece.b);
            along = length + clamp(vector_dot(point_subtract(p, piece.a), direction), 0,
                                   segment_length(piece));
        }
        length += segment_length(piece);
    }
    return length > 0 ? along / length : 0;
}

/* Each point moves by a blend of what the two tips do, and an end label with its own tip. */
static EdgeDrawing carried(Arena *arena, Curves curves, const Drawing *drawing, int e) {
    EdgeDrawing line = curves.sketch->edges[e];
    const Path old = line.path;
    Point shift[2];
    for (int which = TAIL; which <= HEAD; which++) {
        const End *end = &curves.problem->edges[e].end[which];
        shift[which] = shift_with_box(tip_of(curves.sketch, 2 * e + which),
                                      box_at_end(curves.sketch, end), box_at_end(drawing, end));
    }
    line.path = path_copy(arena, old);
    FOR_EACH (point, line.path)
        *point =
            point_add(*point, point_between(shift[TAIL], shift[HEAD], share_along(old, *point)));
    for (int kind = 0; kind < LABEL_KINDS; kind++) {
        const double share = kind <= LABEL_HEAD ? kind : share_along(old, line.label[kind]);
        line.label[kind] =
            point_add(line.label[kind], point_between(shift[TAIL], shift[HEAD], share));
    }
    return line;
}

bool curves_carry_over(Arena *arena, Curves curves, Drawing *drawing) {
    for (int e = 0; e < curves.problem->edge_count; e++)
        if (curves.sketch->edges[e].kept)
            drawing->edges[e] = carried(arena, curves, drawing, e);
    drawing_measure(drawing, curves.problem);
    return !give_up_struck(arena, curves, curves.problem, drawing);
}
