#include "orthogonal/revise/newcomers.h"

#include "base/segments.h"
#include "base/spatial_index.h"
#include "model/quality.h"

enum {
    FINEST_STEP = 6,
    COARSEST_STEP = 384,       /* of the grid, in points */
    SEARCH_REACH = 60,         /* in steps, to each side of the wish */
    PLACEHOLDER_CLEARANCE = 2, /* so that one fits into the usual margin of a frame */
};

typedef struct {
    Scene *scene;
    const Problem *problem;
    Buckets ends;  /* by node */
    bool *present; /* by node: it has a box */
    SpatialIndex *boxes, *lines;
} Settler;

static Box box_of(const Settler *settler, int block) {
    return settler->scene->blocks.at[block].box;
}

static void index_scene(Arena *arena, Settler *settler) {
    const Problem *problem = settler->problem;
    const Scene *scene = settler->scene;
    settler->boxes = spatial_index_new(arena, scene_bounds(scene), problem->node_count);
    settler->lines = spatial_index_new(arena, scene_bounds(scene), problem->edge_count + 1);
    for (int b = 0; b < scene->blocks.count; b++) {
        if (b < problem->node_count && settler->present[b])
            spatial_index_add(settler->boxes, box_of(settler, b));
        else if (scene->blocks.at[b].kind > BLOCK_FRAME)
            spatial_index_add(settler->lines, box_of(settler, b));
    }
    for (int e = 0; e < problem->edge_count; e++)
        for (int i = 1; i < scene->routes[e].count; i++)
            spatial_index_add(settler->lines,
                              box_spanning(scene->routes[e].at[i - 1], scene->routes[e].at[i]));
}

/* The y of a node that the same neighbour reaches in the same direction, the nearest one that is
 * `least` away from it or more; or NAN. */
static double sibling_level(const Settler *settler, int end, double least) {
    const int hub = problem_end(settler->problem, end ^ 1)->node, sign = end % 2 == HEAD ? 1 : -1;
    const double from = box_centre(box_of(settler, hub)).y;
    double nearest = INFINITY;
    FOR_BUCKET (other, settler->ends, hub) {
        const int sibling = problem_end(settler->problem, other ^ 1)->node;
        const double drop = sign * (box_centre(box_of(settler, sibling)).y - from);
        if (other % 2 != end % 2 && settler->present[sibling] && drop >= least)
            nearest = fmin(nearest, drop);
    }
    return nearest <= 2 * least ? from + sign * nearest : NAN;
}

/* Where the edge at one of a node's ends would have it. */
static Point wish_of_end(const Settler *settler, int end) {
    const Problem *problem = settler->problem;
    const Edge *edge = &problem->edges[end / 2];
    const Box neighbour = box_of(settler, problem_end(problem, end ^ 1)->node);
    const Side onward = edge->flows || problem->options.mode < MODE_UML
                            ? edge_flow_heading(problem, edge)
                            : SIDE_RIGHT;
    const Axis axis = side_axis(onward);
    const double least =
        (box_size(neighbour).on[axis] +
         settler->scene->blocks.at[problem_end(problem, end)->node].size.on[axis]) /
            2 +
        problem->options.spacing.rank + edge->label[LABEL_MIDDLE].on[axis];
    Point wish = point_stepped(box_centre(neighbour),
                               end % 2 == HEAD ? onward : side_opposite(onward), least);
    const double level = onward == SIDE_BOTTOM ? sibling_level(settler, end, least) : NAN;
    wish.y = isnan(level) ? wish.y : level;
    return wish;
}

/* Moves a wish on along the flow, out of the frames that may not hold the node. */
static Point past_foreign_frames(const Settler *settler, int v, Point wish, Side onward) {
    const Problem *problem = settler->problem;
    const double reach = (settler->scene->blocks.at[v].size.y + problem->options.spacing.rank) / 2;
    for (int c = 1; c < problem->cluster_count; c++) {
        const Box frame = box_of(settler, scene_frame_block(problem, c));
        if (!cluster_holds(problem, c, problem->nodes[v].cluster) && box_holds(frame, wish))
            wish.y = box_side(frame, onward) + side_sign(onward) * reach;
    }
    return wish;
}

/* The mean of the wishes of a node's edges, brought into its cluster. Without any, it is beside the
 * top of that cluster. */
static Point wish_of(const Settler *settler, int v) {
    const Problem *problem = settler->problem;
    const Box frame = box_of(settler, scene_frame_block(problem, problem->nodes[v].cluster));
    Point wish = xy(frame.high.x, frame.low.y + settler->scene->blocks.at[v].size.y / 2);
    int count = 0;
    FOR_BUCKET (end, settler->ends, v)
        if (settler->present[problem_end(problem, end ^ 1)->node])
            wish = point_between(wish, wish_of_end(settler, end), 1.0 / ++count);
    FOR_BUCKET (end, settler->ends, v)
        if (problem->edges[end / 2].flows && count == 1 &&
            settler->present[problem_end(problem, end ^ 1)->node])
            wish = past_foreign_frames(settler, v, wish, side_facing(Y, end % 2 == HEAD));
    if (problem->nodes[v].cluster != ROOT_CLUSTER)
        wish = box_nearest(box_grown(frame, -PLACEHOLDER_CLEARANCE - PLACEHOLDER_SIZE / 2.0), wish);
    return point_rounded(wish);
}

