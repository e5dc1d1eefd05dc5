/* Revises a sketch: keeps what the edit has left, adds what is new, and makes room for that. */
#include "orthogonal/orthogonal.h"

#include "base/spatial_index.h"
#include "orthogonal/attempts.h"
#include "orthogonal/compact/compaction.h"
#include "orthogonal/compact/holds.h"
#include "orthogonal/revise/curves.h"
#include "orthogonal/revise/junctions.h"
#include "orthogonal/revise/kept.h"
#include "orthogonal/revise/newcomers.h"
#include "orthogonal/revise/settings.h"
#include "orthogonal/route/routing.h"
#include "orthogonal/scene_drawing.h"
#include "prepare/trunks.h"

enum { GROWING_ROUNDS = 2 }; /* of compaction, before the new edges are routed */

static bool holds_box(Box outer, Box inner) {
    return box_holds(outer, inner.low) && box_holds(outer, inner.high);
}

/* Whether a box lies in the frames of a cluster and its ancestors, and clear of all others but that
 * of `except` and those nested in it. */
static bool lies_in(const Problem *problem, Box box, int cluster, int except) {
    for (int c = 1; c < problem->cluster_count; c++) {
        const Box frame = kept_frame(&problem->clusters[c]);
        if (c == except)
            c = problem->clusters[c].last;
        else if (cluster_holds(problem, c, cluster) ? !holds_box(frame, box)
                                                    : box_gap(frame, box) < 0)
            return false;
    }
    return true;
}

/* Whether a frame would hold an old node that does not belong in its cluster. */
static bool takes_in_stranger(const Problem *problem, int c, Box frame) {
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
        if (node->placed && !cluster_holds(problem, c, node->cluster) &&
            box_gap(frame, kept_box(node)) <= 0)
            return true;
    return false;
}

/* A new cluster starts with a tight frame round its old nodes, if they stand together. Compaction
 * gives it its margin. One with a direction or mode of its own must be laid out first. */
static const Cluster *with_new_frames(Arena *arena, const Problem *problem) {
    Cluster *clusters = CLONE(arena, Cluster, problem->clusters, problem->cluster_count);
    for (int c = problem->cluster_count - 1; c > ROOT_CLUSTER; c--) {
        if (!size_is_empty(box_size(clusters[c].place)) || clusters[c].own)
            continue;
        Box contents = BOX_OF_NOTHING;
        for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
            if (node->placed && node->cluster == c)
                contents = box_union(contents, kept_box(node));
        for (int inner = c + 1; inner <= clusters[c].last; inner++)
            if (!size_is_empty(box_size(clusters[inner].place)))
                contents = box_union(contents, kept_frame(&clusters[inner]));
        const Box frame = box_grown(contents, 2 * PLACEHOLDER_SIZE);
        clusters[c].is_new =
            contents.low.x <= contents.high.x && !takes_in_stranger(problem, c, frame);
        clusters[c].place = clusters[c].is_new ? frame : clusters[c].place;
    }
    return clusters;
}

/* The problem in which a node that has changed its cluster is new, the edges of new nodes follow
 * the flow, and the sketch's trunks are named. */
static Problem *edited_problem(Arena *arena, const Problem *given) {
    Problem *problem = CLONE(arena, Problem, given, 1);
    Node *nodes = CLONE(arena, Node, given->nodes, given->node_count);
    Edge *edges = CLONE(arena, Edge, given->edges, given->edge_count);
    problem->nodes = nodes;
    problem->edges = edges;
    problem->clusters = with_new_frames(arena, given);
    for (Node *node = nodes; node < nodes + problem->node_count; node++) {
        node->place = box_centre(kept_box(node));
        node->placed =
            node->placed && lies_in(problem, box_grown(kept_box(node), -1), node->cluster, NONE);
    }
    for (Edge *edge = edges; edge < edges + problem->edge_count; edge++) {
        const bool is_old =
            nodes[edge->end[TAIL].node].placed && nodes[edge->end[HEAD].node].placed;
        if (!is_old || edge->invisible || edge->lines != LINES_ORTHOGONAL)
            edge->route = (Path){0};
        if (problem->options.mode < MODE_UML)
            edge->flows = !is_old && edge->constraint && !edge_is_loop(edge) &&
                          edge_flow_heading(problem, edge) == SIDE_BOTTOM;
    }
    junctions_read(arena, problem, edges);
    if (problem->options.mode < MODE_LAYERED)
        trunks_add_to_loose_fans(arena, problem, true);
    return problem;
}

