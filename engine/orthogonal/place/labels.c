#include "orthogonal/place/labels.h"

#include "base/spatial_index.h"
#include "model/clearances.h"
#include "model/quality.h"

/* A segment is tried at no more than so many steps, which are at least so many points long. */
enum { MOST_STEPS = 24, STEP_LENGTH = 4 };
enum { MOST_NEAR = 24 }; /* A candidate among so many things counts as touching, unexamined. */

typedef struct {
    Arena *arena;
    Scene *scene;
    SpatialIndex *spatial_index;
    IntList edge;  /* by box of the spatial index: the edge whose segment it is, or NONE */
    IntList block; /* likewise the block, or NONE */
    int turn;      /* which of the segments and their sides a placeholder should try; or NONE */
} MapLabeller;

typedef struct {
    Block block;
    double cost;
} LabelCandidate;

static void add_obstacle(MapLabeller *labeller, Box box, int edge, int block) {
    spatial_index_add(labeller->spatial_index, box);
    PUSH(labeller->arena, labeller->edge, edge);
    PUSH(labeller->arena, labeller->block, block);
}

static MapLabeller survey(Arena *arena, Scene *scene) {
    MapLabeller labeller = {arena, scene,
                            .spatial_index =
                                spatial_index_new(arena, scene_bounds(scene),
                                                  scene->blocks.count + scene->problem->edge_count),
                            .turn = NONE};
    for (int b = 0; b < scene->blocks.count; b++) {
        const Block *block = &scene->blocks.at[b];
        if (block->kind != BLOCK_FRAME)
            add_obstacle(&labeller, block->box, NONE, b);
        for (int side = 0;
             side < SIDE_COUNT && block->kind == BLOCK_FRAME && block->owner != ROOT_CLUSTER;
             side++) {
            Box border = block->box;
            border.low.on[side_axis((Side)side)] = border.high.on[side_axis((Side)side)] =
                box_side(block->box, (Side)side);
            add_obstacle(&labeller, border, NONE, NONE);
        }
    }
    for (int e = 0; e < scene->problem->edge_count; e++) {
        const Path route = scene->routes[e];
        for (int i = 1; i < route.count; i++)
            add_obstacle(&labeller,
                         box_grown(box_spanning(route.at[i - 1], route.at[i]),
                                   scene->problem->edges[e].spread),
                         e, NONE);
        for (int end = TAIL; end <= HEAD && route.count > 1; end++) {
            const Size arrow = scene->problem->edges[e].end[end].arrow;
            const Side side = route_side(route, (EndIndex)end);
            add_obstacle(
                &labeller,
                box_around(point_stepped(route.at[route_end_corner(route, end)], side, arrow.y / 2),
                           point_on(side_axis(side), arrow.y, fmin(arrow.x, 2 * LABEL_PAD - 2))),
                e, NONE);
        }
    }
    return labeller;
}

/* What a label pays for the things that it touches or comes near. `self` is its own block, if it
 * has one already. */
static double crowding(const MapLabeller *labeller, const Block *label, int self) {
    const int gap = labeller->scene->problem->options.tightest.edge;
    const IntList near = spatial_index_find_some(labeller->spatial_index,
                                                 box_grown(label->box, gap - 0.5), MOST_NEAR);
    double cost = near.count == MOST_NEAR ? LABEL_TOUCHING : 0;
    for (int i = 0; i < near.count; i++) {
        const double distance =
            box_gap(spatial_index_box(labeller->spatial_index, near.at[i]), label->box);
        const bool own =
            label->kind == BLOCK_LABEL &&
            scene_run_together(labeller->scene, label->owner, labeller->edge.at[near.at[i]]);
        if (self != NONE && labeller->block.at[near.at[i]] == self)
            continue;
        if (distance < 1)
            cost += LABEL_TOUCHING * (LABEL_OVERLAP - distance / LABEL_OVERLAP_DEPTH);
        else if (!own)
            cost += LABEL_NEAR * (gap - distance);
    }
    return cost;
}

/* How surely a label would stand by a part of its edge that a frame cuts off: 2 in the tail's frame
 * and 1 in the head's, which cuts nothing if the two frames touch. */
static int count_cut_off(const Scene *scene, const Edge *edge, Point on_route) {
    for (int end = TAIL; end <= HEAD; end++)
        if (edge->end[end].frame != ROOT_CLUSTER &&
            box_holds(scene->blocks.at[scene_frame_block(scene->problem, edge->end[end].frame)].box,
                      on_route))
            return end == TAIL ? 2 : 1;
    return 0;
}

static bool is_undersized(const Block *block) {
    return block->kind >= BLOCK_XLABEL &&
           (box_size(block->box).x < block->size.x || box_size(block->box).y < block->size.y);
}

/* A placeholder that has failed to grow tries each side of each segment in turn. */
static double out_of_turn(const MapLabeller *labeller, const Block *label, int side,
                          int side_count) {
    return is_undersized(label) && labeller->turn != NONE && labeller->turn % side_count != side
               ? LABEL_OUT_OF_TURN
               : 0;
}

