#include "nest/gates.h"

#include "base/segments.h"
#include "model/clearances.h"
#include "model/quality.h"
#include "nest/turning.h"

enum { LEAD_NODE_SIZE = 2, LEAD_PITCH = 12 }; /* in points; the pitch is for leads to one node */

static End *outer_end_of(const Nesting *nesting, int end) {
    return &nesting->parts.at[OUTER_PART].edges.at[nesting->edges[end / 2].index].end[end % 2];
}

/* The side of a box that faces another. In rows, that is the top or bottom wherever it can be. */
static Side side_toward(const Options *options, Box box, Box other) {
    const Point way = point_subtract(box_centre(other), box_centre(box));
    const Size reach = vector_scaled(point_add(box_size(box), box_size(other)), 0.5);
    const Size gap = xy(fabs(way.x) - reach.x, fabs(way.y) - reach.y);
    const Axis axis = gap.y > (options->mode < MODE_FREE ? 0 : gap.x) ? Y : X;
    return side_facing(axis, way.on[axis] > 0);
}

/* Whether another node of a nest stands in the straight way from a node to a side of the frame. */
static bool is_blocked(const NestPart *nest, const Drawing *inner, int node, Side side) {
    const Point centre = inner->nodes[node].centre;
    Point exit = centre;
    exit.on[side_axis(side)] = box_side(inner->clusters[NEST_CLUSTER].frame, side);
    for (int v = 0; v < nest->nodes.count; v++)
        if (v != node && box_gap(box_spanning(centre, exit), drawing_node_box(inner, v)) <= 0)
            return true;
    return false;
}

/* The sides of the frame that a node of a nest reaches in a straight line, by no more than a step
 * further than the nearest such side. With none, all of them. */
static unsigned open_sides(const NestPart *nest, const Drawing *inner, int node, int step) {
    const Box frame = inner->clusters[NEST_CLUSTER].frame, box = drawing_node_box(inner, node);
    double way[SIDE_COUNT], least = INFINITY;
    for (Side side = SIDE_TOP; side < SIDE_COUNT; side++) {
        way[side] = is_blocked(nest, inner, node, side)
                        ? INFINITY
                        : fabs(box_side(frame, side) - box_side(box, side));
        least = fmin(least, way[side]);
    }
    unsigned sides = 0;
    for (Side side = SIDE_TOP; side < SIDE_COUNT; side++)
        sides |= way[side] <= least + step ? side_bit(side) : 0;
    return sides;
}

void gates_guess(const Nesting *nesting, const NestPart *nest, const Drawing *inner) {
    const Box frame = inner->clusters[NEST_CLUSTER].frame;
    const int step = quality_step(nesting->whole);
    nesting->parts.at[OUTER_PART].nodes.at[nest->box].size = size_made_even(box_size(frame));
    FOR_EACH (end, nest->gates) {
        const int node = nesting_inner_end(nesting, *end).node;
        End *port = outer_end_of(nesting, *end);
        port->sides = open_sides(nest, inner, node, step);
        port->area =
            box_around(point_rounded(point_subtract(inner->nodes[node].centre, box_centre(frame))),
                       inner->nodes[node].size);
    }
}

typedef struct {
    Arena *arena;
    NestPart *nest;
    Turning turning;
    int *beside;    /* by 2 * node, plus 1 on the right: the lead node there, or NONE */
    int extreme[2]; /* the rank sets above and below the frame, or NONE */
} LeadBuilder;

/* The leads to one side of a node share their outer node, so that they run side by side. */
static int lead_node(LeadBuilder *builder, int node, Side side) {
    NestPart *nest = builder->nest;
    const bool is_high = side_sign(side) > 0;
    Node lead = {nest->nodes.at[node].name, xy(LEAD_NODE_SIZE, LEAD_NODE_SIZE), .rank_set = NONE};
    int *shared = &builder->beside[2 * node + is_high];
    if (side_axis(side) == X && *shared != NONE) {
        const Axis along = side_axis(turning_side(builder->turning, SIDE_BOTTOM));
        nest->nodes.at[*shared].size.on[along] += LEAD_PITCH;
        return *shared;
    }
    if (side_axis(side) == X) {
        *shared = nest->nodes.count;
    } else if (nest->options.mode < MODE_UML) {
        if (builder->extreme[is_high] == NONE) {
            builder->extreme[is_high] = nest->rank_sets.count;
            PUSH(builder->arena, nest->rank_sets,
                 (RankSet){is_high ? RANK_SINK : RANK_SOURCE, ROOT_CLUSTER,
                           nest->options.spacing.edge, 0});
        }
        lead.rank_set = builder->extreme[is_high];
    }
    PUSH(builder->arena, nest->nodes, lead);
    return nest->nodes.count - 1;
}

/* Without rows, no rank holds a lead's node on its side of the frame. Ports that face each other
 * do.
 */
