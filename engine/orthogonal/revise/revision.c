#include "orthogonal/revise/revision.h"

#include "model/sizes.h"
#include "orthogonal/compact/compaction.h"
#include "orthogonal/compact/holds.h"
#include "orthogonal/complete/completion.h"
#include "orthogonal/revise/junctions.h"
#include "orthogonal/revise/kept.h"
#include "orthogonal/revise/newcomers.h"
#include "orthogonal/route/routing.h"
#include "orthogonal/scene/scene_drawing.h"

enum { GROWING_ROUNDS = 2 }; /* of compaction, before the new edges are routed */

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

Revision revision_begin(Arena *arena, Edit edit, Curves curves) {
    Problem *problem = curves_set_aside(arena, curves);
    const int *shared = junctions_find_shared_labels(arena, problem);
    drop_shared_labels(arena, problem, shared);
    Scene *scene = kept_scene(arena, problem, edit.is_new);
    problem->options.bound = bound_for(scene);
    if (!newcomers_place(arena, scene, curves_cover(arena, curves)))
        return (Revision){edit.problem, NULL, shared};
    release_upstream_edges(arena, problem, scene);
    if (problem_size(problem) <=
        COMPACTED_SIZE) /* so that the router sees all boxes in their sizes */
        compaction_run(arena, scene, MOVE_ALL, GROWING_ROUNDS);
    return (Revision){edit.problem, scene, shared};
}

/* The boxes of a revision are held, so compaction will not shorten a detour. The new edges are
 * therefore routed as among fixed boxes, where a crossing is worth less length and fewer bends. */
static void route_new_edges(Arena *arena, Scene *scene, Budget budget) {
    const bool boxes_stay = scene->boxes_stay;
    scene->boxes_stay = true;
    routing_run(arena, scene, NULL, routing_budget(budget, scene->problem));
    scene->boxes_stay = boxes_stay;
}

int64_t revision_complete(Arena *arena, Scene *scene, unsigned *shunned, Budget budget) {
    scene->shunned = shunned;
    route_new_edges(arena, scene, budget);
    const int64_t shortfall = completion_settle(arena, scene);
    bool touches = false;
    for (int axis = X; axis <= Y && shortfall > 0; axis++)
        touches |=
            holds_find_cramped(compaction_system(arena, scene, (Axis)axis, MOVE_ALL), shunned);
    return touches ? INT64_MAX : shortfall;
}

Drawing *revision_drawing(Arena *arena, Revision revision, const Scene *scene) {
    Drawing *drawing = scene_drawing(arena, scene);
    for (int end = 0; end < 2 * scene->problem->edge_count; end++) {
        const int owner = revision.shared[end];
        if (owner == NONE)
            continue;
        drawing->edges[end / 2].label[end % 2] = drawing->edges[owner / 2].label[owner % 2];
        drawing->edges[end / 2].repeats_label[end % 2] = true;
    }
    return drawing;
}

const char *revision_find_obstacle(Revision revision, const Scene *scene, const Drawing *drawing) {
    const Problem *problem = revision.edited;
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