static void consider(const MapLabeller *labeller, LabelCandidate candidate, int self,
                     LabelCandidate *best) {
    if (candidate.cost < best->cost)
        candidate.cost += crowding(labeller, &candidate.block, self);
    if (candidate.cost < best->cost)
        *best = candidate;
}

/* The best place beside an edge for a label that has `size` for now. Each step along a segment
 * gives four candidates: on either side, one of a series that is spread over the whole segment, and
 * one of a close series from the end that the label belongs to. */
static LabelCandidate best_on_edge(const MapLabeller *labeller, Block label, Size size, int pad,
                                   int self) {
    const Path route = labeller->scene->routes[label.owner];
    const Edge *edge = &labeller->scene->problem->edges[label.owner];
    double total = 0, passed = 0;
    for (int i = 1; i < route.count; i++)
        total += point_distance(route.at[i - 1], route.at[i]);
    const bool is_branch =
        labeller->scene->problem->nodes[edge->end[TAIL].node].outline == OUTLINE_DIAMOND;
    const double ideal = label.label == LABEL_TAIL   ? 0
                         : label.label == LABEL_HEAD ? total
                         : is_branch                 ? fmin(total / 2, LABEL_BRANCH_REACH)
                                                     : total / 2;
    const double distance_weight = label.label > LABEL_HEAD ? LABEL_OFF_MIDDLE : 1;
    LabelCandidate best = {label, INFINITY};
    for (int i = 1; i < route.count; i++) {
        const Side heading = heading_between(route.at[i - 1], route.at[i]);
        const double length = point_distance(route.at[i - 1], route.at[i]);
        const int count = min_int(MOST_STEPS, (int)(length / STEP_LENGTH) + 1);
        label.along = side_axis(heading);
        const Axis across = axis_across(label.along);
        for (int k = 0; k < 4 * count; k++) {
            const int step = k / 4, which_side = k % 2;
            const bool in_close_series = k % 4 >= 2;
            const double close =
                label.label == LABEL_HEAD ? length - STEP_LENGTH * step : STEP_LENGTH * step;
            const double distance = in_close_series ? close : length * (step + 0.5) / count;
            const Point on_route = point_rounded(point_stepped(route.at[i - 1], heading, distance));
            /* The top of a horizontal segment is tried first, and the right of a vertical one. */
            const Side side = side_facing(across, which_side == (across == Y));
            label.box = box_around(
                point_stepped(on_route, side, pad + edge->spread + size.on[across] / 2), size);
            const double overhang =
                fmax(0, label.size.on[label.along] / 2 - fmin(distance, length - distance));
            double cost =
                distance_weight * fabs(passed + distance - ideal) + LABEL_OVERHANG * overhang;
            const Point centre = point_stepped(on_route, side, pad + label.size.on[across] / 2);
            cost +=
                LABEL_OFF_PAGE * scene_overhang(labeller->scene, box_around(centre, label.size));
            cost += LABEL_HIDDEN * LABEL_TOUCHING * count_cut_off(labeller->scene, edge, on_route);
            cost += out_of_turn(labeller, &label, 2 * (i - 1) + which_side, 2 * (route.count - 1));
            consider(labeller, (LabelCandidate){label, cost}, self, &best);
        }
        passed += length;
    }
    return best;
}

/* The best place round a node. Among equals, the first clockwise from the left side wins. */
static LabelCandidate best_on_node(const MapLabeller *labeller, Block label, Size size, int pad,
                                   int self) {
    enum { ALONG = 9 }; /* candidates on each side */
    const Box box = labeller->scene->blocks.at[label.owner].box;
    LabelCandidate best = {label, INFINITY};
    for (int k = 0; k < SIDE_COUNT * ALONG; k++) {
        const Side side = side_turned(SIDE_LEFT, k / ALONG);
        const Axis axis = side_axis(side), along = axis_across(axis);
        const double at = box.low.on[along] + box_size(box).on[along] * (k % ALONG) / (ALONG - 1);
        label.box = box_around(
            point_on(axis, box_side(box, side) + side_sign(side) * (pad + size.on[axis] / 2),
                     round(at)),
            size);
        consider(labeller,
                 (LabelCandidate){label, k + out_of_turn(labeller, &label, k / ALONG, SIDE_COUNT)},
                 self, &best);
    }
    return best;
}

