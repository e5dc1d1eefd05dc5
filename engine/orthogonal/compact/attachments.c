#include "orthogonal/compact/attachments.h"

#include "model/clearances.h"
#include "model/quality.h"
#include "prepare/sketch.h"

#include <stdlib.h>

static int extent_of(const System *system, int block) {
    return system->at.at[system_high(block)] - system->at.at[system_low(block)];
}

/* Holds x[b] - x[a] to `offset`, and at least never further from it than it is. */
static void hold(System *system, int a, int b, int offset, int64_t weight) {
    system_keep_apart(system, a, b, offset, weight);
    system_keep_apart(system, b, a, -offset, weight);
}

static void attach_node(System *system, int v) {
    const int size = (int)system->scene->blocks.at[v].size.on[system->axis];
    system_keep_apart(system, system_low(v), system_high(v), size, COMPACT_LEAST_SIZE);
    system_pull(system, system_low(v), system_high(v), size,
                system->scene->problem->nodes[v].may_grow ? COMPACT_GROWTH : COMPACT_FIXED_SIZE);
}

static void attach_title(System *system, int b, const Block *title) {
    const Cluster *cluster = &system->scene->problem->clusters[title->owner];
    const int frame = scene_frame_block(system->scene->problem, title->owner);
    const bool across = side_axis(cluster->title_side) == system->axis;
    const int toward = across ? side_sign(cluster->title_side) : cluster->title_align;
    if (toward == 0)
        system_pull(system, system_low(frame), system_low(b),
                    (extent_of(system, frame) - extent_of(system, b)) / 2, COMPACT_CENTRE_TEXT);
    else
        system_pull(system, system_side(frame, toward > 0), system_side(b, toward > 0), 0,
                    across ? COMPACT_ATTACHED : COMPACT_ALIGN_TITLE);
}

/* An xlabel stays in touch with its node. */
static void attach_xlabel(System *system, int b, int node) {
    const int gap = system->scene->problem->options.spacing.edge;
    system_keep_apart(system, system_low(b), system_high(node), -gap, COMPACT_ATTACHED);
    system_keep_apart(system, system_low(node), system_high(b), -gap, COMPACT_ATTACHED);
}

/* The first corner of the segment that a label stands beside. */
static int segment_beside(Path route, const Block *label) {
    int best = 0;
    double least = INFINITY;
    for (int i = 0; i + 1 < route.count; i++) {
        const bool parallel =
            side_axis(heading_between(route.at[i], route.at[i + 1])) == label->along;
        const double gap = box_gap(box_spanning(route.at[i], route.at[i + 1]), label->box) +
                           (parallel ? 0 : 2 * LABEL_PAD);
        if (gap < least) {
            least = gap;
            best = i;
        }
    }
    return best;
}

/* What an end label leaves free at the other end, so that a reader sees which end it belongs to. */
static int room_at_far_end(const Edge *edge, const Block *label, Axis axis) {
    const EndIndex own = (EndIndex)label->label;
    return whole(fmax(edge->label[end_other(own)].on[axis], edge->end[own].arrow.y + LABELS_APART));
}

/* Asks for `distance` from `outer` to `inner`, which lies above it if `outer_is_low`. */
static void keep_inside(System *system, int outer, int inner, bool outer_is_low, int distance,
                        int64_t weight) {
    if (outer_is_low)
        system_keep_apart(system, outer, inner, distance, weight);
    else
        system_keep_apart(system, inner, outer, distance, weight);
}

/* Across its segment, a label keeps its distance. Along it, the label stays between the two corners
 * and clear of the arrowheads, and moves toward its own end or the middle. */
