#include "orthogonal/revise/kept.h"

#include "base/spatial_index.h"
#include "model/clearances.h"

/* In points. */
enum {
    SIZE_PLAY = 1,               /* that rounding may add to a size in a sketch, or take from it */
    LABEL_REACH = 3 * LABEL_PAD, /* a label that is further from its edge has come loose */
};

typedef struct {
    Arena *arena;
    Scene *scene;
    const Problem *problem;
    SpatialIndex *taken; /* first the nodes, under their own numbers */
} Keeper;

static bool is_stretched(const Node *node, int axis) {
    return node->may_grow &&
           round(node->placed_size.on[axis]) > size_made_even(node->size).on[axis];
}

static bool same_extent(const Node *node, int axis) {
    return !is_stretched(node, axis) &&
           fabs(node->placed_size.on[axis] - node->size.on[axis]) <= SIZE_PLAY;
}

bool kept_size_suits(const Node *node) {
    for (int axis = X; axis <= Y; axis++)
        if (!same_extent(node, axis) &&
            !(node->may_grow && node->placed_size.on[axis] > node->size.on[axis]))
            return false;
    return true;
}

Size kept_size(const Node *node) {
    Size size = node->size;
    for (int axis = X; axis <= Y; axis++)
        if (is_stretched(node, axis))
            size.on[axis] = round(node->placed_size.on[axis]);
        else if (!same_extent(node, axis))
            size.on[axis] = 2 * half(round(node->placed_size.on[axis]));
    return size;
}

Box kept_box(const Node *node) {
    Size size = kept_size(node);
    for (int axis = X; axis <= Y; axis++)
        if (!is_stretched(node, axis))
            size.on[axis] = size_made_even(size).on[axis];
    const Point low = point_rounded(box_around(node->place, size).low);
    return (Box){low, point_add(low, size)};
}

static void keep_boxes(Keeper *keeper, const bool *is_new) {
    const Problem *problem = keeper->problem;
    Block *blocks = keeper->scene->blocks.at;
    Box bounds = BOX_OF_NOTHING;
    for (int v = 0; v < problem->node_count; v++) {
        if (!problem->nodes[v].placed)
            continue;
        blocks[v].box = kept_box(&problem->nodes[v]);
        blocks[v].kept = kept_size_suits(&problem->nodes[v]);
        const Size old = box_size(blocks[v].box), size = blocks[v].size;
        if (!blocks[v].kept)
            blocks[v].box =
                box_around(box_centre(blocks[v].box), xy(fmin(old.x, size.x), fmin(old.y, size.y)));
        bounds = box_union(bounds, blocks[v].box);
    }
    for (int c = 0; c < problem->cluster_count; c++) {
        Block *frame = &blocks[scene_frame_block(problem, c)];
        frame->box = c == ROOT_CLUSTER ? bounds : kept_frame(&problem->clusters[c]);
        frame->kept = !is_new[c];
    }
    keeper->taken =
        spatial_index_new(keeper->arena, bounds, problem->node_count + problem->edge_count);
    for (int v = 0; v < problem->node_count; v++)
        spatial_index_add(keeper->taken, problem->nodes[v].placed
                                             ? box_grown(blocks[v].box, -1)
                                             : box_around(xy(-1e9, -1e9), xy(0, 0)));
}

static int block_at(const Problem *problem, const End *end) {
    return end->frame == ROOT_CLUSTER ? end->node : scene_frame_block(problem, end->frame);
}

/* Whether a tip lies at the port that its end names. In a node that has changed its size,
 * compaction moves it there. */
static bool meets_port(const Block *node, const End *end, Side side, Point tip) {
    const Axis along = axis_across(side_axis(side));
    const double offset = tip.on[along] - box_centre(node->box).on[along];
    return end->sides & side_bit(side) && (!node->kept || box_size(end->area).on[along] == 0 ||
                                           (end->area.low.on[along] - KEPT_FIELD_PLAY <= offset &&
                                            offset <= end->area.high.on[along] + KEPT_FIELD_PLAY));
}