static LabelCandidate best_candidate(const MapLabeller *labeller, Block label, int self,
                                     bool may_move) {
    const int gap = labeller->scene->problem->options.tightest.edge;
    const bool on_node = label.kind == BLOCK_XLABEL;
    const LabelCandidate candidate =
        on_node ? best_on_node(labeller, label, label.size, gap, self)
                : best_on_edge(labeller, label, label.size, LABEL_PAD, self);
    const double tolerated =
        !on_node && label.label <= LABEL_HEAD && !problem_fixes_places(labeller->scene->problem)
            ? LABEL_END_MAKE_ROOM + fmax(label.size.x, label.size.y) / 2
            : LABEL_MAKE_ROOM * quality_step(labeller->scene->problem);
    if (!may_move || candidate.cost <= tolerated)
        return candidate;
    const Size tiny = xy(PLACEHOLDER_SIZE, PLACEHOLDER_SIZE);
    return on_node ? best_on_node(labeller, label, tiny, 1, self)
                   : best_on_edge(labeller, label, tiny, 1, self);
}

static void add_label(MapLabeller *labeller, Block label) {
    const LabelCandidate placed = best_candidate(labeller, label, NONE, true);
    PUSH(labeller->arena, labeller->scene->blocks, placed.block);
    add_obstacle(labeller, placed.block.box, NONE, labeller->scene->blocks.count - 1);
}

/* A flag for each label of each edge. */
static const bool *labels_present(Arena *arena, const Scene *scene) {
    bool *present = NEW(arena, bool, LABEL_KINDS * scene->problem->edge_count);
    FOR_EACH (block, scene->blocks)
        if (block->kind == BLOCK_LABEL)
            present[LABEL_KINDS * block->owner + (int)block->label] = true;
    return present;
}

/* Gives a block to each label of an edge that has none. */
static void add_edge_labels(MapLabeller *labeller) {
    Scene *scene = labeller->scene;
    const bool *present = labels_present(labeller->arena, scene);
    for (int kind = 0; kind < LABEL_KINDS; kind++) {
        for (int e = 0; e < scene->problem->edge_count; e++) {
            const Size size = scene->problem->edges[e].label[kind];
            if (!size_is_empty(size) && !present[LABEL_KINDS * e + kind])
                add_label(labeller, (Block){BLOCK_LABEL, e, .size = size_made_even(size),
                                            .label = (LabelKind)kind});
        }
    }
}

bool labels_add_blocks(Arena *arena, Scene *scene) {
    const Problem *problem = scene->problem;
    bool any = false;
    for (int v = 0; v < problem->node_count; v++)
        any |= !size_is_empty(problem->nodes[v].xlabel);
    for (int e = 0; e < problem->edge_count; e++)
        any |= edge_has_labels(&problem->edges[e]);
    if (!any)
        return false;
    MapLabeller labeller = survey(arena, scene);
    add_edge_labels(&labeller);
    bool *present = NEW(arena, bool, problem->node_count);
    FOR_EACH (block, scene->blocks)
        if (block->kind == BLOCK_XLABEL)
            present[block->owner] = true;
    for (int v = 0; v < problem->node_count; v++)
        if (!size_is_empty(problem->nodes[v].xlabel) && !present[v])
            add_label(&labeller,
                      (Block){BLOCK_XLABEL, v, .size = size_made_even(problem->nodes[v].xlabel)});
    scene_measure(scene);
    return true;
}

static bool is_detached(const Scene *scene, const Block *label) {
    const Path route = scene->routes[label->owner];
    for (int i = 1; i < route.count; i++)
        if (box_gap(box_spanning(route.at[i - 1], route.at[i]), label->box) <=
            3 * LABEL_PAD + scene->problem->edges[label->owner].spread)
            return false;
    return true;
}

/* Whether compaction has failed to grow a label, has grown it over another block, or has let one
 * push it off its edge. */
static bool is_misplaced(const MapLabeller *labeller, int b) {
    const Block *label = &labeller->scene->blocks.at[b];
    if (is_undersized(label) || (label->kind == BLOCK_LABEL && is_detached(labeller->scene, label)))
        return true;
    const IntList near =
        spatial_index_find_some(labeller->spatial_index, box_grown(label->box, -0.5), MOST_NEAR);
    FOR_EACH (index, near)
        if (labeller->block.at[*index] != NONE && labeller->block.at[*index] != b)
            return true;
    return false;
}

bool labels_move_misplaced(Arena *arena, Scene *scene, int round) {
    MapLabeller labeller = survey(arena, scene);
    IntList misplaced = {0};
    for (int b = 0; b < scene->blocks.count; b++)
        if (scene->blocks.at[b].kind >= BLOCK_XLABEL && !scene->blocks.at[b].kept &&
            is_misplaced(&labeller, b))
            PUSH(arena, misplaced, b);
    const bool is_last = round + 1 == LABEL_ROUNDS;
    labeller.turn = round;
    FOR_EACH (b, misplaced) {
        Block *block = &scene->blocks.at[*b];
        const LabelCandidate candidate = best_candidate(&labeller, *block, *b, !is_last);
        *block = candidate.block;
        block->crowded = is_last && candidate.cost >= LABEL_TOUCHING;
        add_obstacle(&labeller, block->box, NONE, *b);
    }
    scene_measure(scene);
    return misplaced.count > 0 && !is_last;
}