static void face_toward(const NestPart *nest, End *end, Side side) {
    end->sides = side_bit(side);
    end->area = box_around(xy(0, 0), nest->nodes.at[end->node].size);
}

/* A lead to the left or right is a flat edge, and like every flat edge it points to the right. It
 * has no weight, so that the nest's own edges are the straight ones. */
static Gate add_lead(LeadBuilder *builder, const Nesting *nesting, int end, Side outer_side) {
    const Side side = turning_side(builder->turning, outer_side);
    End inner = nesting_inner_end(nesting, end);
    /* The edge may join a trunk outside, and one in two trunks would suggest edges that do not
     * exist. */
    inner.look = -2 - builder->nest->edges.count;
    inner.trunk = 0;
    End outer = {lead_node(builder, inner.node, side), .look = inner.look};
    if (builder->nest->options.mode >= MODE_UML) {
        face_toward(builder->nest, &outer, side_opposite(outer_side));
        if (!inner.sides && inner.frame == ROOT_CLUSTER)
            face_toward(builder->nest, &inner, outer_side);
    }
    const Gate gate = {builder->nest->edges.count, side_sign(side) < 0, .stretch.count = 0};
    const Edge *edge = &nesting->whole->edges[end / 2];
    PUSH(builder->arena, builder->nest->edges,
         (Edge){{gate.inward ? outer : inner, gate.inward ? inner : outer},
                .weight = 0,
                .minlen = side_axis(side) == Y,
                .spread = edge->spread,
                .constraint = true});
    return gate;
}

/* The side by which the nest's own flow would bring an edge in or out, in the parent's frame. */
static Side side_along_flow(const Nesting *nesting, const NestPart *nest, int end) {
    return turning_side((Turning){&nest->options, &nesting->whole->options},
                        side_facing(Y, end % 2 == TAIL));
}

/* Leads from beside a nest's flow would keep it from folding, so in a nest that is too long they
 * go along that flow instead. */
static void turn_along_flow(const Nesting *nesting, const NestPart *nest, const Drawing *inner,
                            Side *sides) {
    const Axis flow = side_axis(side_along_flow(nesting, nest, TAIL));
    if (box_size(inner->clusters[NEST_CLUSTER].frame).on[flow] <= nest->options.bound.y)
        return;
    for (int i = 0; i < nest->gates.count; i++)
        if (side_axis(sides[i]) != flow)
            sides[i] = side_along_flow(nesting, nest, nest->gates.at[i]);
}

/* Whether an end may join a trunk at its node and hide nothing. The far end must not lie in a nest,
 * where it could join a second trunk. */
static bool may_join_trunk(const Nesting *nesting, int end) {
    const End *own = problem_end(nesting->whole, end), *far = problem_end(nesting->whole, end ^ 1);
    const Edge *edge = &nesting->whole->edges[end / 2];
    return nesting->whole->options.mode == MODE_COLUMN &&
           nesting->whole->options.priority == PRIORITY_CLARITY &&
           edge->lines == LINES_ORTHOGONAL && !edge_has_labels(edge) && !edge->straight &&
           !own->sides && own->frame == ROOT_CLUSTER && !far->sides && !far->trunk &&
           nesting->nodes[far->node].part == OUTER_PART;
}

/* By gate: the first of those that share its lead. Like ends at one node do so if they come from
 * one side, so that they arrive as one trunk. */
static int *find_shared_leads(Arena *arena, const Nesting *nesting, const NestPart *nest,
                              const Side *sides) {
    const int count = nest->gates.count;
    int *first = ints_counting(arena, count);
    int64_t *fan = NEW(arena, int64_t, count), *far = NEW(arena, int64_t, count);
    for (int i = 0; i < count; i++) {
        const int end = nest->gates.at[i];
        const End *own = problem_end(nesting->whole, end);
        fan[i] = may_join_trunk(nesting, end)
                     ? key_pair(2 * (SIDE_COUNT * own->node + (int)sides[i]) + end % 2, own->look)
                     : key_pair(NONE, i);
        far[i] = problem_end(nesting->whole, end ^ 1)->node;
    }
    int *order = order_by_key(arena, count, far);
    sort_by_key(arena, order, count, fan);
    for (int i = 1, leader = 0; i < count; i++) {
        leader = fan[order[i]] == fan[order[leader]] ? leader : i;
        if (far[order[i]] != far[order[i - 1]]) /* a trunk would hide a parallel edge */
            first[order[i]] = order[leader];
    }
    return first;
}

