#include "orthogonal/place/overlaps.h"

#include "base/digraph.h"
#include "base/spatial_index.h"
#include "orthogonal/scene/scene.h"

enum {
    PATIENT_ROUNDS = 12, /* After so many rounds, each round also scales the whole placement up. */
    MOST_ROUNDS = 100,
    MOST_PAIRS_A_BOX = 60, /* Beyond so many neighbours, only those that overlap are paired. */
    MOST_PAIRS = 8000000,  /* This limits the pairs of all rounds together. */
};
static const double SCALING_STEP = 0.04;
static const double TOUCHING = 0.1; /* in points: boxes that overlap by less only touch */

typedef struct {
    IntList a, b;
    LIST(int64_t) cost; /* negative where the two overlap */
} BoxPairs;

/* By how much the line between two centres must grow to part the boxes; 1 if they are apart. */
static double growth(Box a, Box b) {
    const Point apart = point_subtract(box_centre(a), box_centre(b));
    const Size needed = point_between(box_size(a), box_size(b), 0.5);
    return box_gap(a, b) > -0.01 ? 1 : fmin(needed.x / fabs(apart.x), needed.y / fabs(apart.y));
}

static Box bounds_of(const Box *boxes, int count) {
    Box bounds = boxes[0];
    for (int i = 1; i < count; i++)
        bounds = box_union(bounds, boxes[i]);
    return bounds;
}

/* The boxes near each other stand in for the paper's Delaunay triangulation. Stops at `most`. */
static BoxPairs find_pairs(Arena *arena, const Box *boxes, int count, int most) {
    SpatialIndex *spatial_index = spatial_index_new(arena, bounds_of(boxes, count), count);
    BoxPairs pairs = {0};
    for (int i = 0; i < count && pairs.cost.count < most; i++) {
        const IntList near = spatial_index_find(
            spatial_index, box_grown(boxes[i], spatial_index_step(spatial_index)));
        for (int k = 0; k < near.count; k++) {
            const Box other = boxes[near.at[k]];
            const double gap = box_gap(boxes[i], other);
            if (gap > -0.01 && k >= MOST_PAIRS_A_BOX)
                continue;
            PUSH(arena, pairs.a, i);
            PUSH(arena, pairs.b, near.at[k]);
            PUSH(arena, pairs.cost,
                 gap > -0.01
                     ? (int64_t)gap
                     : -1 - (int64_t)((growth(boxes[i], other) - 1) *
                                      point_distance(box_centre(boxes[i]), box_centre(other))));
        }
        spatial_index_add(spatial_index, boxes[i]);
    }
    return pairs;
}

static Box box_moved(Box box, Point by) {
    return (Box){point_add(box.low, by), point_add(box.high, by)};
}

/* Stretches the edges of a minimum spanning forest where they overlap. False if nothing does. */
static bool grow_trees(Arena *arena, Box *boxes, int count, BoxPairs pairs) {
    const int *order = order_by_key(arena, pairs.cost.count, pairs.cost.at);
    if (pairs.cost.count == 0 || pairs.cost.at[order[0]] >= 0)
        return false;
    int *trees = ints_counting(arena, count);
    IntList from = {0}, to = {0};
    for (int i = 0; i < pairs.cost.count; i++) {
        const int ends[] = {pairs.a.at[order[i]], pairs.b.at[order[i]]};
        if (!set_join(trees, ends[0], ends[1]))
            continue;
        for (int k = 0; k < 2; k++) {
            PUSH(arena, from, ends[k]);
            PUSH(arena, to, ends[1 - k]);
        }
    }
    const Digraph forest = digraph_make(arena, count, from.count, from.at, to.at);
    const IntList leaves_first =
        digraph_postorder(arena, &forest, ints_counting(arena, count), count);
    Point *shift = NEW(arena, Point, count);
    bool *done = NEW(arena, bool, count);
    for (int i = count - 1; i >= 0; i--) {
        const int parent = leaves_first.at[i];
        done[parent] = true;
        FOR_BUCKET (arc, forest.out, parent) {
            const int child = to.at[arc];
            const Point apart = point_subtract(box_centre(boxes[child]), box_centre(boxes[parent]));
            if (!done[child])
                shift[child] = point_add(
                    shift[parent],
                    point_between(xy(0, 0), apart, growth(boxes[parent], boxes[child]) - 1));
        }
    }
    for (int i = 0; i < count; i++)
        boxes[i] = box_moved(boxes[i], shift[i]);
    return true;
}