static bool has_overlaps(Arena *arena, const Problem *problem) {
    Box bounds = BOX_OF_NOTHING;
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
        bounds = node->placed ? box_union(bounds, kept_box(node)) : bounds;
    SpatialIndex *boxes = spatial_index_new(arena, bounds, problem->node_count);
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++) {
        if (!node->placed)
            continue;
        if (spatial_index_find_some(boxes, kept_box(node), 1).count > 0)
            return true;
        spatial_index_add(boxes, kept_box(node));
    }
    return false;
}

static const char *obstacle_in_sketch(Arena *arena, const Problem *problem) {
    int old = 0, unchanged = 0;
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++) {
        old += node->placed;
        unchanged += node->placed && kept_size_suits(node);
    }
    for (int c = 1; c < problem->cluster_count; c++)
        if (size_is_empty(box_size(problem->clusters[c].place)) ||
            !lies_in(problem, kept_frame(&problem->clusters[c]), problem->clusters[c].parent, c))
            return "a new or moved cluster";
    if (2 * old < problem->node_count)
        return "more new nodes than old ones";
    if (unchanged < problem->node_count) {
        if (problem->options.mode < MODE_LAYERED && problem_has_strict_columns(problem))
            return "new or resized nodes in strict columns";
        if (!attempts_can_move_nodes(problem))
            return "too many nodes and edges to make room among";
    }
    return has_overlaps(arena, problem) ? "overlapping nodes" : NULL;
}

static const char *obstacle_in_result(const Problem *problem, const Scene *scene,
                                      const Drawing *drawing) {
    const Size size = box_size(scene_bounds(scene)), bound = scene->problem->options.bound;
    if (size.x > bound.x || size.y > bound.y)
        return "a bound to meet";
    for (int e = 0; e < problem->edge_count; e++)
        if (problem->edges[e].straight && scene->routes[e].count > 2)
            return "an edge to straighten";
    for (int v = 0; v < problem->node_count; v++)
        if (!problem->nodes[v].may_grow &&
            point_distance(drawing->nodes[v].size, problem->nodes[v].size) > 0)
            return "a node too small for its edges";
    FOR_EACH (block, scene->blocks)
        if (block->kind == BLOCK_TITLE && point_distance(box_size(block->box), block->size) > 0)
            return "a title with no room";
    if (scene_crowding(scene) > 0)
        return "a label with no room";
    return scene_crosses_foreign_cluster(scene) ? "an edge with no way round a cluster" : NULL;
}

/* A sketch that exceeds a bound is the best that could be done, but must not get worse by more than
 * the point that rounding may take. */
static Size bound_for(const Scene *scene) {
    Box bounds = scene_bounds(scene);
    FOR_EACH (block, scene->blocks)
        bounds = block->kept ? box_union(bounds, block->box) : bounds;
    for (int e = 0; e < scene->problem->edge_count; e++)
        FOR_EACH (corner, scene->routes[e])
            bounds = box_union(bounds, (Box){*corner, *corner});
    Size bound = scene->problem->options.bound;
    for (int axis = X; axis <= Y; axis++)
        if (box_size(bounds).on[axis] > bound.on[axis])
            bound.on[axis] = box_size(bounds).on[axis] + 1;
    return bound;
}

/* An end label that the sketch shares with another needs no block of its own. */
static void drop_shared_labels(Arena *arena, Problem *problem, const int *shared) {
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (shared[end] != NONE)
            edges[end / 2].label[end % 2] = xy(0, 0);
    problem->edges = edges;
}

