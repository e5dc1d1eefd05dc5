#include "orthogonal/place/labels.h"

#include "base/spatial_index.h"
#include "model/clearances.h"
#include "model/quality.h"

enum { MOST_SPOTS = 24, SPOT_STEP = 4 }; /* along one segment */
enum { MOST_NEAR = 24 };                 /* a spot among more things is as bad as any */
static const double TOUCHING = 1e6;

typedef struct {
    Arena *arena;
    Scene *scene;
    SpatialIndex *spatial_index;
    IntList edge;  /* by box of the spatial index: the edge whose segment it is, or NONE */
    IntList block; /* likewise the block, or NONE */
    int turn;      /* which of the segments and their sides a speck should try; or NONE */
} Placer;

typedef struct {
    Block block;
    double cost;
} Spot;

static void add_obstacle(Placer *placer, Box box, int edge, int block) {
    spatial_index_add(placer->spatial_index, box);
    PUSH(placer->arena, placer->edge, edge);
    PUSH(placer->arena, placer->block, block);
}

static Placer survey(Arena *arena, Scene *scene) {
    Placer placer = {arena, scene,
                     .spatial_index =
                         spatial_index_new(arena, scene_bounds(scene),
                                           scene->blocks.count + scene->problem->edge_count),
                     .turn = NONE};
    for (int b = 0; b < scene->blocks.count; b++) {
        const Block *block = &scene->blocks.at[b];
        if (block->kind != BLOCK_FRAME)
            add_obstacle(&placer, block->box, NONE, b);
        for (int side = 0;
             side < SIDE_COUNT && block->kind == BLOCK_FRAME && block->owner != ROOT_CLUSTER;
             side++) {
            Box border = block->box;
            border.low.on[side_axis((Side)side)] = border.high.on[side_axis((Side)side)] =
                box_side(block->box, (Side)side);
            add_obstacle(&placer, border, NONE, NONE);
        }
    }
    for (int e = 0; e < scene->problem->edge_count; e++) {
        const Path route = scene->routes[e];
        for (int i = 1; i < route.count; i++)
            add_obstacle(&placer, box_spanning(route.at[i - 1], route.at[i]), e, NONE);
        for (int end = TAIL; end <= HEAD && route.count > 1; end++) {
            const Size arrow = scene->problem->edges[e].end[end].arrow;
            const Side side = route_side(route, (EndIndex)end);
            add_obstacle(
                &placer,
                box_around(point_stepped(route.at[end * (route.count - 1)], side, arrow.y / 2),
                           point_on(side_axis(side), arrow.y, fmin(arrow.x, 2 * LABEL_PAD - 2))),
                e, NONE);
        }
    }
    return placer;
}

/* Touching anything is bad, and the deeper the worse. Nearing what is foreign is a bit bad. */
static double crowding(const Placer *placer, const Block *text, int self) {
    const int gap = placer->scene->problem->options.spacing.edge;
    const IntList near =
        spatial_index_find_some(placer->spatial_index, box_grown(text->box, gap - 0.5), MOST_NEAR);
    double cost = near.count == MOST_NEAR ? TOUCHING : 0;
    for (int i = 0; i < near.count; i++) {
        const double distance =
            box_gap(spatial_index_box(placer->spatial_index, near.at[i]), text->box);
        const bool own = text->kind == BLOCK_LABEL && placer->edge.at[near.at[i]] == text->owner;
        if (self == NONE || placer->block.at[near.at[i]] != self)
            cost += distance < 1 ? TOUCHING * (2 - distance / 8) : own ? 0 : 20 * (gap - distance);
    }
    return cost;
}

/* Whether a label would stand by the part of its edge that a frame cuts off. */
static bool is_cut_off(const Scene *scene, const Edge *edge, Point on_route) {
    for (int end = TAIL; end <= HEAD; end++)
        if (edge->end[end].frame != ROOT_CLUSTER &&
            box_holds(scene->blocks.at[frame_block(scene->problem, edge->end[end].frame)].box,
                      on_route))
            return true;
    return false;
}

