#include "page/listing.h"

#include "model/clearances.h"
#include "page/bows.h"
#include "page/stems.h"

/* In points. */
enum {
    LEAST_TWIG = 8,          /* from the stem to an arrowhead or a label */
    LONGEST_TWIG_LABEL = 54, /* a longer label takes a line of its own */
};

/* The listing grows toward greater coordinates on both axes. */
typedef struct {
    Arena *arena;
    const Problem *problem;
    const Hierarchy *hierarchy;
    const Joints *joints;
    Drawing *drawing; /* the frame of an open cluster is the box round its contents so far */
    Axis narrow, along;
    int cluster; /* the innermost one that is open */
    double line; /* where the last thing ends */
} Lister;

/* The room that a title needs before the contents of its frame, or after them. */
static double title_room(const Lister *lister, int c, bool after) {
    const Cluster *cluster = &lister->problem->clusters[c];
    const bool is_after = side_sign(cluster->title_side) > 0;
    return size_is_empty(cluster->title) || is_after != after
               ? 0
               : 2 * half(cluster->title.on[lister->along]) + TITLE_PAD;
}

static int margin_of(const Lister *lister, int c) {
    return max_int(lister->problem->clusters[c].margin, TITLE_PAD);
}

static void add_to_frame(Lister *lister, Box box) {
    Box *frame = &lister->drawing->clusters[lister->cluster].frame;
    *frame = box_union(*frame, box);
    lister->line = fmax(lister->line, box.high.on[lister->along]);
}

/* Closes the frames that do not hold `cluster`. */
static void close_frames(Lister *lister, int cluster) {
    const Axis narrow = lister->narrow, along = lister->along;
    while (!cluster_holds(lister->problem, lister->cluster, cluster)) {
        const int c = lister->cluster;
        const int for_title = 2 * (half(lister->problem->clusters[c].title.on[narrow]) + FRAME_GAP);
        Box *frame = &lister->drawing->clusters[c].frame;
        *frame = box_grown(*frame, margin_of(lister, c));
        frame->low.on[along] -= title_room(lister, c, false);
        frame->high.on[along] += title_room(lister, c, true);
        frame->high.on[narrow] = fmax(frame->high.on[narrow], frame->low.on[narrow] + for_title);
        lister->cluster = lister->problem->clusters[c].parent;
        add_to_frame(lister, *frame);
    }
}

/* What the frames from `inner` out to `outer` need before their contents. */
static Size room_of_frames(const Lister *lister, int inner, int outer) {
    Size room = xy(0, 0);
    for (int c = inner; c != outer; c = lister->problem->clusters[c].parent)
        room = point_add(room, point_on(lister->narrow, margin_of(lister, c),
                                        margin_of(lister, c) + title_room(lister, c, false)));
    return room;
}

/* The twigs of one stem. They are equally long, so that siblings line up. */
typedef struct {
    double length;
    double tip;        /* the part of that which arrowheads and frames take */
    bool carry_labels; /* else each label stands beside the stem, on the line before its twig */
} Twigs;

static Twigs twigs_of(const Lister *lister, int parent) {
    const Problem *problem = lister->problem;
    const int home = problem->nodes[parent].cluster;
    double label = 0, head_label = 0, tip = 0, frames = 0;
    int before = home;
    bool shares_frame = false; /* whose side a label between two siblings would cross */
    FOR_BUCKET (e, lister->hierarchy->branches, parent) {
        const Edge *edge = &problem->edges[e];
        const End *end = &edge->end[HEAD];
        if (lister->joints[e].entry.count == 1)
            head_label = fmax(head_label, edge->label[LABEL_HEAD].on[lister->narrow]);
        label = fmax(label, edge->label[LABEL_MIDDLE].on[lister->narrow]);
        tip = fmax(tip, end->arrow.y);
        const int cluster = problem->nodes[end->node].cluster;
        frames = fmax(frames, room_of_frames(lister, cluster, home).on[lister->narrow]);
        shares_frame |= cluster_around(problem, before, cluster) != home;
        before = cluster;
    }
    const bool carry_labels = label <= LONGEST_TWIG_LABEL || shares_frame;
    const double text = fmax(head_label, carry_labels ? label : 0);
    const double lead = LEAST_TWIG + (text > 0 ? text + LABEL_PAD : 0);
    const double bare = problem->options.spacing.edge + frames;
    return (Twigs){ceil(fmax(bare, lead + fmax(tip, frames))), fmax(tip, frames), carry_labels};
}

static Point placed_at(const Lister *lister, int v, Point offset) {
    return point_add(lister->drawing->nodes[v].centre, offset);
}