/* Sorts the boxes into columns by x, and each column by y. This is for crowds that no tree parts in
 * time. The grid has the crowd's own proportions, so that neighbours stay near. */
static void deal_into_grid(Arena *arena, Box *boxes, int count) {
    int64_t *key[] = {NEW(arena, int64_t, count), NEW(arena, int64_t, count)};
    for (int i = 0; i < 2 * count; i++)
        key[i % 2][i / 2] = llround(16 * box_centre(boxes[i / 2]).on[i % 2]);
    int *order = order_by_key(arena, count, key[X]);
    const Size extent = box_size(bounds_of(boxes, count));
    const int rows = clamp_int(whole(sqrt(count * extent.y / extent.x)), 1, count);
    Point corner = xy(0, 0);
    for (int first = 0; first < count; first += rows) {
        const int size = min_int(rows, count - first);
        sort_by_key(arena, order + first, size, key[Y]);
        double width = 0;
        for (int i = first; i < first + size; i++)
            width = fmax(width, box_size(boxes[order[i]]).x);
        for (int i = first; i < first + size; i++) {
            const Size own = box_size(boxes[order[i]]);
            boxes[order[i]] = box_around(point_add(corner, xy(width / 2, own.y / 2)), own);
            corner.y += own.y;
        }
        corner = xy(corner.x + width, 0);
    }
}

/* False if the rounds or the pairs run out first. */
static bool part_by_trees(Arena *scratch, Box *boxes, int count) {
    for (int round = 0, budget = MOST_PAIRS; round < MOST_ROUNDS; round++, arena_clear(scratch)) {
        const BoxPairs pairs = find_pairs(scratch, boxes, count, budget);
        budget -= pairs.cost.count;
        if (budget <= 0)
            return false;
        if (!grow_trees(scratch, boxes, count, pairs))
            return true;
        /* A dense core needs more room all round. */
        for (int i = 0; i < count && round >= PATIENT_ROUNDS; i++)
            boxes[i] =
                box_moved(boxes[i], point_between(xy(0, 0), box_centre(boxes[i]), SCALING_STEP));
    }
    return false;
}

static void part(Arena *arena, Box *boxes, int count) {
    Arena *scratch = arena_child(arena);
    /* No two centres may be the same. Multiples of two irrational numbers give each box a tiny
     * shift of its own. */
    for (int i = 0; i < count; i++)
        boxes[i] =
            box_moved(boxes[i], xy(fmod(i * 0.7548776662, 1) / 50, fmod(i * 0.5698402910, 1) / 50));
    if (!part_by_trees(scratch, boxes, count))
        deal_into_grid(scratch, boxes, count);
    arena_clear(scratch);
}

/* Slides a box toward one side until it is clear of those in the index. */
static Box slid_clear(SpatialIndex *taken, Box box, Side side) {
    const Axis axis = side_axis(side);
    for (;;) {
        const IntList met = spatial_index_find_some(taken, box_grown(box, -TOUCHING), 1);
        if (met.count == 0)
            return box;
        Point by = xy(0, 0);
        by.on[axis] = box_side(spatial_index_box(taken, met.at[0]), side) -
                      box_side(box, side_opposite(side));
        box = box_moved(box, by);
    }
}

