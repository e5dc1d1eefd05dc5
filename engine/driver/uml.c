/* The uml mode. A sketch gives the shape if there is one. Otherwise the Kandinsky pipeline finds
 * it, or, with ports or clusters, a placement by annealing and the router. A diagram that has a
 * direction is also drawn in rows, and the clearer of the two wins. */
#include "driver/modes.h"

#include "driver/attempts.h"
#include "driver/shortcuts.h"
#include "model/inheritance.h"
#include "model/measures.h"
#include "model/quality.h"
#include "orthogonal/complete/completion.h"
#include "orthogonal/kandinsky/kandinsky.h"
#include "orthogonal/place/given.h"
#include "orthogonal/place/lattice.h"
#include "orthogonal/scene/scene_drawing.h"
#include "prepare/class_diagram.h"
#include "prepare/peers.h"
#include "prepare/sketch.h"

/* The edges that flow or point one way. */
static int count_directed(const Problem *problem) {
    int count = 0;
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        count += edge->flows || (edge->end[TAIL].arrow.y > 0) != (edge->end[HEAD].arrow.y > 0);
    }
    return count;
}

/* The more of a diagram is directed, the likelier it is best in rows, and the less work goes here.
 */
static double kandinsky_share(const Problem *problem) {
    return 1 - 0.7 * count_directed(problem) / max_int(1, problem->edge_count);
}

/* NULL if the Kandinsky model finds no shape. */
static const Scene *find_scene(Arena *arena, const Task *task) {
    const Problem *problem = &task->problem;
    const bool is_plain = kandinsky_takes(problem);
    diagnostics_stage(task->diagnostics, is_plain ? "kandinsky" : "routing");
    if (problem->options.sketched) {
        Scene *scene = problem->cluster_count == 1
                           ? given_sketch(arena, problem)
                           : given_without_overlaps(arena, problem, task->diagnostics);
        completion_run(arena, scene, task->budget);
        return scene;
    }
    if (is_plain)
        return attempts_best_of(arena, task, (Placer[]){attempts_place_by_shape}, 1,
                                kandinsky_share(problem));
    return attempts_best_of(arena, task, (Placer[]){lattice_scene}, 1, 1);
}

static Candidate draw_without_rows(Arena *arena, const Task *task) {
    if (task->problem.rank_set_count > 0)
        return (Candidate){.obstacle = "rank constraints"};
    if (!kandinsky_takes(&task->problem) && !lattice_takes(&task->problem))
        return (Candidate){.obstacle = "too many edges"};
    const Scene *scene = find_scene(arena, task);
    if (!scene)
        return (Candidate){.obstacle = "too many crossings"};
    if (scene_crowding(scene) > 0)
        return (Candidate){.obstacle = "a label with no room"};
    return (Candidate){scene_drawing(arena, scene)};
}

/* What a class diagram or schema costs its reader, whichever engine has drawn it. */
static double cost_of(Arena *arena, const Task *task, const Drawing *drawing) {
    Brief *brief = task_brief(arena, task);
    brief->peers = peers_find(arena, &task->problem, NULL);
    return quality_cost(arena, brief, drawing) + inheritance_cost(arena, &task->problem, drawing);
}

/* The words for why a drawing in rows is better than another, or NULL if it is not. */
static const char *advantage_of_rows(Arena *arena, const Task *task, const Drawing *rows,
                                     const Drawing *other) {
    const Problem *problem = &task->problem;
    if (problem->options.sketched)
        return sketch_distance(problem, rows) < sketch_distance(problem, other)
                   ? "a sketch that is kept better in rows"
                   : NULL;
    const int gain =
        inheritance_count_upstream(problem, other) - inheritance_count_upstream(problem, rows);
    if (gain != 0)
        return gain > 0 ? "inheritance that follows the flow better in rows" : NULL;
    return cost_of(arena, task, rows) < cost_of(arena, task, other) ? "a clearer drawing in rows"
                                                                    : NULL;
}

/* Inheritance that is tangled in rows gets a second drawing, which seeks few crossings. */
static Candidates draw_rival(Arena *arena, const Task *task, Task in_rows) {
    const Problem *problem = &task->problem;
    const Candidates first = rows_draw(arena, &in_rows);
    if (problem->options.priority == PRIORITY_CROSSINGS || inheritance_count(problem) == 0 ||
        measures_of(arena, problem, first.at[0].drawing).crossings == 0)
        return first;
    in_rows.problem.options.priority = PRIORITY_CROSSINGS;
    const Candidates second = rows_draw(arena, &in_rows);
    return advantage_of_rows(arena, task, second.at[0].drawing, first.at[0].drawing) ? second
                                                                                     : first;
}

/* A sketch has the routes that the user wants to keep. */
static Candidates settle_for_rows(Arena *arena, const Task *task, Candidates rows,
                                  const char *reason) {
    if (!task->problem.options.sketched)
        rows.at[0].drawing = shortcuts_uncross(arena, task, rows.at[0].drawing);
    return rows_stand_in(task, rows, reason);
}

static Candidates draw_class_diagram(Arena *arena, const Task *task) {
    const Problem *problem = &task->problem;
    const Task in_rows = task_with(task, class_diagram_in_rows(arena, problem));
    const Candidate own = draw_without_rows(arena, task);
    if (!own.drawing)
        return settle_for_rows(arena, task, rows_draw(arena, &in_rows), own.obstacle);
    Candidates all = candidates_of(arena, own);
    const bool is_network = count_directed(problem) == 0 && kandinsky_takes(problem);
    const bool overflows = candidate_shrinking(problem, own) > 1;
    if (is_network && !overflows)
        return all;

    const Candidates rival = draw_rival(arena, task, in_rows);
    const char *advantage =
        is_network ? NULL : advantage_of_rows(arena, task, rival.at[0].drawing, own.drawing);
    if (advantage)
        return settle_for_rows(arena, task, rival, advantage);
    if (!overflows)
        return all;
    /* The two engines weigh flaws differently. The user's mode counts as the one that reads best.
     */
    all.at[0].cost = rival.at[0].cost / PAGE_OTHER_MODE;
    rows_stand_in(task, rival, "a bound to meet");
    FOR_EACH (candidate, rival)
        PUSH(arena, all, *candidate);
    return all;
}

Candidates uml_draw(Arena *arena, const Task *task) {
    const Task with_hierarchy =
        task_with(task, class_diagram_find_hierarchy(arena, &task->problem));
    return draw_class_diagram(arena, &with_hierarchy);
}
