#include "orthogonal/place/label_slots.h"

#include "base/spatial_index.h"
#include "model/quality.h"

enum {
    CLEARANCE = 14,  /* in points round a slot, for its edge to turn in */
    STEP = 6,        /* in points between the places tried on the first ring */
    MOST_RINGS = 48, /* A slot further away than this would not be worth its detour. */
};

typedef struct {
    const Problem *problem;
    const Scene *scene;
    const LabelBoxes *boxes;
    SpatialIndex *taken;
    Box *contents; /* by cluster: where a slot would not make the frame grow */
} SlotSearch;

typedef struct {
    LabelBox box;
    double cost;
} DetourSlot;

static Box frame_of(const SlotSearch *search, int c) {
    return search->scene->blocks.at[scene_frame_block(search->scene->problem, c)].box;
}

static SlotSearch survey(Arena *arena, const Problem *problem, const Scene *scene,
                         const LabelBoxes *boxes) {
    const SlotSearch search = {problem, scene, boxes,
                               spatial_index_new(arena, scene_bounds(scene), scene->blocks.count),
                               NEW(arena, Box, problem->cluster_count)};
    for (int c = 0; c < problem->cluster_count; c++)
        search.contents[c] = BOX_OF_NOTHING;
    FOR_EACH (block, scene->blocks) {
        if (block->kind != BLOCK_FRAME && !block->crowded)
            spatial_index_add(search.taken, block->box);
        if (block->kind != BLOCK_NODE)
            continue;
        for (int c = scene->problem->nodes[block->owner].cluster; c != ROOT_CLUSTER;
             c = problem->clusters[c].parent)
            search.contents[c] = box_union(search.contents[c], block->box);
    }
    return search;
}

/* The innermost cluster at a place, or NONE if a frame is in the way or the edge has no business
 * there. */
static int cluster_at(const SlotSearch *search, const Edge *edge, Box box) {
    int inner = ROOT_CLUSTER;
    for (int c = 1; c < search->problem->cluster_count; c++) {
        if (box_gap(frame_of(search, c), box) >= CLEARANCE)
            continue;
        if (!box_holds(search->contents[c], box.low) || !box_holds(search->contents[c], box.high) ||
            cluster_ends_held(search->problem, c, edge) == 0 || edge->end[TAIL].frame == c ||
            edge->end[HEAD].frame == c)
            return NONE;
        inner = c;
    }
    return inner;
}

static Point centre_of(const SlotSearch *search, const End *end) {
    return point_add(box_centre(search->scene->blocks.at[end->node].box), box_centre(end->area));
}

/* About how long the edge would be. */
static double detour(const SlotSearch *search, const LabelBox *box) {
    const Problem *problem = search->problem;
    double length = label_box_size(problem, box).on[side_axis(box->entry)];
    for (int end = TAIL; end <= HEAD; end++) {
        const Side side = label_box_side(box, (EndIndex)end);
        const Point way = point_subtract(centre_of(search, &problem->edges[box->edge].end[end]),
                                         point_add(box->place, label_box_port(problem, box, side)));
        length += fabs(way.x) + fabs(way.y);
        if (side_sign(side) * way.on[side_axis(side)] < 0)
            length += side_sign(box->rail) * way.on[side_axis(box->rail)] > CLEARANCE
                          ? LABEL_SLOT_FROM_BEHIND
                          : LABEL_SLOT_SELF_CROSSING;
    }
    return length;
}

/* Edges that leave two slots on one line could not be nudged apart. */
static bool is_in_line(const SlotSearch *search, const LabelBox *box) {
    const Problem *problem = search->problem;
    const Point own = point_add(box->place, label_box_port(problem, box, box->entry));
    const Axis across = side_axis(box->rail);
    FOR_EACH (other, *search->boxes) {
        const Point theirs = point_add(other->place, label_box_port(problem, other, other->entry));
        if (side_axis(other->rail) == across &&
            fabs(own.on[across] - theirs.on[across]) < problem->options.tightest.edge)
            return true;
    }
    return false;
}

/* Tries each way for the edge to pass a box at `place`. */
static void try_place(const SlotSearch *search, Point place, DetourSlot *best) {
    for (int way = 0; way < 2 * SIDE_COUNT; way++) {
        const Side entry = (Side)(way / 2);
        LabelBox box = {best->box.edge, entry, side_turned(entry, way % 2 ? 1 : -1), NONE, place};
        const double cost = detour(search, &box);
        const Box room = box_around(place, label_box_size(search->problem, &box));
        if (cost >= best->cost ||
            spatial_index_find_some(search->taken, box_grown(room, CLEARANCE), 1).count > 0 ||
            is_in_line(search, &box))
            continue;
        box.cluster = cluster_at(search, &search->problem->edges[box.edge], room);
        if (box.cluster != NONE)
            *best = (DetourSlot){box, cost};
    }
}

/* Searches ever wider and coarser rings round the middle of the edge. */
static DetourSlot find_slot(const SlotSearch *search, int e) {
    const End *ends = search->problem->edges[e].end;
    const Point middle =
        point_between(centre_of(search, &ends[TAIL]), centre_of(search, &ends[HEAD]), 0.5);
    DetourSlot best = {{.edge = e}, INFINITY};
    for (int ring = 1; ring <= MOST_RINGS; ring++) {
        const int step = STEP + ring / 2, radius = ring * step;
        if (radius > best.cost)
            break;
        for (int i = 0; i < 2 * ring * SIDE_COUNT; i++) {
            const Side side = (Side)(i % SIDE_COUNT);
            const int aside = (i / SIDE_COUNT - ring) * step;
            try_place(search,
                      point_rounded(point_stepped(point_stepped(middle, side, radius),
                                                  side_turned(side, 1), aside)),
                      &best);
        }
    }
    return best;
}

bool label_slots_find(Arena *arena, const Problem *problem, const Scene *scene, LabelBoxes *boxes) {
    const SlotSearch search = survey(arena, problem, scene, boxes);
    const int count_before = boxes->count;
    bool *served = NEW(arena, bool, problem->edge_count);
    FOR_EACH (box, *boxes)
        served[box->edge] = true;
    FOR_EACH (block, scene->blocks) {
        if (block->kind != BLOCK_LABEL || !block->crowded || block->owner >= problem->edge_count ||
            served[block->owner])
            continue;
        served[block->owner] = true;
        const DetourSlot slot = find_slot(&search, block->owner);
        if (isinf(slot.cost))
            continue;
        PUSH(arena, *boxes, slot.box);
        spatial_index_add(search.taken,
                          box_around(slot.box.place, label_box_size(problem, &slot.box)));
    }
    return boxes->count > count_before;
}

bool label_slots_are_reached(const Problem *problem, const Scene *scene, LabelBoxes boxes) {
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