/* The nearest clear place that lies straight beside, above or below a box. */
static Box nearest_clear(SpatialIndex *taken, Box box) {
    Box best = slid_clear(taken, box, SIDE_RIGHT);
    for (int turn = 1; turn < SIDE_COUNT; turn++) {
        const Box slid = slid_clear(taken, box, side_turned(SIDE_RIGHT, turn));
        if (point_distance(slid.low, box.low) < point_distance(best.low, box.low))
            best = slid;
    }
    return best;
}

/* The free boxes part among themselves, about their common centre. Those that are clear of the
 * pinned ones then stay, and the others slide aside. */
static void part_around_pins(Arena *arena, Box *boxes, const bool *pinned, int count) {
    SpatialIndex *taken = spatial_index_new(arena, bounds_of(boxes, count), count);
    BoxList parted = {0};
    IntList unpinned = {0}, in_the_way = {0};
    for (int i = 0; i < count; i++) {
        if (pinned[i]) {
            spatial_index_add(taken, boxes[i]);
        } else {
            PUSH(arena, parted, boxes[i]);
            PUSH(arena, unpinned, i);
        }
    }
    if (parted.count == 0)
        return;
    const Point centre = box_centre(bounds_of(parted.at, parted.count));
    part(arena, parted.at, parted.count);
    const Point back = point_subtract(centre, box_centre(bounds_of(parted.at, parted.count)));
    for (int k = 0; k < parted.count; k++) {
        const Box box = boxes[unpinned.at[k]] = box_moved(parted.at[k], back);
        if (spatial_index_find_some(taken, box_grown(box, -TOUCHING), 1).count > 0)
            PUSH(arena, in_the_way, unpinned.at[k]);
        else
            spatial_index_add(taken, box);
    }
    FOR_EACH (i, in_the_way) {
        boxes[*i] = nearest_clear(taken, boxes[*i]);
        spatial_index_add(taken, boxes[*i]);
    }
}

void overlaps_remove(Arena *arena, const Problem *problem, Point *centres, int gap) {
    const int n = problem->node_count, count = n + problem->cluster_count;
    int *parent = NEW(arena, int, count);
    Box *boxes = NEW(arena, Box, count);
    Point *shift = NEW(arena, Point, count);
    bool *pinned = NEW(arena, bool, count); /* a cluster is if a node in it is */
    for (int i = 0; i < count; i++) {
        pinned[i] = i < n && problem->nodes[i].pinned;
        parent[i] = i < n ? problem->nodes[i].cluster : problem->clusters[i - n].parent;
        boxes[i] =
            i < n ? box_around(centres[i], size_made_even(problem->nodes[i].size)) : (Box){0};
    }
    const Buckets members = buckets_by_key(arena, problem->cluster_count, parent, count);
    for (int c = problem->cluster_count - 1; c >= 0; c--) {
        BoxList padded = {0};
        LIST(bool) stays = {0};
        FOR_BUCKET (i, members, c) {
            PUSH(arena, padded, box_grown(boxes[i], gap / 2.0 + (i < n ? 0 : 2)));
            PUSH(arena, stays, pinned[i]);
            pinned[n + c] |= pinned[i];
        }
        if (pinned[n + c])
            part_around_pins(arena, padded.at, stays.at, padded.count);
        else
            part(arena, padded.at, padded.count);
        Box contents = BOX_OF_NOTHING;
        for (int k = 0; k < padded.count; k++) {
            const int i = bucket_items(members, c)[k];
            shift[i] = point_subtract(box_centre(padded.at[k]), box_centre(boxes[i]));
            contents = box_union(contents, box_moved(boxes[i], shift[i]));
        }
        boxes[n + c] = scene_frame_around(problem, c, contents);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        shift[n + c] = point_add(shift[n + c], shift[n + parent[n + c]]);
    for (int v = 0; v < n; v++)
        centres[v] = point_add(centres[v], point_add(shift[v], shift[n + parent[v]]));
}
