#include "page/listing.h"

#include "model/clearances.h"
#include "page/hierarchy.h"

/* In points. */
enum {
    STEM_INSET = 14,         /* from a box's corner to its stem */
    LEAST_TWIG = 8,          /* from the stem to an arrowhead or a label */
    LONGEST_TWIG_LABEL = 54, /* a longer label takes a line of its own */
};

/* The listing grows toward greater coordinates on both axes. */
typedef struct {
    Arena *arena;
    const Problem *problem;
    const Hierarchy *hierarchy;
    Drawing *drawing; /* the frame of an open cluster is the box round its contents so far */
    Axis narrow, along;
    int cluster; /* the innermost one that is open */
    double line; /* where the last thing ends */
} Lister;

/* Where the stem leaves a node: near the corner of a box, and in the middle of another shape. */
static Point stem_of(const Lister *lister, int v) {
    const Node *node = &lister->problem->nodes[v];
    const NodeDrawing *drawn = &lister->drawing->nodes[v];
    const double inset = node->outline == OUTLINE_BOX           ? STEM_INSET
                         : node->outline == OUTLINE_ROUNDED_BOX ? STEM_INSET + ROUNDED_CORNER / 2.0
                                                                : INFINITY;
    const double reach = drawn->size.on[lister->narrow] / 2 - node->overhang.on[lister->narrow];
    return point_add(drawn->centre, point_on(lister->narrow, fmin(0, inset - reach),
                                             drawn->size.on[lister->along] / 2));
}

/* The room that a title needs before the contents of its frame, or after them. */
static double title_room(const Lister *lister, int c, bool after) {
    const Cluster *cluster = &lister->problem->clusters[c];
    const bool is_mirrored = lister->hierarchy->parent_end == HEAD && lister->along == Y;
    const bool is_after = (side_sign(cluster->title_side) > 0) != is_mirrored;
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
    bool carry_labels; /* else each label stands beside the stem, on the line before its twig */
} Twigs;

static Twigs twigs_of(const Lister *lister, int parent) {
    const Problem *problem = lister->problem;
    const int home = problem->nodes[parent].cluster;
    double label = 0, tip = 0, frames = 0;
    int before = home;
    bool shares_frame = false; /* whose side a label between two siblings would cross */
    FOR_BUCKET (e, lister->hierarchy->branches, parent) {
        const Edge *edge = &problem->edges[e];
        const End *end = &edge->end[end_other(lister->hierarchy->parent_end)];
        label = fmax(label, edge->label[LABEL_MIDDLE].on[lister->narrow]);
        tip = fmax(tip, end->arrow.y);
        const int cluster = problem->nodes[end->node].cluster;
        frames = fmax(frames, room_of_frames(lister, cluster, home).on[lister->narrow]);
        shares_frame |= cluster_around(problem, before, cluster) != home;
        before = cluster;
    }
    const bool carry_labels = label <= LONGEST_TWIG_LABEL || shares_frame;
    const double lead = LEAST_TWIG + (carry_labels && label > 0 ? label + LABEL_PAD : 0);
    const double bare = problem->options.spacing.edge + frames;
    return (Twigs){ceil(fmax(bare, lead + fmax(tip, frames))), carry_labels};
}

/* Puts a node on the next line, with its low corner at `indent`, and its middle no less than
 * `headroom` from the start of that line. */
static void add_node(Lister *lister, int v, double indent, double headroom) {
    const Problem *problem = lister->problem;
    const Axis along = lister->along;
    const Size size = size_made_even(problem->nodes[v].size);
    const double frames =
        room_of_frames(lister, problem->nodes[v].cluster, lister->cluster).on[along];
    const double level = lister->line + ceil(fmax(headroom, frames + size.on[along] / 2));
    lister->drawing->nodes[v] =
        (NodeDrawing){point_on(lister->narrow, indent + size.on[lister->narrow] / 2, level), size};
    lister->cluster = problem->nodes[v].cluster;
    add_to_frame(lister, drawing_node_box(lister->drawing, v));
}

