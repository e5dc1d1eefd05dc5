/* The route mode, which runs the pipeline of Hegemann and Wolff (2023) on given places or routes.
 */
#include "orthogonal/orthogonal.h"

#include "orthogonal/attempts.h"
#include "orthogonal/compact/compaction.h"
#include "orthogonal/place/given.h"
#include "orthogonal/place/label_slots.h"
#include "orthogonal/route/nudging.h"
#include "orthogonal/scene_drawing.h"

#include <stdio.h>
#include <string.h>

/* Each round of detours routes all edges again, so the rounds and the edges are limited. More
 * detours than MOST_DETOURS would cost more in crossings than they gain. */
enum { MOST_ROUNDS = 5, MOST_DETOURS = 60, MOST_EDGES_REROUTED = 500 };

static Scene *route_among_fixed(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    Scene *scene = given_as_it_is(arena, problem, diagnostics);
    attempts_route(arena, scene);
    scene->opens_jogs = true;
    compaction_run(arena, scene, MOVE_SEGMENTS, 1);
    diagnostics_stage(diagnostics, "nudging");
    nudging_run(arena, scene, MOVE_INNER, diagnostics);
    attempts_label(arena, scene);
    return scene;
}

static Scene *route_among_movable(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    Scene *scene = problem->options.sketched && problem->cluster_count == 1
                       ? given_sketch(arena, problem)
                       : given_without_overlaps(arena, problem, diagnostics);
    attempts_complete(arena, scene);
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
static const Scene *make_detours(Arena *arena, const Scene *scene, LabelBoxes *kept) {
    const Problem *problem = all_placed(arena, scene);
    const Scene *best = scene;
    LabelBoxes boxes = {0};
    Diagnostics unread = {.arena = arena};
    for (int round = 0; round < MOST_ROUNDS && label_slots_find(arena, problem, scene, &boxes);
         round++) {
        if (boxes.count > MOST_DETOURS)
            break;
        scene = route_among_fixed(arena, label_boxes_add(arena, problem, boxes), &unread);
        if (scene_crowding(scene) < scene_crowding(best) &&
            label_slots_are_reached(problem, scene, boxes)) {
            best = scene;
            *kept = boxes;
        }
    }
    return best;
}

/* Writes a label's name as the input knows it. The scene has a further edge for each of `boxes`,
 * which is the second half of that box's edge. */
static void name_label(const Problem *problem, LabelBoxes boxes, const Block *label, char *name,
                       size_t size) {
    static const char *const ATTRIBUTES[LABEL_KINDS] = {[LABEL_TAIL] = "taillabel",
                                                        [LABEL_HEAD] = "headlabel",
                                                        [LABEL_MIDDLE] = "label",
                                                        [LABEL_EXTRA] = "xlabel"};
    if (label->kind == BLOCK_XLABEL) {
        (void)snprintf(name, size, "the xlabel of node \"%s\"", problem->nodes[label->owner].name);
        return;
    }
    const int box = label->owner - problem->edge_count;
    const End *ends = problem->edges[box < 0 ? label->owner : boxes.at[box].edge].end;
    (void)snprintf(name, size, "the %s of \"%s\" -> \"%s\"", ATTRIBUTES[label->label],
                   problem->nodes[ends[TAIL].node].name, problem->nodes[ends[HEAD].node].name);
}

/* One warning names as many of the crowded labels as a notice has room for, and counts the rest. */
static void report_crowded_labels(const Problem *problem, const Scene *scene, LabelBoxes boxes,
                                  Diagnostics *diagnostics) {
    char names[400] = "", rest[24] = "";
    size_t length = 0;
    int unnamed = 0;
    FOR_EACH (block, scene->blocks) {
        if (!block->crowded)
            continue;
        char name[sizeof names - sizeof ", "];
        name_label(problem, boxes, block, name, sizeof name);
        if (length + strlen(name) + sizeof ", " > sizeof names)
            unnamed++;
        else
            length += (size_t)snprintf(names + length, sizeof names - length, "%s%s",
                                       length > 0 ? ", " : "", name);
    }
    if (unnamed > 0)
        (void)snprintf(rest, sizeof rest, " and %d more", unnamed);
    diagnostics_note(
        diagnostics, NOTICE_WARNING,
        "a label touches something: boxes that can neither move nor grow leave no room for %s%s",
        names, rest);
}

static bool has_pins(const Problem *problem) {
    for (int v = 0; v < problem->node_count; v++)
        if (problem->nodes[v].pinned)
            return true;
    return false;
}

Drawing *orthogonal_route(Arena *arena, const Problem *problem, Diagnostics *diagnostics) {
    diagnostics_stage(diagnostics, "routing");
    if (problem->options.may_move && has_pins(problem))
        problem = given_around_pins(arena, problem, diagnostics);
    const bool fixed = problem_fixes_places(problem);
    const Scene *scene = fixed ? route_among_fixed(arena, problem, diagnostics)
                               : route_among_movable(arena, problem, diagnostics);
    LabelBoxes boxes = {0};
    const int crowded = scene_crowding(scene);
    if (fixed && crowded > 0 && crowded <= MOST_DETOURS &&
        problem->edge_count <= MOST_EDGES_REROUTED) {
        diagnostics_stage(diagnostics, "detours");
        scene = make_detours(arena, scene, &boxes);
    }
    if (scene_crowding(scene) > 0)
        report_crowded_labels(problem, scene, boxes, diagnostics);
    Drawing *drawing = scene_drawing(arena, scene);
    label_boxes_undo(arena, problem, boxes, drawing);
    return drawing;
}