static bool is_stunted(const Block *block) {
    return block->kind >= BLOCK_XLABEL &&
           (box_size(block->box).x < block->size.x || box_size(block->box).y < block->size.y);
}

/* A speck that has failed to grow tries each side of each segment in turn. */
static double out_of_turn(const Placer *placer, const Block *text, int side, int side_count) {
    return is_stunted(text) && placer->turn != NONE && placer->turn % side_count != side
               ? TOUCHING / 2
               : 0;
}

static void consider(const Placer *placer, Spot spot, int self, Spot *best) {
    if (spot.cost < best->cost)
        spot.cost += crowding(placer, &spot.block, self);
    if (spot.cost < best->cost)
        *best = spot;
}

/* The best place beside an edge for a label that has `size` for now. */
static Spot spot_on_edge(const Placer *placer, Block label, Size size, int pad, int self) {
    const Path route = placer->scene->routes[label.owner];
    double total = 0, passed = 0;
    for (int i = 1; i < route.count; i++)
        total += point_distance(route.at[i - 1], route.at[i]);
    const double ideal = label.label == LABEL_TAIL   ? 0
                         : label.label == LABEL_HEAD ? total
                                                     : total / 2;
    Spot best = {label, INFINITY};
    for (int i = 1; i < route.count; passed += point_distance(route.at[i - 1], route.at[i]), i++) {
        const Side heading = heading_between(route.at[i - 1], route.at[i]);
        const double length = point_distance(route.at[i - 1], route.at[i]);
        const int count = min_int(MOST_SPOTS, (int)(length / SPOT_STEP) + 1);
        label.along = side_axis(heading);
        for (int k = 0; k < 4 * count; k++) { /* evenly spread, and closely from the nearer end */
            const int step = k / 4;
            const double close =
                label.label == LABEL_HEAD ? length - SPOT_STEP * step : SPOT_STEP * step;
            const double distance = k & 2 ? close : length * (step + 0.5) / count;
            const Point on_route = point_rounded(point_stepped(route.at[i - 1], heading, distance));
            const Axis across = axis_across(label.along);
            label.box =
                box_around(point_stepped(on_route, side_facing(across, (k & 1) == (across == Y)),
                                         pad + size.on[across] / 2),
                           size);
            const double overhang =
                fmax(0, label.size.on[label.along] / 2 - fmin(distance, length - distance));
            const bool hidden =
                is_cut_off(placer->scene, &placer->scene->problem->edges[label.owner], on_route);
            consider(
                placer,
                (Spot){label,
                       fabs(passed + distance - ideal) * (label.label > LABEL_HEAD ? 0.3 : 1) +
                           overhang + (hidden ? 9 * TOUCHING : 0) +
                           out_of_turn(placer, &label, 2 * (i - 1) + k % 2, 2 * (route.count - 1))},
                self, &best);
        }
    }
    return best;
}

static Spot spot_on_node(const Placer *placer, Block label, Size size, int pad, int self) {
    enum { ALONG = 9 };
    const Box box = placer->scene->blocks.at[label.owner].box;
    Spot best = {label, INFINITY};
    for (int k = 0; k < SIDE_COUNT * ALONG; k++) {
        const Side side = side_turned(SIDE_LEFT, k / ALONG);
        const Axis axis = side_axis(side), along = axis_across(axis);
        const double at = box.low.on[along] + box_size(box).on[along] * (k % ALONG) / (ALONG - 1);
        label.box = box_around(
            point_on(axis, box_side(box, side) + side_sign(side) * (pad + size.on[axis] / 2),
                     round(at)),
            size);
        consider(placer, (Spot){label, k + out_of_turn(placer, &label, k / ALONG, SIDE_COUNT)},
                 self, &best);
    }
    return best;
}