static void attach_label(System *system, int b, const Block *label) {
    const Path route = system->scene->routes[label->owner];
    const int corner = segment_beside(route, label);
    const int *variable = system->of_corner[label->owner] + corner;
    const Edge *edge = &system->scene->problem->edges[label->owner];
    if (variable[0] == variable[1]) {
        const int pad = LABEL_PAD + edge->spread;
        const bool beyond = system->at.at[system_low(b)] >= system->at.at[variable[0]];
        system_pull(system, variable[0], system_side(b, !beyond), beyond ? pad : -pad,
                    COMPACT_TEXT);
        return;
    }
    const bool rising = route.at[corner].on[system->axis] < route.at[corner + 1].on[system->axis];
    for (int end = TAIL; end <= HEAD; end++) {
        const bool is_low = rising == (end == TAIL);
        const bool at_node = corner + end == route_end_corner(route, end);
        const int clear = at_node ? whole(edge->end[end].arrow.y) : 0;
        const int near_side = system_side(b, !is_low), far_side = system_side(b, is_low);
        keep_inside(system, variable[end], near_side, is_low, clear, COMPACT_ATTACHED);
        keep_inside(system, variable[end], far_side, is_low, 1, COMPACT_GAP);
        if ((int)label->label == end)
            system_pull(system, variable[end], near_side, 0, COMPACT_END_LABEL);
        else if (label->label <= LABEL_HEAD && at_node)
            keep_inside(system, variable[end], near_side, is_low,
                        clear + room_at_far_end(edge, label, system->axis), COMPACT_END_LABEL_ROOM);
    }
    if (label->label > LABEL_HEAD) {
        const int length = abs(system->at.at[variable[1]] - system->at.at[variable[0]]);
        system_pull(system, variable[rising ? 0 : 1], system_low(b),
                    (length - extent_of(system, b)) / 2, COMPACT_CENTRE_TEXT);
    }
}

static void attach_block(System *system, int b) {
    const Problem *problem = system->scene->problem;
    const Block *block = &system->scene->blocks.at[b];
    if (block->kind == BLOCK_NODE)
        attach_node(system, b);
    else if (block->kind == BLOCK_FRAME)
        system_pull(system, system_low(b), system_high(b), 0,
                    block->owner == ROOT_CLUSTER ? COMPACT_PAGE * whole(sqrt(problem->node_count))
                                                 : COMPACT_FRAME);
    else
        hold(system, system_low(b), system_high(b), (int)block->size.on[system->axis],
             COMPACT_TEXT);
    if (block->kind == BLOCK_TITLE)
        attach_title(system, b, block);
    else if (block->kind == BLOCK_XLABEL)
        attach_xlabel(system, b, block->owner);
    else if (block->kind == BLOCK_LABEL)
        attach_label(system, b, block);
}

/* The length that the label of an end takes beside the first segment from there. */
static int stub_for_label(const Problem *problem, const Edge *edge, EndIndex end, Axis axis) {
    const Size label = edge->label[end];
    return size_is_empty(label) ? 0 : 2 * half(label.on[axis]) + 2 * problem->options.spacing.edge;
}

static int length_weight(const Edge *edge) {
    return COMPACT_LENGTH * clamp_int(edge->weight, 1, COMPACT_MOST_EDGE_WEIGHT);
}

/* A segment along the axis is short, but has room for its arrowheads and end labels. */
static void attach_segment(System *system, int e, int corner) {
    const Problem *problem = system->scene->problem;
    const Edge *edge = &problem->edges[e];
    const Path route = system->scene->routes[e];
    const bool rising = route.at[corner].on[system->axis] < route.at[corner + 1].on[system->axis];
    const int low = system->of_corner[e][corner + !rising];
    const int high = system->of_corner[e][corner + rising];
    const bool first = corner == 0, last = corner == route.count - 2;
    const int length = system->at.at[high] - system->at.at[low];
    int weight = length_weight(edge);
    if (first || last) {
        const int arrows = whole(first * edge->end[TAIL].arrow.y + last * edge->end[HEAD].arrow.y);
        const int rank = problem->options.spacing.rank;
        /* An edge of the flow spans the gap between ranks, half of it at each end. Any other edge
         * without a bend spans two thirds of that. */
        const int flow = edge->flows && system->axis == Y ? rank * (first + last) / 2
                         : first && last                  ? rank * 2 / 3
                                                          : 0;
        system_keep_apart(system, low, high,
                          max_int(flow, arrows + (arrows > 0 ? SHAFT + 2 * (first + last) : 0)),
                          COMPACT_END_ROOM);
        system_keep_apart(system, low, high, arrows + 1, COMPACT_END_FITS);
        const int labels = first * stub_for_label(problem, edge, TAIL, system->axis) +
                           last * stub_for_label(problem, edge, HEAD, system->axis);
        if (labels > 0)
            system_keep_apart(system, low, high, arrows + labels, COMPACT_END_LABEL_ROOM);
    } else if (heading_between(route.at[corner - 1], route.at[corner]) ==
               heading_between(route.at[corner + 1], route.at[corner + 2])) {
        if (system->scene->opens_jogs)
            system_keep_apart(system, low, high, SHORTEST_STEP, COMPACT_JOG_FACTOR * weight);
        else if (length < COMPACT_JOG)
            weight *= COMPACT_JOG_FACTOR;
        else if (length < COMPACT_SHORT_STEP || edge->end[TAIL].sides || edge->end[HEAD].sides)
            weight *= COMPACT_SHORT_STEP_FACTOR;
        system_keep_apart(system, low, high, 0, COMPACT_GAP);
    }
    weight = edge->straight ? COMPACT_ATTACHED : weight;
    system_pull(system, low, high, 0, weight);
    /* A frame resists as much as an edge pulls at it, so that it does not grow to shorten that. */
    for (int end = TAIL; end <= HEAD; end++) {
        const int block = system->scene->end_block[2 * e + end];
        if ((end == TAIL ? first : last) && scene_is_frame(system->scene, block))
            system_pull(system, system_low(block), system_high(block), 0, weight);
    }
}