/* In rows, a new edge whose head has found no place beyond its tail may use any side. */
static void release_upstream_edges(Arena *arena, Problem *problem, const Scene *scene) {
    Edge *edges = CLONE(arena, Edge, problem->edges, problem->edge_count);
    for (int e = 0; e < problem->edge_count && problem->options.mode < MODE_UML; e++)
        edges[e].flows &= scene->blocks.at[edges[e].end[TAIL].node].box.high.y <
                          scene->blocks.at[edges[e].end[HEAD].node].box.low.y;
    problem->edges = edges;
}

/* The boxes of a revision are held, so compaction will not shorten a detour. The new edges are
 * therefore routed as among fixed boxes, where a crossing is worth less length and fewer bends. */
static void route_new_edges(Arena *arena, Scene *scene) {
    const Problem *problem = scene->problem;
    Problem *fixed = CLONE(arena, Problem, problem, 1);
    fixed->options.mode = MODE_ROUTE;
    fixed->options.may_move = false;
    scene->problem = fixed;
    routing_run(arena, scene, NULL);
    scene->problem = problem;
}

/* The router cannot tell how much room compaction will find among kept things. So a new edge that
 * ends up cramped tries other sides of its nodes. NULL if things touch in every attempt. */
static Scene *complete(Arena *arena, const Scene *start) {
    enum { MOST_ATTEMPTS = 4 };
    unsigned *shunned = NEW(arena, unsigned, 2 * start->problem->edge_count);
    Scene *best = NULL;
    int64_t least = INT64_MAX;
    for (int attempt = 0; attempt < MOST_ATTEMPTS && least > 0; attempt++) {
        Scene *scene = scene_copy(arena, start);
        scene->shunned = shunned;
        route_new_edges(arena, scene);
        const int64_t shortfall = attempts_complete(arena, scene);
        bool touches = false;
        for (int axis = X; axis <= Y && shortfall > 0; axis++)
            touches |=
                holds_find_cramped(compaction_system(arena, scene, (Axis)axis, MOVE_ALL), shunned);
        if (!touches && shortfall < least) {
            best = scene;
            least = shortfall;
        }
    }
    return best;
}

/* Draws everything but the direct lines that are kept. */
static Outcome revise_scene(Arena *arena, Curves curves) {
    Problem *problem = curves_set_aside(arena, curves);
    const int *shared = junctions_find_shared_labels(arena, problem);
    drop_shared_labels(arena, problem, shared);
    Scene *scene = kept_scene(arena, problem);
    problem->options.bound = bound_for(scene);
    if (!newcomers_place(arena, scene, curves_cover(arena, curves)))
        return (Outcome){.obstacle = "a new node with no place"};
    release_upstream_edges(arena, problem, scene);
    if (attempts_can_move_nodes(problem)) /* so that the router sees all boxes in their sizes */
        compaction_run(arena, scene, MOVE_ALL, GROWING_ROUNDS);
    scene = complete(arena, scene);
    if (!scene)
        return (Outcome){.obstacle = "a gap with no room"};
    Drawing *drawing = scene_drawing(arena, scene);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (shared[end] != NONE) {
            drawing->edges[end / 2].label[end % 2] =
                drawing->edges[shared[end] / 2].label[shared[end] % 2];
            drawing->edges[end / 2].repeats_label[end % 2] = true;
        }
    const char *obstacle = obstacle_in_result(curves.problem, scene, drawing);
    return (Outcome){obstacle ? NULL : drawing, obstacle};
}

/* A direct line that is given up needs a route, and the room for that may cost others theirs. */
Outcome orthogonal_revise(Arena *arena, const Problem *given, Diagnostics *diagnostics) {
    enum { MOST_ROUNDS = 8 };
    diagnostics_stage(diagnostics, "revising");
    const Problem *problem = edited_problem(arena, given);
    const char *unmet = given->options.doubts_settings ? settings_find_unmet(arena, given) : NULL;
    const char *obstacle = unmet ? unmet : obstacle_in_sketch(arena, problem);
    if (obstacle)
        return (Outcome){.obstacle = obstacle};
    const Curves curves = curves_read(arena, problem);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const Outcome outcome = revise_scene(arena, curves);
        if (!outcome.drawing || curves_carry_over(arena, curves, outcome.drawing))
            return outcome;
    }
    return (Outcome){.obstacle = "too many direct lines with no room"};
}