static Spot find_spot(const Placer *placer, Block text, int self, bool may_move) {
    const int gap = placer->scene->problem->options.spacing.edge;
    const bool on_node = text.kind == BLOCK_XLABEL;
    const Spot spot = on_node ? spot_on_node(placer, text, text.size, gap, self)
                              : spot_on_edge(placer, text, text.size, LABEL_PAD, self);
    if (!may_move || spot.cost <= 3 * quality_bend_length(placer->scene->problem))
        return spot;
    return on_node ? spot_on_node(placer, text, xy(2, 2), 1, self)
                   : spot_on_edge(placer, text, xy(2, 2), 1, self);
}

static void add_text(Placer *placer, Block text) {
    const Block placed = find_spot(placer, text, NONE, true).block;
    PUSH(placer->arena, placer->scene->blocks, placed);
    add_obstacle(placer, placed.box, NONE, placer->scene->blocks.count - 1);
}

/* A flag for each label of each edge. */
static const bool *labels_present(Arena *arena, const Scene *scene) {
    bool *present = NEW(arena, bool, LABEL_KINDS * scene->problem->edge_count);
    FOR_EACH (block, scene->blocks)
        if (block->kind == BLOCK_LABEL)
            present[LABEL_KINDS * block->owner + (int)block->label] = true;
    return present;
}

bool texts_place(Arena *arena, Scene *scene) {
    const Problem *problem = scene->problem;
    bool any = false;
    for (int i = 0; i < problem->node_count + problem->edge_count; i++)
        any |= i < problem->node_count ? !size_is_empty(problem->nodes[i].xlabel)
                                       : edge_has_labels(&problem->edges[i - problem->node_count]);
    if (!any)
        return false;
    Placer placer = survey(arena, scene);
    const bool *present = labels_present(arena, scene);
    for (int kind = 0; kind < LABEL_KINDS; kind++)
        for (int e = 0; e < problem->edge_count; e++)
            if (!size_is_empty(problem->edges[e].label[kind]) && !present[LABEL_KINDS * e + kind])
                add_text(&placer, (Block){BLOCK_LABEL, e,
                                          .size = size_made_even(problem->edges[e].label[kind]),
                                          .label = (LabelKind)kind});
    for (int v = 0; v < problem->node_count; v++)
        if (!size_is_empty(problem->nodes[v].xlabel))
            add_text(&placer,
                     (Block){BLOCK_XLABEL, v, .size = size_made_even(problem->nodes[v].xlabel)});
    scene_measure(scene);
    return true;
}

static bool is_adrift(const Scene *scene, const Block *label) {
    const Path route = scene->routes[label->owner];
    for (int i = 1; i < route.count; i++)
        if (box_gap(box_spanning(route.at[i - 1], route.at[i]), label->box) <= 3 * LABEL_PAD)
            return false;
    return true;
}

/* Whether compaction has failed to grow a text, has grown it over another block, or has let one
 * push it off its edge. */
static bool is_misplaced(const Placer *placer, int b) {
    const Block *text = &placer->scene->blocks.at[b];
    if (is_stunted(text) || (text->kind == BLOCK_LABEL && is_adrift(placer->scene, text)))
        return true;
    const IntList near =
        spatial_index_find_some(placer->spatial_index, box_grown(text->box, -0.5), MOST_NEAR);
    FOR_EACH (index, near)
        if (placer->block.at[*index] != NONE && placer->block.at[*index] != b)
            return true;
    return false;
}

bool texts_move_misplaced(Arena *arena, Scene *scene, int attempt) {
    Placer placer = survey(arena, scene);
    IntList misplaced = {0};
    for (int b = 0; b < scene->blocks.count; b++)
        if (scene->blocks.at[b].kind >= BLOCK_XLABEL && is_misplaced(&placer, b))
            PUSH(arena, misplaced, b);
    const bool is_last = attempt + 1 == TEXT_ATTEMPTS;
    placer.turn = attempt;
    FOR_EACH (b, misplaced) {
        Block *block = &scene->blocks.at[*b];
        const Spot spot = find_spot(&placer, *block, *b, !is_last);
        *block = spot.block;
        block->crowded = is_last && spot.cost >= TOUCHING;
        add_obstacle(&placer, block->box, NONE, *b);
    }
    scene_measure(scene);
    return misplaced.count > 0 && !is_last;
}