/* Puts a label beyond an edge's stretch along the lines, so far `below` the start of that. */
static void add_end_label(Lister *lister, int e, EndIndex end, Point start, double below) {
    const Edge *edge = &lister->problem->edges[e];
    const Size size = edge->label[end];
    const Point low =
        point_add(start, point_on(lister->narrow, LABEL_PAD + half(edge->end[end].arrow.x), below));
    lister->drawing->edges[e].label[end] = point_add(low, xy(size.x / 2, size.y / 2));
    if (!size_is_empty(size))
        add_to_frame(lister, (Box){low, point_add(low, size_made_even(size))});
}

/* Starts the edges to a node's children. Those on one stem have one label at their tail. */
static void add_exits(Lister *lister, int v) {
    FOR_BUCKET (e, lister->hierarchy->branches, v) {
        const Path exit = lister->joints[e].exit;
        EdgeDrawing *drawn = &lister->drawing->edges[e];
        FOR_EACH (corner, exit) {
            path_extend(lister->arena, &drawn->path, placed_at(lister, v, *corner));
            add_to_frame(lister, box_around(LAST(drawn->path), xy(0, 0)));
        }
        add_end_label(lister, e, TAIL, drawn->path.at[exit.count > 1], LABEL_PAD);
    }
}

/* Puts a node on the next line, with its low corner at `indent`. Its twig runs `rise` before its
 * middle, and no less than `headroom` from the start of the line. */
static void add_node(Lister *lister, int v, double indent, double rise, double headroom) {
    const Problem *problem = lister->problem;
    const Axis along = lister->along;
    const Size size = size_made_even(problem->nodes[v].size);
    const double frames =
        room_of_frames(lister, problem->nodes[v].cluster, lister->cluster).on[along];
    const double level =
        lister->line + ceil(fmax(headroom + rise, frames + fmax(rise, size.on[along] / 2)));
    lister->drawing->nodes[v] =
        (NodeDrawing){point_on(lister->narrow, indent + size.on[lister->narrow] / 2, level), size};
    lister->cluster = problem->nodes[v].cluster;
    add_to_frame(lister, drawing_node_box(lister->drawing, v));
    add_to_frame(lister, box_around(placed_at(lister, v, point_on(along, -rise, 0)), xy(0, 0)));
    add_exits(lister, v);
}

static int line_gap(const Lister *lister) {
    const Spacing tightest = lister->problem->options.tightest;
    return lister->along == X ? tightest.node : tightest.rank;
}

/* A label beside a stem or a twig lies in the parent's frame, whichever frames the child is in. */
static void add_label(Lister *lister, int e, LabelKind kind, Point low) {
    const Edge *edge = &lister->problem->edges[e];
    const Box box = {low, point_add(low, edge->label[kind])};
    lister->drawing->edges[e].label[kind] = box_centre(box);
    if (size_is_empty(edge->label[kind]))
        return;
    Box *home =
        &lister->drawing->clusters[lister->problem->nodes[edge->end[TAIL].node].cluster].frame;
    *home = box_union(*home, box);
    lister->line = fmax(lister->line, ceil(box.high.on[lister->along]));
}

static void add_branch(Lister *lister, int e, Twigs twigs) {
    const Axis narrow = lister->narrow, along = lister->along;
    const Edge *edge = &lister->problem->edges[e];
    const int child = edge->end[HEAD].node, gap = line_gap(lister);
    const Size label = edge->label[LABEL_MIDDLE];
    const Path entry = lister->joints[e].entry;
    Path *path = &lister->drawing->edges[e].path;
    const Point stem = LAST(*path);
    const bool has_own_line = !twigs.carry_labels && !size_is_empty(label);
    const double label_depth = whole(label.on[along]) + LABEL_PAD;
    close_frames(lister, lister->problem->nodes[child].cluster);
    lister->line = fmax(lister->line + (has_own_line ? fmax(gap, half(gap) + label_depth) : gap),
                        stem.on[along] + ceil(edge->end[TAIL].arrow.y));
    const double label_end = lister->line, indent = stem.on[narrow] + twigs.length;
    add_node(lister, child, indent, -entry.at->on[along], has_own_line ? 0 : label_depth);

    const double level = placed_at(lister, child, *entry.at).on[along];
    path_extend(lister->arena, path, point_on(narrow, stem.on[narrow], level));
    FOR_EACH (corner, entry)
        path_extend(lister->arena, path, placed_at(lister, child, *corner));
    add_label(lister, e, LABEL_MIDDLE,
              point_on(narrow, stem.on[narrow] + LEAST_TWIG,
                       (has_own_line ? label_end : level) - LABEL_PAD - label.on[along]));
    if (entry.count > 1)
        add_end_label(lister, e, HEAD, placed_at(lister, child, *entry.at), 0);
    else
        add_label(lister, e, LABEL_HEAD,
                  point_on(narrow,
                           indent - twigs.tip - LABEL_PAD - edge->label[LABEL_HEAD].on[narrow],
                           level + LABEL_PAD));
}