static void add_branch(Lister *lister, int e, Twigs twigs) {
    const Problem *problem = lister->problem;
    const Axis narrow = lister->narrow, along = lister->along;
    const int parent = problem->edges[e].end[lister->hierarchy->parent_end].node;
    const int child = hierarchy_child(lister->hierarchy, problem, e);
    const Size label = problem->edges[e].label[LABEL_MIDDLE];
    const Point stem = stem_of(lister, parent);
    const bool has_own_line = !twigs.carry_labels && !size_is_empty(label);
    const double label_depth = whole(label.on[along]) + LABEL_PAD;
    const double arrow = problem->edges[e].end[lister->hierarchy->parent_end].arrow.y;
    const int gap = along == X ? problem->options.tightest.node : problem->options.tightest.rank;
    close_frames(lister, problem->nodes[child].cluster);
    lister->line = fmax(lister->line + (has_own_line ? fmax(gap, half(gap) + label_depth) : gap),
                        stem.on[along] + ceil(arrow));
    const double label_end = lister->line;
    add_node(lister, child, stem.on[narrow] + twigs.length, has_own_line ? 0 : label_depth);

    EdgeDrawing *drawn = &lister->drawing->edges[e];
    const double level = lister->drawing->nodes[child].centre.on[along];
    path_extend(lister->arena, &drawn->path, stem);
    path_extend(lister->arena, &drawn->path, point_on(narrow, stem.on[narrow], level));
    path_extend(lister->arena, &drawn->path,
                point_on(narrow, stem.on[narrow] + twigs.length, level));
    drawn->label[LABEL_MIDDLE] =
        point_on(narrow, stem.on[narrow] + LEAST_TWIG + label.on[narrow] / 2,
                 (has_own_line ? label_end : level) - LABEL_PAD - label.on[along] / 2);
    Box *home = &lister->drawing->clusters[problem->nodes[parent].cluster].frame;
    if (has_own_line)
        *home = box_union(*home, box_around(drawn->label[LABEL_MIDDLE], label));
}

static void add_descendants(Lister *lister) {
    const Hierarchy *hierarchy = lister->hierarchy;
    Twigs *twigs = NEW(lister->arena, Twigs, lister->problem->node_count);
    IntList waiting = {0}; /* edges, the next one last */
    for (int v = hierarchy->root;;) {
        twigs[v] = twigs_of(lister, v);
        for (int i = bucket_size(hierarchy->branches, v) - 1; i >= 0; i--)
            PUSH(lister->arena, waiting, bucket_items(hierarchy->branches, v)[i]);
        if (waiting.count == 0)
            return;
        const int e = POP(waiting);
        add_branch(lister, e, twigs[lister->problem->edges[e].end[hierarchy->parent_end].node]);
        v = hierarchy_child(hierarchy, lister->problem, e);
    }
}

static void mirror(void *unused, Point *point) {
    (void)unused;
    point->y = -point->y;
}

/* Edges that lead toward the root follow the flow in the mirror image. */
static void turn_toward_root(Drawing *drawing, const Problem *problem) {
    drawing_visit_all(drawing, problem, mirror, NULL);
    for (int e = 0; e < problem->edge_count; e++)
        path_reverse(&drawing->edges[e].path);
    for (ClusterDrawing *c = drawing->clusters; c < drawing->clusters + problem->cluster_count; c++)
        c->frame = box_spanning(c->frame.low, c->frame.high);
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
    const Hierarchy *hierarchy = hierarchy_find(arena, problem);
    if (!hierarchy)
        return NULL;
    Drawing *drawing = drawing_new(arena, problem);
    for (int c = 0; c < problem->cluster_count; c++)
        drawing->clusters[c].frame = BOX_OF_NOTHING;
    Lister lister = {arena,        problem, hierarchy, drawing, narrow, axis_across(narrow),
                     ROOT_CLUSTER, 0};
    add_node(&lister, hierarchy->root, 0, 0);
    add_descendants(&lister);
    close_frames(&lister, ROOT_CLUSTER);
    if (hierarchy->parent_end == HEAD)
        turn_toward_root(drawing, problem);
    for (int c = 1; c < problem->cluster_count; c++)
        drawing->clusters[c].title =
            title_in_frame(&problem->clusters[c], drawing->clusters[c].frame);
    drawing_measure(drawing, problem);
    return drawing;
}
