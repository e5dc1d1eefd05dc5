#include "layered/coordinates/straighten.h"

#include "model/quality.h"

#include <stdlib.h>

enum { SPINE_BATCHES = 2, MOST_BATCHES = 3 };

struct Straightener {
    XProgram *program;
    const Shape *shape;
    double worth; /* of two bends, in the unit of the program's weights times points */
    bool *held;   /* by link */
};

static int step_aside(const Straightener *straightener, int l) {
    const int *line = straightener->program->links[l].line, *x = straightener->program->x;
    return x[line[HEAD]] - x[line[TAIL]];
}

/* A link that turns back cannot be straight, and one in a wrapped fan must stay like the others. */
static bool may_straighten(const Shape *shape, int l) {
    const int edge = shape->links[l].edge;
    bool is_sideways = false;
    for (int end = 2 * edge; end <= 2 * edge + 1; end++)
        is_sideways |=
            link_at_end(shape->topology, end) == l && port_plan_is_sideways(shape->plan, end);
    return !link_turns_back(&shape->links[l]) &&
           (is_sideways || !leads_into_comb(shape->topology, edge));
}

/* `in_force` is the weight of a trial that stays, and so does part of the holding. */
static void hold(Straightener *straightener, int l, int64_t in_force) {
    const int *line = straightener->program->links[l].line;
    if (in_force < X_STRAIGHT_LINK)
        x_program_pull(straightener->program, line[TAIL], line[HEAD], 0,
                       X_STRAIGHT_LINK - in_force);
    straightener->held[l] = true;
}

/* The links that still bend, shortest step first. Holds the others. */
static IntList find_bent(Straightener *straightener, bool only_spine) {
    Arena *arena = straightener->program->arena;
    const int count = straightener->shape->topology->links.count;
    int64_t *key = NEW(arena, int64_t, count);
    IntList bent = {0};
    for (int l = 0; l < count; l++) {
        key[l] = abs(step_aside(straightener, l));
        const bool on_spine =
            straightener->shape->topology->brief->on_spine[straightener->shape->links[l].edge];
        if (!may_straighten(straightener->shape, l) || (only_spine && !on_spine))
            continue;
        if (key[l] > 0)
            PUSH(arena, bent, l);
        else if (!straightener->held[l])
            hold(straightener, l, 0);
    }
    sort_by_key(arena, bent.at, bent.count, key);
    return bent;
}

/* A branch of a trunk has its bends in common with the others, and a direct line has none, so only
 * their jogs are worth anything.
 */
static int64_t trial_weight(const Straightener *straightener, int l) {
    const Shape *shape = straightener->shape;
    const int step = abs(step_aside(straightener, l)), edge = shape->links[l].edge;
    if (step < SHORTEST_STEP)
        return X_JOG;
    if (shape->topology->problem->options.lines != LINES_ORTHOGONAL &&
        !shape->topology->brief->on_spine[edge])
        return 0;
    for (int end = 2 * edge; end <= 2 * edge + 1; end++)
        if (link_at_end(shape->topology, end) == l && shape_port(shape, end)->edge_count > 1)
            return 0;
    const int factor = shape->topology->brief->on_spine[edge] ? X_SPINE_BEND_FACTOR : 1;
    return (int64_t)fmin(factor * straightener->worth / step, X_MOST_TRIAL);
}

static void try_batch(Straightener *straightener, const int *links, int count) {
    XProgram *program = straightener->program;
    Trial *trials = NEW(program->arena, Trial, count);
    int64_t *weights = NEW(program->arena, int64_t, count);
    for (int i = 0; i < count; i++) {
        const int *line = program->links[links[i]].line;
        weights[i] = trial_weight(straightener, links[i]);
        trials[i] = separation_try(program->separation, program->variable[line[TAIL]],
                                   program->variable[line[HEAD]], 0, weights[i]);
    }
    x_program_solve(program);
    for (int i = 0; i < count; i++) {
        if (step_aside(straightener, links[i]) == 0)
            hold(straightener, links[i], weights[i]);
        else
            separation_withdraw(program->separation, trials[i]);
    }
}

static int count_jogs(const Straightener *straightener, IntList bent) {
    int count = 0;
    while (count < bent.count && abs(step_aside(straightener, bent.at[count])) < SHORTEST_STEP)
        count++;
    return count;
}

/* The trials may have left new jogs. Those that cannot be closed are opened. */
static void remove_jogs(Straightener *straightener) {
    IntList bent = find_bent(straightener, false);
    if (count_jogs(straightener, bent) == 0)
        return;
    try_batch(straightener, bent.at, count_jogs(straightener, bent));
    x_program_solve(straightener->program);
    bent = find_bent(straightener, false);
    for (int i = 0; i < bent.count; i++) {
        const int *line = straightener->program->links[bent.at[i]].line;
        const bool rightward = step_aside(straightener, bent.at[i]) > 0;
        x_program_prefer(straightener->program, line[rightward ? TAIL : HEAD],
                         line[rightward ? HEAD : TAIL], SHORTEST_STEP, X_JOG);
    }
    x_program_solve(straightener->program);
}

static void try_all(Straightener *straightener, bool only_spine) {
    const IntList bent = find_bent(straightener, only_spine);
    int count = 0;
    FOR_EACH (link, bent)
        if (trial_weight(straightener, *link) > 0)
            bent.at[count++] = *link;
    const int batches = only_spine ? SPINE_BATCHES : MOST_BATCHES;
    const int batch = (count + batches - 1) / batches;
    for (int first = 0; first < count; first += batch)
        try_batch(straightener, bent.at + first, min_int(batch, count - first));
}

Straightener *straighten_spine(XProgram *program) {
    const Topology *topology = program->shape->topology;
    const Weights *weights = topology->brief->weights;
    Straightener *straightener = NEW(program->arena, Straightener, 1);
    *straightener = (Straightener){
        program, program->shape,
        X_TRIAL_FACTOR * 2 * greater(weights->bend + weights->corner, 2 * weights->spine_bend) *
            quality_step(topology->problem) * WEIGHT_EDGE,
        NEW(program->arena, bool, topology->links.count)};
    try_all(straightener, true);
    return straightener;
}

void straighten_rest(Straightener *straightener) {
    try_all(straightener, false);
    x_program_solve(straightener->program);
    remove_jogs(straightener);
}