/* Moves the tip of a route from the outline out to the box, if it is still at that box. */
static bool attach(const Keeper *keeper, const End *end, EndIndex which, Path route) {
    const Block *block = &keeper->scene->blocks.at[block_at(keeper->problem, end)];
    const Side side = route_side(route, which);
    const Axis axis = side_axis(side);
    Point *tip = &route.at[route_end_corner(route, (int)which)];
    const double border = box_side(block->box, side);
    const Node *node = &keeper->problem->nodes[end->node];
    const Box old = block->kind == BLOCK_FRAME ? block->box : kept_box(node);
    if (!node->placed || !box_holds(box_grown(old, KEPT_TIP_PLAY), *tip))
        return false;
    if (block->kind == BLOCK_FRAME ? fabs(tip->on[axis] - border) > KEPT_TIP_PLAY
                                   : end->sides && !meets_port(block, end, side, *tip))
        return false;
    tip->on[axis] = border;
    return box_holds(block->box, *tip) &&
           side_sign(side) * (tip[which == TAIL ? 1 : -1].on[axis] - border) > 0;
}

static bool runs_clear(const Keeper *keeper, const Edge *edge, Path route) {
    const Problem *problem = keeper->problem;
    for (int i = 1; i < route.count; i++) {
        const Box segment = box_spanning(route.at[i - 1], route.at[i]);
        if (spatial_index_find_some(keeper->taken, segment, 1).count > 0)
            return false;
        for (int c = 1; c < problem->cluster_count; c++) {
            if (box_gap(segment, kept_frame(&problem->clusters[c])) >= 0)
                c = problem->clusters[c].last;
            else if (cluster_ends_held(problem, c, edge) == 0)
                return false;
        }
    }
    return true;
}

static void keep_routes(Keeper *keeper) {
    const Problem *problem = keeper->problem;
    Scene *scene = keeper->scene;
    bool *kept = NEW(keeper->arena, bool, problem->edge_count);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const Path route = path_copy(keeper->arena, edge->route);
        kept[e] = route.count > 1 && !edge->invisible &&
                  attach(keeper, &edge->end[TAIL], TAIL, route) &&
                  attach(keeper, &edge->end[HEAD], HEAD, route) && runs_clear(keeper, edge, route);
        if (!kept[e])
            continue;
        scene->routes[e] = route;
        for (int end = TAIL; end <= HEAD; end++)
            scene->end_block[2 * e + end] = block_at(problem, &edge->end[end]);
    }
    scene->kept = kept;
    for (int e = 0; e < problem->edge_count; e++)
        for (int i = 1; i < scene->routes[e].count; i++)
            spatial_index_add(keeper->taken,
                              box_spanning(scene->routes[e].at[i - 1], scene->routes[e].at[i]));
    for (int c = 1; c < problem->cluster_count; c++) {
        for (Side side = 0; side < SIDE_COUNT; side++) {
            Box border = kept_frame(&problem->clusters[c]);
            border.low.on[side_axis(side)] = border.high.on[side_axis(side)] =
                box_side(border, side);
            spatial_index_add(keeper->taken, border);
        }
    }
}

/* The block of a text where the sketch has it. It is kept if it touches nothing there. */
static Block text_block(const Keeper *keeper, Block text, Size size, TextPlace place) {
    const Box core = box_grown(box_around(place.centre, size), -0.5);
    text.size = size_made_even(size);
    text.box = box_around(point_rounded(place.centre), text.size);
    text.kept = place.known && !size_is_empty(size) &&
                spatial_index_find_some(keeper->taken, core, 1).count == 0;
    return text;
}

static void add_text(Keeper *keeper, Block text) {
    PUSH(keeper->arena, keeper->scene->blocks, text);
    spatial_index_add(keeper->taken, box_grown(text.box, -1.5));
}

