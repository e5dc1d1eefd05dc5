#include "orthogonal/place/label_slots.h"

#include "base/spatial_index.h"

enum {
    CLEARANCE = 14, /* round a berth, for its edge to turn in */
    HOOK = 40,      /* the price of reaching a port from behind */
    KNOT = 200,     /* and that from the label's side, where the edge may cross itself */
    STEP = 6,
    MOST_RINGS = 48,
};

typedef struct {
    const Problem *problem;
    const Scene *scene;
    const LabelBoxes *boxes;
    SpatialIndex *taken;
    Box *contents; /* by cluster: where a berth would not make the frame grow */
} Harbour;

typedef struct {
    LabelBox box;
    double cost;
} Berth;

static Box frame_of(const Harbour *harbour, int c) {
    return harbour->scene->blocks.at[frame_block(harbour->scene->problem, c)].box;
}

static Harbour survey(Arena *arena, const Problem *problem, const Scene *scene,
                      const LabelBoxes *boxes) {
    const Harbour harbour = {problem, scene, boxes,
                             spatial_index_new(arena, scene_bounds(scene), scene->blocks.count),
                             NEW(arena, Box, problem->cluster_count)};
    for (int c = 0; c < problem->cluster_count; c++)
        harbour.contents[c] = BOX_OF_NOTHING;
    FOR_EACH (block, scene->blocks) {
        if (block->kind != BLOCK_FRAME && !block->crowded)
            spatial_index_add(harbour.taken, block->box);
        if (block->kind != BLOCK_NODE)
            continue;
        for (int c = scene->problem->nodes[block->owner].cluster; c != ROOT_CLUSTER;
             c = problem->clusters[c].parent)
            harbour.contents[c] = box_union(harbour.contents[c], block->box);
    }
    return harbour;
}

/* The innermost cluster at a place, or NONE if a frame is in the way or the edge has no business
 * there. */
static int cluster_at(const Harbour *harbour, const Edge *edge, Box box) {
    int inner = ROOT_CLUSTER;
    for (int c = 1; c < harbour->problem->cluster_count; c++) {
        if (box_gap(frame_of(harbour, c), box) >= CLEARANCE)
            continue;
        if (!box_holds(harbour->contents[c], box.low) ||
            !box_holds(harbour->contents[c], box.high) ||
            cluster_ends_held(harbour->problem, c, edge) == 0 || edge->end[TAIL].frame == c ||
            edge->end[HEAD].frame == c)
            return NONE;
        inner = c;
    }
    return inner;
}

static Point centre_of(const Harbour *harbour, const End *end) {
    return point_add(box_centre(harbour->scene->blocks.at[end->node].box), box_centre(end->area));
}

/* About how long the edge would be. */
static double detour(const Harbour *harbour, const LabelBox *box) {
    const Problem *problem = harbour->problem;
    double length = label_box_size(problem, box).on[side_axis(box->entry)];
    for (int end = TAIL; end <= HEAD; end++) {
        const Side side = label_box_side(box, (EndIndex)end);
        const Point way = point_subtract(centre_of(harbour, &problem->edges[box->edge].end[end]),
                                         point_add(box->place, label_box_port(problem, box, side)));
        length += fabs(way.x) + fabs(way.y);
        if (side_sign(side) * way.on[side_axis(side)] < 0)
            length += side_sign(box->rail) * way.on[side_axis(box->rail)] > CLEARANCE ? HOOK : KNOT;
    }
    return length;
}

/* Edges that leave two berths on one line could not be nudged apart. */
static bool is_in_line(const Harbour *harbour, const LabelBox *box) {
    const Problem *problem = harbour->problem;
    const Point own = point_add(box->place, label_box_port(problem, box, box->entry));
    const Axis across = side_axis(box->rail);
    FOR_EACH (other, *harbour->boxes) {
        const Point theirs = point_add(other->place, label_box_port(problem, other, other->entry));
        if (side_axis(other->rail) == across &&
            fabs(own.on[across] - theirs.on[across]) < problem->options.spacing.edge)
            return true;
    }
    return false;
}

/* Tries each way for the edge to pass a box at `place`. */
static void try_place(const Harbour *harbour, Point place, Berth *best) {
    for (int way = 0; way < 2 * SIDE_COUNT; way++) {
        const Side entry = (Side)(way / 2);
        LabelBox box = {best->box.edge, entry, side_turned(entry, way % 2 ? 1 : -1), NONE, place};
        const double cost = detour(harbour, &box);
        const Box room = box_around(place, label_box_size(harbour->problem, &box));
        if (cost >= best->cost ||
            spatial_index_find_some(harbour->taken, box_grown(room, CLEARANCE), 1).count > 0 ||
            is_in_line(harbour, &box))
            continue;
        box.cluster = cluster_at(harbour, &harbour->problem->edges[box.edge], room);
        if (box.cluster != NONE)
            *best = (Berth){box, cost};
    }
}

/* Searches ever wider and coarser rings round the middle of the edge. */
static Berth find_berth(const Harbour *harbour, int e) {
    const End *ends = harbour->problem->edges[e].end;
    const Point middle =
        point_between(centre_of(harbour, &ends[TAIL]), centre_of(harbour, &ends[HEAD]), 0.5);
    Berth best = {{.edge = e}, INFINITY};
    for (int ring = 1; ring <= MOST_RINGS; ring++) {
        const int step = STEP + ring / 2, radius = ring * step;
        if (radius > best.cost)
            break;
        for (int i = 0; i < 2 * ring * SIDE_COUNT; i++) {
            const Side side = (Side)(i % SIDE_COUNT);
            const int aside = (i / SIDE_COUNT - ring) * step;
            try_place(harbour,
                      point_rounded(point_stepped(point_stepped(middle, side, radius),
                                                  side_turned(side, 1), aside)),
                      &best);
        }
    }
    return best;
}

bool berths_find(Arena *arena, const Problem *problem, const Scene *scene, LabelBoxes *boxes) {
    const Harbour harbour = survey(arena, problem, scene, boxes);
    const int count_before = boxes->count;
    bool *served = NEW(arena, bool, problem->edge_count);
    FOR_EACH (box, *boxes)
        served[box->edge] = true;
    FOR_EACH (block, scene->blocks) {
        if (block->kind != BLOCK_LABEL || !block->crowded || block->owner >= problem->edge_count ||
            served[block->owner])
            continue;
        served[block->owner] = true;
        const Berth berth = find_berth(&harbour, block->owner);
        if (isinf(berth.cost))
            continue;
        PUSH(arena, *boxes, berth.box);
        spatial_index_add(harbour.taken,
                          box_around(berth.box.place, label_box_size(problem, &berth.box)));
    }
    return boxes->count > count_before;
}

bool berths_are_reached(const Problem *problem, const Scene *scene, LabelBoxes boxes) {
    for (int k = 0; k < boxes.count; k++) {
        const LabelBox *box = &boxes.at[k];
        const Point tips[] = {LAST(scene->routes[box->edge]),
                              scene->routes[problem->edge_count + k].at[0]};
        for (int end = TAIL; end <= HEAD; end++) {
            const Point port = label_box_port(problem, box, label_box_side(box, (EndIndex)end));
            if (point_distance(tips[end], point_add(box->place, port)) > 0)
                return false;
        }
    }
    return true;
}
