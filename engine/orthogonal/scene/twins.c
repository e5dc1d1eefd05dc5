#include "orthogonal/scene/twins.h"

#include "model/side_rules.h"

/* The search takes cubic time in the ends of a node, and no reader sees the pairs among more. */
enum { MOST_ENDS = 12 };

typedef struct {
    const Scene *scene;
    Buckets ends; /* by node */
    int *degree;  /* by 2 * node + EndIndex */
    Twin *twins;
} TwinFinder;

static int far_node(const Scene *scene, int end) {
    return problem_end(scene->problem, end ^ 1)->node;
}

/* Whether an end has no twin yet, and its edge is free to choose both its sides. */
static bool is_single(const TwinFinder *finder, int end) {
    const Edge *edge = &finder->scene->problem->edges[end / 2];
    bool is_free = !edge->invisible && !edge_is_loop(edge) && finder->scene->trunk[end / 2] == NONE;
    for (int which = TAIL; which <= HEAD; which++)
        is_free &= !edge->end[which].sides && edge->end[which].frame == ROOT_CLUSTER;
    return is_free && finder->twins[end].end == NONE;
}

static void pair_up(const TwinFinder *finder, int a, int b, int flipped) {
    finder->twins[a] = (Twin){b, flipped};
    finder->twins[b] = (Twin){a, flipped};
}

/* Between fixed boxes, labels need the room that parallel edges would take. */
static bool may_run_beside(const TwinFinder *finder, int end) {
    const Problem *problem = finder->scene->problem;
    return is_single(finder, end) &&
           !(finder->scene->boxes_stay && edge_has_labels(&problem->edges[end / 2]));
}

/* Such a pair is noted at only one of its two nodes. */
static void pair_parallel_edges(const TwinFinder *finder, int node) {
    FOR_BUCKET (a, finder->ends, node)
        FOR_BUCKET (b, finder->ends, node)
            if (a < b && far_node(finder->scene, a) == far_node(finder->scene, b) &&
                finder->twins[a ^ 1].end != (b ^ 1) && may_run_beside(finder, a) &&
                may_run_beside(finder, b))
                pair_up(finder, a, b, NONE);
}

/* By how much the node of two ends misses the middle between their far nodes, of which `low` leads
 * to the lower one on `axis`. It is INFINITY unless they should be mirror images. */
static double asymmetry(const TwinFinder *finder, int low, int high, Axis axis) {
    const Scene *scene = finder->scene;
    const Box hub = scene->blocks.at[problem_end(scene->problem, low)->node].box;
    const Box a = scene->blocks.at[far_node(scene, low)].box;
    const Box b = scene->blocks.at[far_node(scene, high)].box;
    const Axis onward = axis_across(axis);
    const bool are_level =
        a.low.on[onward] < b.high.on[onward] && b.low.on[onward] < a.high.on[onward];
    const bool lie_beyond = fmin(a.low.on[onward], b.low.on[onward]) > hub.high.on[onward] ||
                            fmax(a.high.on[onward], b.high.on[onward]) < hub.low.on[onward];
    if (low % 2 != high % 2 || !are_level || !lie_beyond)
        return INFINITY;
    /* Measured from the node's sides, so that an edge which can run straight mirrors none that
     * bends. */
    const double left = hub.low.on[axis] - box_centre(a).on[axis];
    const double right = box_centre(b).on[axis] - hub.high.on[axis];
    const bool is_pure = finder->degree[2 * far_node(scene, low) + 1 - low % 2] == 1 &&
                         finder->degree[2 * far_node(scene, high) + 1 - high % 2] == 1;
    return a.high.on[axis] < b.low.on[axis] && sides_are_mirrored((int)left, (int)right, is_pure)
               ? fabs(left - right)
               : INFINITY;
}

/* Pairs the two single ends that are most nearly symmetric, and says whether there were any. */
static bool pair_mirror_images(const TwinFinder *finder, int node, Axis axis) {
    Range best = {NONE, NONE};
    double least = INFINITY;
    FOR_BUCKET (low, finder->ends, node) {
        FOR_BUCKET (high, finder->ends, node) {
            const double miss = is_single(finder, low) && is_single(finder, high)
                                    ? asymmetry(finder, low, high, axis)
                                    : INFINITY;
            best = miss < least ? (Range){low, high} : best;
            least = fmin(least, miss);
        }
    }
    if (best.low != NONE)
        pair_up(finder, best.low, best.high, (int)axis);
    return best.low != NONE;
}

const Twin *twins_find(Arena *arena, const Scene *scene) {
    const Problem *problem = scene->problem;
    const TwinFinder finder = {scene, problem_ends_by_node(arena, problem),
                               NEW(arena, int, 2 * problem->node_count),
                               NEW(arena, Twin, 2 * problem->edge_count)};
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        finder.twins[end] = (Twin){NONE, NONE};
        finder.degree[2 * problem_end(problem, end)->node + end % 2]++;
    }
    for (int v = 0; v < problem->node_count; v++) {
        if (bucket_size(finder.ends, v) > MOST_ENDS)
            continue;
        pair_parallel_edges(&finder, v);
        while (pair_mirror_images(&finder, v, X) || pair_mirror_images(&finder, v, Y))
            continue;
    }
    return finder.twins;
}