/* The leads are added in the outer order, which the search keeps unless that costs crossings. */
void gates_add_leads(Arena *arena, const Nesting *nesting, NestPart *nest, const Drawing *outer,
                     const Drawing *inner, Gate *gates) {
    const Box box = drawing_node_box(outer, nest->box);
    Side *sides = NEW(arena, Side, nest->gates.count);
    int64_t *key = NEW(arena, int64_t, nest->gates.count);
    for (int i = 0; i < nest->gates.count; i++) {
        const Box other =
            drawing_node_box(outer, outer_end_of(nesting, nest->gates.at[i] ^ 1)->node);
        const int end = nest->gates.at[i];
        const Path path = outer->edges[nesting->edges[end / 2].index].path;
        sides[i] = outer_end_of(nesting, end)->sides
                       ? box_nearest_side(box, end % 2 == TAIL ? path.at[0] : LAST(path))
                       : side_toward(&nesting->whole->options, box, other);
    }
    if (inner)
        turn_along_flow(nesting, nest, inner, sides);
    for (int i = 0; i < nest->gates.count; i++) {
        const Box other =
            drawing_node_box(outer, outer_end_of(nesting, nest->gates.at[i] ^ 1)->node);
        key[i] =
            key_pair((int)sides[i], (int)box_centre(other).on[axis_across(side_axis(sides[i]))]);
    }
    const int *order = order_by_key(arena, nest->gates.count, key);
    LeadBuilder builder = {arena,
                           nest,
                           {&nesting->whole->options, &nest->options},
                           ints_filled(arena, 2 * nest->nodes.count, NONE),
                           {NONE, NONE}};
    const int *first = find_shared_leads(arena, nesting, nest, sides);
    for (int i = 0; i < nest->gates.count; i++)
        if (first[order[i]] == order[i])
            gates[nest->gates.at[order[i]]] =
                add_lead(&builder, nesting, nest->gates.at[order[i]], sides[order[i]]);
    for (int i = 0; i < nest->gates.count; i++)
        gates[nest->gates.at[i]] = gates[nest->gates.at[first[i]]];
}

static Path stretch_to_frame(Arena *arena, Path lead, bool inward, Box frame) {
    Path stretch = path_copy(arena, lead);
    if (inward)
        path_reverse(&stretch);
    int outside = 1;
    while (outside + 1 < stretch.count && box_holds(frame, stretch.at[outside]))
        outside++;
    const Segment back = {stretch.at[outside], stretch.at[outside - 1]};
    Point gate = point_between(back.a, back.b, segment_entry(back, frame));
    for (int axis = X; axis <= Y; axis++) /* a slanted line meets the frame between whole points */
        gate.on[axis] = back.a.on[axis] == back.b.on[axis] ? back.a.on[axis] : round(gate.on[axis]);
    if (box_gap(box_spanning(gate, gate), frame) < -1) { /* the frame has grown past the lead */
        const Side side = heading_between(back.b, back.a);
        gate.on[side_axis(side)] = box_side(frame, side);
    }
    stretch.count = outside;
    path_extend(arena, &stretch, gate);
    return stretch;
}

/* A detour round a cluster may leave the frame, where the parent would not keep clear of it. */
static Box frame_around_edges(const NestPart *nest, const Drawing *inner, const Gate *gates) {
    int first_lead = nest->edges.count;
    FOR_EACH (end, nest->gates)
        first_lead = min_int(first_lead, gates[*end].lead);
    Box frame = inner->clusters[NEST_CLUSTER].frame;
    for (int e = 0; e < first_lead; e++) {
        const EdgeDrawing *edge = &inner->edges[e];
        Box extent = BOX_OF_NOTHING;
        FOR_EACH (corner, edge->path)
            extent = box_union(extent, (Box){*corner, *corner});
        for (int kind = 0; kind < LABEL_KINDS; kind++)
            if (!size_is_empty(nest->edges.at[e].label[kind]))
                extent =
                    box_union(extent, box_around(edge->label[kind], nest->edges.at[e].label[kind]));
        if (edge->path.count > 0 &&
            !(box_holds(frame, extent.low) && box_holds(frame, extent.high)))
            frame = box_union(
                frame,
                box_grown((Box){point_rounded(extent.low), point_rounded(extent.high)}, FRAME_GAP));
    }
    return frame;
}

/* The frame grows to an even size, so that its centre and the ports are whole. */
void gates_fix(Arena *arena, const Nesting *nesting, const NestPart *nest, Drawing *inner,
               Gate *gates) {
    Box *frame = &inner->clusters[NEST_CLUSTER].frame;
    *frame = frame_around_edges(nest, inner, gates);
    frame->high = point_add(frame->low, size_made_even(box_size(*frame)));
    nesting->parts.at[OUTER_PART].nodes.at[nest->box].size = box_size(*frame);
    FOR_EACH (end, nest->gates) {
        Gate *gate = &gates[*end];
        gate->stretch =
            stretch_to_frame(arena, inner->edges[gate->lead].path, gate->inward, *frame);
        const Point at = point_subtract(LAST(gate->stretch), box_centre(*frame));
        End *port = outer_end_of(nesting, *end);
        port->sides = side_bit(box_nearest_side(*frame, LAST(gate->stretch)));
        port->area = (Box){at, at};
        port->exact = true;
    }
}