/* A placeholder at `centre`; or, if an edge passes the title's side of the frame, in the corner
 * nearest to it, where it need not part any two edges to grow. */
static Box title_placeholder(const Keeper *keeper, Point centre, Box frame, Axis along) {
    const Box inner = box_grown(frame, -PLACEHOLDER_SIZE);
    Box strip = box_around(centre, xy(1, 1));
    strip.low.on[along] = inner.low.on[along];
    strip.high.on[along] = inner.high.on[along];
    if (spatial_index_find_some(keeper->taken, strip, 1).count > 0)
        centre.on[along] =
            box_side(inner, side_facing(along, centre.on[along] > box_centre(frame).on[along]));
    return box_around(point_rounded(centre), xy(PLACEHOLDER_SIZE, PLACEHOLDER_SIZE));
}

/* A title without room starts as a placeholder just inside its frame. */
static void keep_title(Keeper *keeper, int c) {
    const Cluster *cluster = &keeper->problem->clusters[c];
    const Box frame = kept_frame(cluster);
    Block title = text_block(keeper, (Block){.kind = BLOCK_TITLE, .owner = c}, cluster->title,
                             cluster->title_place);
    title.kept &= box_holds(frame, box_centre(title.box));
    if (!title.kept) {
        const Axis axis = side_axis(cluster->title_side);
        Point centre = box_centre(box_holds(frame, box_centre(title.box)) ? title.box : frame);
        centre.on[axis] = box_side(frame, cluster->title_side) -
                          side_sign(cluster->title_side) * PLACEHOLDER_SIZE;
        title.box = title_placeholder(keeper, centre, frame, axis_across(axis));
    }
    add_text(keeper, title);
}

/* An end label may also stand where `labelangle` and `labeldistance` have put it. */
static void keep_edge_label(Keeper *keeper, int e, LabelKind kind) {
    const Edge *edge = &keeper->problem->edges[e];
    const Path route = keeper->scene->routes[e];
    Block label = text_block(keeper, (Block){.kind = BLOCK_LABEL, .owner = e, .label = kind},
                             edge->label[kind], edge->label_place[kind]);
    double least = INFINITY;
    for (int i = 1; i < route.count; i++) {
        const double gap = box_gap(box_spanning(route.at[i - 1], route.at[i]), label.box);
        if (gap < least)
            label.along = side_axis(heading_between(route.at[i - 1], route.at[i]));
        least = fmin(least, gap);
    }
    if (label.kept && (least <= LABEL_REACH + edge->spread ||
                       (kind <= LABEL_HEAD && edge->end[kind].has_label_wish)))
        add_text(keeper, label);
}

static void keep_xlabel(Keeper *keeper, int v) {
    const Node *node = &keeper->problem->nodes[v];
    const Block label = text_block(keeper, (Block){.kind = BLOCK_XLABEL, .owner = v}, node->xlabel,
                                   node->xlabel_place);
    if (node->placed && label.kept)
        add_text(keeper, label);
}

Scene *kept_scene(Arena *arena, const Problem *problem, const bool *is_new) {
    Keeper keeper = {arena, scene_new(arena, problem, NEW(arena, Point, problem->node_count)),
                     problem, NULL};
    keeper.scene->blocks.count = scene_frame_block(problem, problem->cluster_count);
    keep_boxes(&keeper, is_new);
    keep_routes(&keeper);
    for (int c = 1; c < problem->cluster_count; c++)
        if (!size_is_empty(problem->clusters[c].title))
            keep_title(&keeper, c);
    for (int e = 0; e < problem->edge_count; e++)
        for (int kind = 0; kind < LABEL_KINDS && keeper.scene->kept[e]; kind++)
            keep_edge_label(&keeper, e, (LabelKind)kind);
    for (int v = 0; v < problem->node_count; v++)
        keep_xlabel(&keeper, v);
    return keeper.scene;
}