/* Whether a box lies in its own cluster's frame, and outside all that should not hold it. */
static bool is_in_cluster(const Settler *settler, int cluster, Box box) {
    const Problem *problem = settler->problem;
    for (int c = 1; c < problem->cluster_count; c++) {
        const Box frame = box_of(settler, scene_frame_block(problem, c));
        if (cluster_holds(problem, c, cluster)) {
            if (!box_holds(frame, box.low) || !box_holds(frame, box.high))
                return false;
        } else {
            if (box_gap(frame, box) <= 0)
                return false;
            c = problem->clusters[c].last;
        }
    }
    return true;
}

static bool is_free(const Settler *settler, int v, Box box, bool is_placeholder) {
    const Spacing spacing = settler->problem->options.spacing;
    const Box near = box_grown(box, is_placeholder ? PLACEHOLDER_CLEARANCE : spacing.edge - 1);
    const Box far = is_placeholder ? near : box_grown(box, spacing.node - 1);
    return spatial_index_find_some(settler->boxes, far, 1).count == 0 &&
           spatial_index_find_some(settler->lines, near, 1).count == 0 &&
           is_in_cluster(settler, settler->problem->nodes[v].cluster, near);
}

static int count_against_flow(const Settler *settler, int v, Box box) {
    int count = 0;
    FOR_BUCKET (end, settler->ends, v) {
        const Edge *edge = &settler->problem->edges[end / 2];
        const int other = problem_end(settler->problem, end ^ 1)->node;
        const Side onward = edge_flow_heading(settler->problem, edge);
        const Box tail = end % 2 == TAIL ? box : box_of(settler, other);
        const Box head = end % 2 == TAIL ? box_of(settler, other) : box;
        const double gap =
            side_sign(onward) * (box_side(head, side_opposite(onward)) - box_side(tail, onward));
        count += settler->present[other] && (edge->flows || onward != SIDE_BOTTOM) &&
                 gap < 2 * PLACEHOLDER_CLEARANCE;
    }
    return count;
}

/* The offsets go 0, 1, -1, 2, -2, so that near spots come first and rule out most others. */
static int offset_of(int nth, int step) { return step * (nth % 2 ? (nth + 1) / 2 : -(nth / 2)); }

static bool take_best_spot(const Settler *settler, int v, int step) {
    enum { SPOTS = 2 * SEARCH_REACH + 1 };
    Block *block = &settler->scene->blocks.at[v];
    const Point wish = wish_of(settler, v);
    double least = INFINITY;
    for (int i = 0; i < 2 * SPOTS * SPOTS; i++) {
        const bool is_placeholder = i % 2;
        const Point offset = xy(offset_of(i / 2 % SPOTS, step), offset_of(i / 2 / SPOTS, step));
        double cost = fabs(offset.x) + REVISE_OFF_LEVEL * fabs(offset.y) +
                      (is_placeholder ? REVISE_MAKE_ROOM : 0);
        if (cost >= least)
            continue;
        const Box box =
            box_around(point_add(wish, offset),
                       is_placeholder ? xy(PLACEHOLDER_SIZE, PLACEHOLDER_SIZE) : block->size);
        cost += REVISE_AGAINST_FLOW * count_against_flow(settler, v, box);
        if (cost < least && is_free(settler, v, box, is_placeholder)) {
            least = cost;
            block->box = box;
        }
    }
    return least < INFINITY;
}

/* A coarser grid reaches out of a large foreign cluster. */
static bool settle(Settler *settler, int v) {
    int step = FINEST_STEP;
    while (step <= COARSEST_STEP && !take_best_spot(settler, v, step))
        step *= 4;
    spatial_index_add(settler->boxes, box_of(settler, v));
    settler->present[v] = true;
    return step <= COARSEST_STEP;
}

/* A breadth-first search from the old nodes gives each new one a neighbour to go by. */
bool newcomers_place(Arena *arena, Scene *scene, BoxList lines) {
    const Problem *problem = scene->problem;
    Settler settler = {scene, problem, problem_ends_by_node(arena, problem),
                       .present = NEW(arena, bool, problem->node_count)};
    IntList queue = {0};
    for (int v = 0; v < problem->node_count; v++)
        if ((settler.present[v] = problem->nodes[v].placed))
            PUSH(arena, queue, v);
    index_scene(arena, &settler);
    FOR_EACH (piece, lines)
        spatial_index_add(settler.lines, *piece);
    bool fits = true;
    for (int i = 0, stray = 0; i < problem->node_count && fits; i++) {
        if (i == queue.count) {
            while (settler.present[stray])
                stray++;
            fits = settle(&settler, stray);
            PUSH(arena, queue, stray);
        }
        FOR_BUCKET (end, settler.ends, queue.at[i]) {
            const int other = problem_end(problem, end ^ 1)->node;
            if (settler.present[other])
                continue;
            fits &= settle(&settler, other);
            PUSH(arena, queue, other);
        }
    }
    return fits;
}