static void add_lines(Lister *lister) {
    const Hierarchy *hierarchy = lister->hierarchy;
    Twigs *twigs = NEW(lister->arena, Twigs, lister->problem->node_count);
    FOR_EACH (v, hierarchy->lines) {
        const int e = hierarchy->branch_to[*v];
        twigs[*v] = twigs_of(lister, *v);
        if (e == NONE) {
            lister->line += line_gap(lister);
            add_node(lister, *v, 0, 0, 0);
        } else {
            add_branch(lister, e, twigs[lister->problem->edges[e].end[TAIL].node]);
        }
    }
    close_frames(lister, ROOT_CLUSTER);
}

static Drawing *list_from_tails(Arena *arena, const Problem *problem, Axis narrow) {
    const Hierarchy *hierarchy = hierarchy_find(arena, problem, narrow);
    const Joints *joints = hierarchy ? stems_plan(arena, problem, hierarchy, narrow) : NULL;
    if (!joints)
        return NULL;
    Drawing *drawing = drawing_new(arena, problem);
    for (int c = 0; c < problem->cluster_count; c++)
        drawing->clusters[c].frame = BOX_OF_NOTHING;
    add_lines(&(Lister){arena, problem, hierarchy, joints, drawing, narrow, axis_across(narrow),
                        ROOT_CLUSTER, 0});
    return bows_draw(arena, drawing, problem, hierarchy->bows, narrow) ? drawing : NULL;
}

static void mirror(void *unused, Point *point) {
    (void)unused;
    point->y = -point->y;
}

static End mirrored_end(End end) {
    const unsigned top = side_bit(SIDE_TOP), bottom = side_bit(SIDE_BOTTOM);
    if (!(end.sides & top) != !(end.sides & bottom))
        end.sides ^= top | bottom;
    end.area =
        box_spanning(xy(end.area.low.x, -end.area.low.y), xy(end.area.high.x, -end.area.high.y));
    return end;
}

/* The mirror image in which the flow is reversed, and every edge with it. */
static Problem upside_down(Arena *arena, Problem problem) {
    Edge *edges = CLONE(arena, Edge, problem.edges, problem.edge_count);
    for (int end = 0; end < 2 * problem.edge_count; end++) {
        edges[end / 2].end[end % 2] = mirrored_end(*problem_end(&problem, end ^ 1));
        edges[end / 2].label[end % 2] = problem.edges[end / 2].label[1 - end % 2];
    }
    Cluster *clusters = CLONE(arena, Cluster, problem.clusters, problem.cluster_count);
    for (Cluster *c = clusters; c < clusters + problem.cluster_count; c++)
        c->title_side =
            side_axis(c->title_side) == Y ? side_opposite(c->title_side) : c->title_side;
    problem.edges = edges;
    problem.clusters = clusters;
    return problem;
}

/* For edges that lead toward the root. */
static Drawing *list_from_heads(Arena *arena, const Problem *problem, Axis narrow) {
    const Problem turned = upside_down(arena, *problem);
    Drawing *drawing = list_from_tails(arena, &turned, narrow);
    if (!drawing)
        return NULL;
    for (EdgeDrawing *edge = drawing->edges; edge < drawing->edges + problem->edge_count; edge++) {
        const Point label = edge->label[LABEL_TAIL];
        edge->label[LABEL_TAIL] = edge->label[LABEL_HEAD];
        edge->label[LABEL_HEAD] = label;
        path_reverse(&edge->path);
    }
    drawing_visit_all(drawing, problem, mirror, NULL);
    for (ClusterDrawing *c = drawing->clusters; c < drawing->clusters + problem->cluster_count; c++)
        c->frame = box_spanning(c->frame.low, c->frame.high);
    return drawing;
}

/* A stem would strike a title at the side of a frame that the twigs enter by. */
static bool titles_are_clear(const Problem *problem, Axis along) {
    for (int c = 1; c < problem->cluster_count; c++)
        if (!size_is_empty(problem->clusters[c].title) &&
            side_axis(problem->clusters[c].title_side) != along)
            return false;
    return true;
}

Drawing *listing_draw(Arena *arena, const Problem *problem, Axis narrow) {
    const Options *options = &problem->options;
    if (options->sketched || options->mode == MODE_ARGUMENT || options->lines != LINES_ORTHOGONAL ||
        (narrow == Y && options->has_firm_rank_gap) ||
        !titles_are_clear(problem, axis_across(narrow)))
        return NULL;
    Drawing *drawing = list_from_tails(arena, problem, narrow);
    drawing = drawing ? drawing : list_from_heads(arena, problem, narrow);
    if (!drawing)
        return NULL;
    for (int c = 1; c < problem->cluster_count; c++)
        drawing->clusters[c].title =
            title_in_frame(&problem->clusters[c], drawing->clusters[c].frame);
    drawing_measure(drawing, problem);
    return drawing;
}
