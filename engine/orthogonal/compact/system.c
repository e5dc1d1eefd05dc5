#include "orthogonal/compact/system.h"

#include "model/quality.h"

#include <assert.h>

static int add_variable(System *system, double at, VariableKind kind) {
    PUSH(system->arena, system->at, (int)lround(at));
    PUSH(system->arena, system->kind, (int)kind);
    return system->at.count - 1;
}

static int *add_route(System *system, int e) {
    const Path route = system->scene->routes[e];
    int *variable = NEW(system->arena, int, route.count);
    for (int end = TAIL; end <= HEAD && route.count > 0; end++)
        variable[route_end_corner(route, end)] = system_side(
            system->scene->end_block[2 * e + end], side_sign(route_side(route, (EndIndex)end)) > 0);
    for (int i = 1; i < route.count; i++)
        if (route.at[i - 1].on[system->axis] == route.at[i].on[system->axis])
            variable[i - 1] = variable[i] =
                add_variable(system, route.at[i].on[system->axis],
                             i == 1 || i == route.count - 1 ? VARIABLE_PORT : VARIABLE_INNER);
    return variable;
}

System *system_new(Arena *arena, const Scene *scene, Axis axis, Freedom freedom) {
    System *system = NEW(arena, System, 1);
    *system = (System){arena, scene, axis, freedom,
                       .of_corner = NEW(arena, int *, scene->problem->edge_count)};
    const Options *options = &scene->problem->options;
    if (options->mode != MODE_ROUTE && !scene->kept && !options->has_firm_edge_gap)
        system->scale = quality_step(scene->problem);
    for (int b = 0; b < scene->blocks.count; b++) {
        add_variable(system, scene->blocks.at[b].box.low.on[axis], VARIABLE_BLOCK);
        add_variable(system, scene->blocks.at[b].box.high.on[axis], VARIABLE_BLOCK);
    }
    for (int e = 0; e < scene->problem->edge_count; e++)
        system->of_corner[e] = add_route(system, e);
    return system;
}

bool system_is_fixed(const System *system, int variable) {
    if (system->kind.at[variable] != VARIABLE_BLOCK)
        return system->freedom == MOVE_INNER && system->kind.at[variable] == VARIABLE_PORT;
    if (system->freedom == MOVE_SEGMENTS)
        return system->scene->blocks.at[variable / 2].kind == BLOCK_NODE;
    return system->freedom == MOVE_INNER;
}

/* Between fixed nodes, any light gap that is met may have to yield to one that is not. */
void system_keep_room(System *system, int a, int b, Range room, int64_t weight, bool yields) {
    yields |= system->freedom == MOVE_SEGMENTS && weight < COMPACT_TEXT;
    const int least =
        min_int(yields ? min_int(room.low, 1) : room.low, system->at.at[b] - system->at.at[a]);
    if (a != b && !(system_is_fixed(system, a) && system_is_fixed(system, b)))
        PUSH(system->arena, system->gaps, (Gap){a, b, least, room.low, weight, room.high});
}

void system_keep_apart(System *system, int a, int b, int wanted, int64_t weight) {
    system_keep_room(system, a, b, (Range){wanted, wanted}, weight, false);
}

bool gap_is_spacing(Gap gap) { return gap.weight == COMPACT_GAP || gap.weight == COMPACT_NODE_GAP; }

void system_pull(System *system, int a, int b, int offset, int64_t weight) {
    if (a != b && !(system_is_fixed(system, a) && system_is_fixed(system, b)))
        PUSH(system->arena, system->pulls, (Pull){a, b, offset, weight});
}

static int64_t factor_after(int halvings) {
    int64_t factor = 1;
    for (int i = 0; i < min_int(halvings, COMPACT_GAP_HALVINGS); i++)
        factor *= COMPACT_HALVED_GAP_FACTOR;
    return factor;
}

/* The cost of a spacing gap rises each time that it halves. Where gaps compete for too little room,
 * the narrowest therefore gains first. */
static void add_gap(Separation *separation, Gap gap, int64_t room_weight) {
    separation_require(separation, gap.a, gap.b, gap.least);
    if (gap.roomy > gap.wanted)
        separation_prefer(separation, gap.a, gap.b, gap.roomy, room_weight);
    for (int wanted = gap.wanted, halvings = 0; wanted > gap.least; wanted /= 2, halvings++) {
        const int64_t factor = wanted == 1 ? COMPACT_LAST_POINT_FACTOR : factor_after(halvings);
        separation_prefer(separation, gap.a, gap.b, wanted, gap.weight * factor);
        if (wanted <= 0 || !gap_is_spacing(gap))
            break;
    }
}

int *system_solve(const System *system) {
    const int count = system->at.count, origin = count;
    Separation *separation = separation_new(system->arena, count + 1);
    for (int v = 0; v < count; v++)
        if (system_is_fixed(system, v) || (v == 0 && system->pins.count == 0))
            separation_fix(separation, origin, v, system->at.at[v]);
    for (int i = 0; i < system->gaps.count; i++)
        add_gap(separation, system->gaps.at[i],
                system->freedom == MOVE_ALL ? COMPACT_ROOM : COMPACT_FIXED_ROOM);
    FOR_EACH (pull, system->pulls)
        separation_pull(separation, pull->a, pull->b, pull->offset, pull->weight);
    FOR_EACH (pin, system->pins)
        separation_pull(separation, origin, pin->b, pin->offset, pin->weight);
    int *x = centring_solve(system->arena, separation, system->balances.at, system->balances.count,
                            COMPACT_TRUNK_CENTRE);
    for (int v = 0; v < count; v++)
        x[v] -= x[origin];
    return x;
}

int64_t system_shortfall(const System *system, const int *x) {
    int64_t sum = 0;
    FOR_EACH (gap, system->gaps)
        sum += gap->weight >= COMPACT_GAP ? max_int(0, gap->wanted - (x[gap->b] - x[gap->a])) : 0;
    return sum;
}

/* Drops the segments that have shrunk to nothing, unless the route cannot do without them. */
static void apply_to_route(Arena *arena, const System *system, const int *x, const int *variable,
                           Path *route) {
    Path moved = {0};
    for (int i = 0; i < route->count; i++) {
        Point corner = route->at[i];
        corner.on[system->axis] = x[variable[i]];
        path_extend(system->arena, &moved, corner);
    }
    const bool keeps_sides = moved.count > 1 &&
                             route_side(moved, TAIL) == route_side(*route, TAIL) &&
                             route_side(moved, HEAD) == route_side(*route, HEAD);
    if (keeps_sides) {
        *route = path_copy(arena, moved);
        return;
    }
    /* The segments stay, and fractions keep them in their old order. The arc tangent squeezes the
     * old offsets into the range from 0 to 0.4 that a scene allows. */
    for (int i = 0; i < route->count; i++) {
        double *at = &route->at[i].on[system->axis];
        const double old_offset = *at - system->at.at[variable[0]];
        *at = x[variable[i]] + 0.2 + atan(old_offset) / 10;
    }
}

void system_apply(Arena *arena, const System *system, const int *x, Scene *scene) {
    assert(scene == system->scene);
    for (int b = 0; b < scene->blocks.count; b++) {
        scene->blocks.at[b].box.low.on[system->axis] = x[system_low(b)];
        scene->blocks.at[b].box.high.on[system->axis] = x[system_high(b)];
    }
    for (int e = 0; e < scene->problem->edge_count; e++)
        if (scene->routes[e].count > 0)
            apply_to_route(arena, system, x, system->of_corner[e], &scene->routes[e]);
    scene_measure(scene);
}
