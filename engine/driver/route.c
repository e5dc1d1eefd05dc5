/* The route mode, which runs the pipeline of Hegemann and Wolff (2023) on given places or routes.
 */
#include "driver/modes.h"

#include "model/sizes.h"
#include "orthogonal/compact/compaction.h"
#include "orthogonal/complete/completion.h"
#include "orthogonal/complete/crowding_notes.h"
#include "orthogonal/place/given.h"
#include "orthogonal/place/label_slots.h"
#include "orthogonal/route/nudging.h"
#include "orthogonal/route/routing.h"
#include "orthogonal/scene/scene_drawing.h"

static Scene *route_among_fixed(Arena *arena, const Problem *problem, Budget budget,
                                Diagnostics *diagnostics) {
    Scene *scene = given_as_it_is(arena, problem, diagnostics);
    routing_run(arena, scene, NULL, routing_budget(budget, problem));
    completion_compact(arena, scene);
    scene->opens_jogs = true;
    compaction_run(arena, scene, MOVE_SEGMENTS, 1);
    diagnostics_stage(diagnostics, "nudging");
    nudging_run(arena, scene, MOVE_INNER, diagnostics);
    completion_label(arena, scene);
    return scene;
}

static Scene *route_among_movable(Arena *arena, const Problem *problem, Budget budget,
                                  Diagnostics *diagnostics) {
    Scene *scene = problem->options.sketched && problem->cluster_count == 1
                       ? given_sketch(arena, problem)
                       : given_without_overlaps(arena, problem, diagnostics);
    completion_run(arena, scene, budget);
    diagnostics_stage(diagnostics, "nudging");
    nudging_run(arena, scene, MOVE_ALL, diagnostics);
    return scene;
}

/* The problem in which the nodes without a place have the one that a scene gave them. */
static const Problem *all_placed(Arena *arena, const Scene *scene) {
    Problem *problem = CLONE(arena, Problem, scene->problem, 1);
    Node *nodes = CLONE(arena, Node, problem->nodes, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        nodes[v].place = nodes[v].placed ? nodes[v].place : box_centre(scene->blocks.at[v].box);
        nodes[v].placed = true;
    }
    problem->nodes = nodes;
    return problem;
}

/* Gives crowded labels boxes of their own, and routes again, which may crowd others. Returns the
 * least crowded scene, and sets `kept` to the boxes that it has. */
static const Scene *make_detours(Arena *arena, const Scene *scene, Budget budget,
                                 LabelBoxes *kept) {
    const int rounds = budget_count(budget, EXPENSE_DETOUR_ROUNDS, 0);
    const Problem *problem = all_placed(arena, scene);
    const Scene *best = scene;
    LabelBoxes boxes = {0};
    Diagnostics unread = {.arena = arena};
    for (int round = 0; round < rounds && label_slots_find(arena, problem, scene, &boxes);
         round++) {
        if (boxes.count > MOST_DETOURS)
            break;
        scene = route_among_fixed(arena, label_boxes_add(arena, problem, boxes), budget, &unread);
        if (scene_crowding(scene) < scene_crowding(best) &&
            label_slots_are_reached(problem, scene, boxes)) {
            best = scene;
            *kept = boxes;
        }
    }
    return best;
}

static bool has_pins(const Problem *problem) {
    for (int v = 0; v < problem->node_count; v++)
        if (problem->nodes[v].pinned)
            return true;
    return false;
}

Candidates route_draw(Arena *arena, const Task *task) {
    const Problem *problem = &task->problem;
    Diagnostics *diagnostics = task->diagnostics;
    diagnostics_stage(diagnostics, "routing");
    if (problem->options.may_move && has_pins(problem))
        problem = given_around_pins(arena, problem, diagnostics);
    const bool fixed = problem_fixes_places(problem);
    const Scene *scene = fixed ? route_among_fixed(arena, problem, task->budget, diagnostics)
                               : route_among_movable(arena, problem, task->budget, diagnostics);
    LabelBoxes boxes = {0};
    const int crowded = scene_crowding(scene);
    if (fixed && crowded > 0 && crowded <= MOST_DETOURS &&
        problem->edge_count <= MOST_DETOURING_EDGES) {
        diagnostics_stage(diagnostics, "detours");
        scene = make_detours(arena, scene, task->budget, &boxes);
    }
    if (scene_crowding(scene) > 0)
        crowding_notes_add(problem, scene, boxes, diagnostics);
    Drawing *drawing = scene_drawing(arena, scene);
    label_boxes_undo(arena, problem, boxes, drawing);
    return candidates_of(arena, (Candidate){drawing});
}