/* Keeps the ports on one side of a node, which are given in order, on that side and evenly spread.
 * The ends of one trunk count as one port. */
static void attach_ports(System *system, Side side, const int *ends, int count,
                         const int64_t *variable) {
    const Problem *problem = system->scene->problem;
    const int node = problem_end(problem, ends[0])->node;
    const int size = (int)system->scene->blocks.at[node].size.on[system->axis];
    const int extent = max_int(size, extent_of(system, node));
    int places = 0, *place = NEW(system->arena, int, count);
    for (int i = 0; i < count; i++) {
        const int trunk = system->scene->trunk[ends[i] / 2];
        places += i == 0 || trunk == NONE || trunk % 2 != ends[i] % 2 ||
                  trunk != system->scene->trunk[ends[i - 1] / 2];
        place[i] = places;
    }
    for (int i = 0; i < count; i++) {
        const End *end = problem_end(problem, ends[i]);
        const Range range = scene_port_range(system->scene, end, side, size);
        const int port = (int)variable[ends[i]];
        const int64_t firmness = end->sides ? COMPACT_NAMED_PORT : COMPACT_END_FITS;
        system_keep_apart(system, system_low(node), port, size / 2 + range.low, firmness);
        system_keep_apart(system, port, system_high(node), size / 2 - range.high, firmness);
        /* At the very corner of its box, an edge would miss any other shape. */
        if (!end->sides && problem->nodes[node].outline != OUTLINE_BOX) {
            system_keep_apart(system, system_low(node), port, size / 16, COMPACT_NAMED_PORT);
            system_keep_apart(system, port, system_high(node), size / 16, COMPACT_NAMED_PORT);
        }
        const bool exact =
            end->sides || (places == 1 && problem->nodes[node].outline == OUTLINE_DIAMOND);
        const int offset = end->sides
                               ? size / 2 + (int)lround(box_centre(end->area).on[system->axis])
                               : extent * place[i] / (places + 1);
        const int if_alone =
            system->freedom == MOVE_ALL ? COMPACT_LONE_PORT : COMPACT_FIXED_LONE_PORT;
        const int weight = places > 1 ? COMPACT_SPREAD_PORTS : if_alone;
        system_pull(system, system_low(node), port, offset, exact ? COMPACT_ATTACHED : weight);
    }
}

/* A port on a frame slides freely, but keeps off the corners. */
static void attach_to_frame(System *system, int frame, int port) {
    system_keep_apart(system, system_low(frame), port, FRAME_GAP, COMPACT_END_FITS);
    system_keep_apart(system, port, system_high(frame), FRAME_GAP, COMPACT_END_FITS);
}

static void attach_all_ports(System *system) {
    const Scene *scene = system->scene;
    const int end_count = 2 * scene->problem->edge_count;
    const int face_count = 2 * scene->problem->node_count;
    int *face = ints_filled(system->arena, end_count, NONE);
    int64_t *variable = NEW(system->arena, int64_t, end_count);
    int64_t *key = NEW(system->arena, int64_t, end_count);
    for (int end = 0; end < end_count; end++) {
        const Path route = scene->routes[end / 2];
        if (route.count == 0 || side_axis(route_side(route, (EndIndex)(end % 2))) == system->axis)
            continue;
        variable[end] = system->of_corner[end / 2][route_end_corner(route, end % 2)];
        if (scene_is_frame(scene, scene->end_block[end])) {
            attach_to_frame(system, scene->end_block[end], (int)variable[end]);
            continue;
        }
        face[end] = 2 * problem_end(scene->problem, end)->node +
                    (side_sign(route_side(route, (EndIndex)(end % 2))) > 0);
        key[end] =
            llround(route.at[route_end_corner(route, end % 2)].on[system->axis] * SCENE_KEY_SCALE);
    }
    const Buckets faces = buckets_by_key(system->arena, face_count, face, end_count);
    for (int f = 0; f < face_count; f++) {
        sort_by_key(system->arena, bucket_items(faces, f), bucket_size(faces, f), key);
        if (bucket_size(faces, f) > 0)
            attach_ports(system, side_facing(axis_across(system->axis), f % 2),
                         bucket_items(faces, f), bucket_size(faces, f), variable);
    }
}

/* A trunk's stem stands midway between the outermost of its branches, unless some of those go on
 * elsewhere. */
static void centre_trunks(System *system) {
    const Scene *scene = system->scene;
    const int end_count = 2 * scene->problem->edge_count, *at = system->at.at;
    const Buckets trunks =
        buckets_by_key(system->arena, end_count, scene->trunk, scene->problem->edge_count);
    for (int trunk = 0; trunk < end_count; trunk++) {
        Balance balance = {NONE, NONE, NONE, true};
        bool tangled = false;
        FOR_BUCKET (e, trunks, trunk) {
            const int count = scene->routes[e].count;
            tangled |= count > 4;
            if (count < 4 ||
                side_axis(route_side(scene->routes[e], (EndIndex)(trunk % 2))) == system->axis)
                continue;
            const int branch = system->of_corner[e][trunk % 2 == TAIL ? 2 : count - 3];
            balance.middle = system->of_corner[e][route_end_corner(scene->routes[e], trunk % 2)];
            int *outermost = at[branch] < at[balance.middle] ? &balance.left : &balance.right;
            if (*outermost == NONE ||
                abs(at[branch] - at[balance.middle]) > abs(at[*outermost] - at[balance.middle]))
                *outermost = branch;
        }
        if (balance.left != NONE && balance.right != NONE && !tangled)
            PUSH(system->arena, system->balances, balance);
    }
}

/* The placed nodes keep their order, and in a revision or a tidy sketch their distances. */
static void follow_places(System *system) {
    const Options *options = &system->scene->problem->options;
    const Block *blocks = system->scene->blocks.at;
    const SketchSteps steps =
        sketch_steps_between_places(system->arena, system->scene->problem, system->axis);
    FOR_EACH (step, steps) {
        const int shift = (int)(blocks[step->before].size.on[system->axis] -
                                blocks[step->after].size.on[system->axis]) /
                          2;
        const int a = system_low(step->before), b = system_low(step->after);
        if (step->distance == 0)
            system_pull(system, a, b, shift, COMPACT_SKETCH);
        else
            system_keep_apart(system, a, b, shift + min_int(step->distance, SKETCH_STEP),
                              COMPACT_SKETCH);
        if (step->distance > 0 && (system->scene->kept || options->tidy_sketch) &&
            options->mode != MODE_ROUTE)
            system_pull(system, a, b, shift + step->distance, COMPACT_SKETCH_DISTANCE);
    }
}

void attachments_add(System *system) {
    const Scene *scene = system->scene;
    for (int b = 0; b < scene->blocks.count; b++)
        attach_block(system, b);
    for (int e = 0; e < scene->problem->edge_count; e++)
        for (int i = 0; i + 1 < scene->routes[e].count; i++)
            if (system->of_corner[e][i] != system->of_corner[e][i + 1])
                attach_segment(system, e, i);
    attach_all_ports(system);
    if (system->freedom != MOVE_ALL)
        return;
    centre_trunks(system);
    if (scene->problem->options.sketched || scene->kept)
        follow_places(system);
}
