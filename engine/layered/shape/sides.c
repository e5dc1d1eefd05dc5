#include "layered/shape/sides.h"

#include "layered/shape/trunks.h"
#include "model/quality.h"

#include <string.h>

enum { MOST_ON_SLOPES = 8 }; /* ends on the top or bottom of a diamond */

static bool runs_upstream(const Topology *topology, int edge) {
    const End *ends = topology->problem->edges[edge].end;
    return topology->node_row[ends[TAIL].node] > topology->node_row[ends[HEAD].node];
}

static Side nearer_side(const PortPlan *plan, int end) {
    const Problem *problem = plan->fans->topology->problem;
    const int heading = port_plan_heading(plan, end);
    const int other = plan->x[problem_end(problem, end ^ 1)->node];
    return side_facing(X, heading != 0 ? heading > 0
                                       : other >= plan->x[problem_end(problem, end)->node]);
}

static int given_side(const PortPlan *plan, int end) {
    const Topology *topology = plan->fans->topology;
    const End *own = problem_end(topology->problem, end);
    const End *other = problem_end(topology->problem, end ^ 1);
    if (topology->across[end / 2])
        return (int)side_facing(X, plan->x[other->node] > plan->x[own->node]);
    if (plan->fans->of_end[end] == NONE)
        return topology->loop_side[end / 2];
    const Side facing = fan_side(plan->fans->of_end[end]);
    if (end_allows(own, facing))
        return (int)facing;
    const Side nearer = nearer_side(plan, end);
    return (int)(own->sides & side_bit(nearer) ? nearer : side_opposite(nearer));
}

/* A node's only self-loop changes sides if fewer edges head the other way. */
static void free_sides_of_loops(Arena *arena, PortPlan *plan) {
    const Problem *problem = plan->fans->topology->problem;
    int *side_ends = NEW(arena, int, problem->node_count);
    int *lean = NEW(arena, int, problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int node = problem_end(problem, end)->node;
        side_ends[node] += plan->side[end] != NONE && side_axis((Side)plan->side[end]) == X;
        if (plan->fans->of_end[end] != NONE && end_is_outermost(plan->fans, end))
            lean[node] += sign_int(port_plan_heading(plan, end));
    }
    for (int e = 0; e < problem->edge_count; e++) {
        const End *ends = problem->edges[e].end;
        const int node = ends[TAIL].node;
        if (plan->fans->topology->loop_side[e] == SIDE_RIGHT && side_ends[node] == 2 &&
            lean[node] > 0 && !ends[TAIL].sides && !ends[HEAD].sides &&
            size_is_empty(problem->nodes[node].xlabel))
            plan->side[2 * e + TAIL] = plan->side[2 * e + HEAD] = SIDE_LEFT;
    }
}

/* Whether the ends of a fan are too many for its side, with each `closer` to the next than it would
 * like. Named ports and trunks say themselves how many ports they need, so they are not counted. */
static bool overfills_side(const PortPlan *plan, int fan, int closer) {
    const Problem *problem = plan->fans->topology->problem;
    int needed = 0, widest = 0;
    FOR_BUCKET (end, plan->fans->ends, fan) {
        const End *own = problem_end(problem, end);
        if (plan->side[end] != (int)fan_side(fan) || own->sides || own->trunk ||
            own->frame != ROOT_CLUSTER)
            continue;
        needed += end_is_outermost(plan->fans, end) ? port_pitch(problem, end)
                                                    : port_pitch_amid(problem, end);
        needed -= closer;
        widest = max_int(widest, port_pitch(problem, end) - closer);
    }
    const bool has_tips = problem->nodes[fan / 2].outline == OUTLINE_DIAMOND;
    return needed - widest > (has_tips ? 0 : 2 * port_reach(problem, fan / 2, fan_side(fan)));
}

bool fan_is_crowded(const PortPlan *plan, int fan) {
    const Options *options = &plan->fans->topology->problem->options;
    return overfills_side(
        plan, fan,
        options->has_given_bundle_gap ? 0 : max_int(0, options->spacing.bundle - PORTS_APART));
}

/* Whether a fan is crowded, or its other ends would push the spine off the middle of a round side.
 */
static bool needs_relief(const PortPlan *plan, int fan) {
    const Problem *problem = plan->fans->topology->problem;
    int before = 0, after = 0;
    bool has_spine = false;
    FOR_BUCKET (end, plan->fans->ends, fan) {
        if (plan->fans->topology->brief->on_spine[end / 2])
            has_spine = true;
        else if (plan->side[end] == (int)fan_side(fan))
            *(has_spine ? &after : &before) += port_pitch(problem, end);
    }
    return overfills_side(plan, fan, 0) ||
           (has_spine && problem->nodes[fan / 2].outline == OUTLINE_ROUND &&
            max_int(before, after) > port_reach(problem, fan / 2, fan_side(fan)));
}

static bool is_on_spine(const SideExits *exits, SideExit exit) {
    const bool *on_spine = exits->plan->fans->topology->brief->on_spine;
    for (int i = 0; i < exit.count; i++)
        if (on_spine[side_exit_end(exits, exit, i) / 2])
            return true;
    return false;
}

/* How far an exit's first end leads toward its side. */
static int outward(const SideExits *exits, SideExit exit) {
    return side_sign(exit.side) * port_plan_heading(exits->plan, side_exit_end(exits, exit, 0));
}

/* A few ends had better spread along the slopes of a diamond, and a trunk is of no use to ends that
 * nearly all look different. The first few of a large fan stand for the rest. */
static bool may_have_trunk(const PortPlan *plan, int fan) {
    enum { MOST_COMPARED = 32 };
    const Problem *problem = plan->fans->topology->problem;
    const int count = min_int(bucket_size(plan->fans->ends, fan), MOST_COMPARED);
    const int *ends = bucket_items(plan->fans->ends, fan);
    int repeats = 0;
    for (int i = 0; i < count; i++) {
        bool is_repeat = false;
        for (int j = 0; j < i; j++)
            is_repeat |= problem_end(problem, ends[i])->look == problem_end(problem, ends[j])->look;
        repeats += is_repeat;
    }
    const bool has_slopes =
        problem->nodes[fan / 2].outline == OUTLINE_DIAMOND && count <= MOST_ON_SLOPES;
    return !has_slopes && 3 * repeats > count;
}

/* Whether unlike ends meet at a point, where they would all lie on one line. */
static bool is_mixed_at_point(const PortPlan *plan, int fan) {
    const Problem *problem = plan->fans->topology->problem;
    const int first = *bucket_items(plan->fans->ends, fan);
    FOR_BUCKET (end, plan->fans->ends, fan)
        if (problem_end(problem, end)->look != problem_end(problem, first)->look)
            return port_is_at_point(problem, end);
    return false;
}

/* A trunk takes a whole fan, so its ends come back from the sides, if they can stay apart. */
static void trunk_if_crowded(SideExits *exits, int fan) {
    PortPlan *plan = exits->plan;
    if (!fan_is_crowded(plan, fan) || !may_have_trunk(plan, fan))
        return;
    if (!is_mixed_at_point(plan, fan))
        side_exits_give_up_all(exits, fan);
    plan->has_trunk[fan] = true;
}

/* Sends the ends that lead furthest out to the sides, until the rest fit. If they never do, the
 * fan has a trunk instead. */
static void relieve(SideExits *exits, int fan, int most_per_side) {
    PortPlan *plan = exits->plan;
    const bool needs_sides =
        !may_have_trunk(plan, fan) || (most_per_side > 0 && trunk_would_meet_another(plan, fan));
    while (needs_relief(plan, fan)) {
        SideExit best = {.count = 0};
        for (Side side = SIDE_RIGHT; side <= SIDE_LEFT; side += 2) {
            const SideExit exit = side_exit_next(exits, fan, side);
            if (exit.count > 0 && (exit.first < most_per_side || needs_sides) &&
                !is_on_spine(exits, exit) &&
                (best.count == 0 || outward(exits, exit) > outward(exits, best)))
                best = exit;
        }
        if (best.count == 0)
            break;
        side_exit_take(exits, best);
    }
    trunk_if_crowded(exits, fan);
}

/* An edge that comes back to a row of fields would seem to belong to one of them. At a point, it
 * would lie on the edges that follow the flow. */
static void set_back_edges_apart(SideExits *exits, int fan) {
    const PortPlan *plan = exits->plan;
    const Topology *topology = plan->fans->topology;
    bool is_taken = false;
    FOR_BUCKET (end, plan->fans->ends, fan)
        is_taken |=
            plan->side[end] == (int)fan_side(fan) &&
            (box_size(problem_end(topology->problem, end)->area).x > 0 ||
             (port_is_at_point(topology->problem, end) && !runs_upstream(topology, end / 2)));
    FOR_BUCKET (end, plan->fans->ends, fan) {
        const Side side = end_is_outermost(plan->fans, end)
                              ? side_facing(X, end != *bucket_items(plan->fans->ends, fan))
                              : nearer_side(plan, end);
        if (is_taken && runs_upstream(topology, end / 2) && !side_exit_force(exits, end, side))
            side_exit_force(exits, end, side_opposite(side));
    }
}

bool sides_give_up(SideExits *exits, SideExit exit) {
    const int end = side_exit_end(exits, exit, 0);
    side_exit_give_up(exits, exit);
    set_back_edges_apart(exits, exit.fan);
    if (needs_relief(exits->plan, exit.fan))
        side_exit_take(exits, exit);
    return !port_plan_is_sideways(exits->plan, end);
}

static void bracket_bypasses(SideExits *exits, int fan, Side side) {
    for (SideExit exit; (exit = side_exit_next(exits, fan, side)).count > 0;) {
        if (outward(exits, exit) <= 0 || side_exit_hides_flow(exits, exit) ||
            !port_plan_is_bypass(exits->plan, side_exit_end(exits, exit, 0) / 2))
            return;
        side_exit_take(exits, exit);
    }
}

PortPlan *sides_plan(Arena *arena, const Fans *fans, const int *x) {
    const Problem *problem = fans->topology->problem;
    const Style *style = &fans->topology->brief->style;
    PortPlan *plan = port_plan_new(arena, fans, x);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        plan->side[end] = given_side(plan, end);
    free_sides_of_loops(arena, plan);
    if (problem->options.lines != LINES_ORTHOGONAL) {
        for (int fan = 0; fan < 2 * problem->node_count; fan++)
            plan->has_trunk[fan] = fan_is_crowded(plan, fan);
        return plan;
    }
    if (style->has_trunks)
        trunks_choose(arena, plan);
    SideExits exits = side_exits_new(arena, plan);
    for (int fan = 0; fan < 2 * problem->node_count; fan++)
        set_back_edges_apart(&exits, fan);
    /* The leaves of a wrapped fan hang on the vertical beside them, as in an indented list. */
    for (int end = 0; end < 2 * problem->edge_count && style->has_side_exits; end++)
        if (fans->topology->stacked_on[problem_end(problem, end)->node] != NONE &&
            fans->of_end[end] != NONE)
            side_exit_force(&exits, end, nearer_side(plan, end));
    for (int i = 0; i < 4 * problem->node_count && problem_has_strict_columns(problem); i++)
        bracket_bypasses(&exits, i / 2, side_facing(X, i % 2));
    const int *largest_first = fans_by_size(arena, fans);
    for (const int *fan = largest_first; fan < largest_first + 2 * problem->node_count; fan++)
        if (!plan->has_trunk[*fan])
            relieve(&exits, *fan, style->relieving_ends);
    return plan;
}

typedef struct {
    Arena *arena;
    SideExits exits;
    const Topology *topology;
    const bool *bent;
    bool *settled; /* by link: one of its ends has changed sides in this revision */
    int leeway;
} SideReviser;

static void settle(SideReviser *reviser, SideExit exit) {
    for (int i = 0; i < exit.count; i++)
        reviser->settled[link_at_end(reviser->topology, side_exit_end(&reviser->exits, exit, i))] =
            true;
}

static void give_up_in_vain(SideReviser *reviser, int fan, Side side) {
    SideExits *exits = &reviser->exits;
    const SideExit exit = side_exit_last(exits, fan, side);
    if (exit.count == 0 ||
        !reviser->bent[link_at_end(reviser->topology, side_exit_end(exits, exit, 0))])
        return;
    sides_give_up(exits, exit);
    settle(reviser, exit);
}

/* Whether the link of an exit can still lose a bend, at a price within the leeway. */
static bool is_worthwhile(const SideReviser *reviser, SideExit exit) {
    if (exit.count == 0 || outward(&reviser->exits, exit) <= 0 ||
        side_exit_hides_flow(&reviser->exits, exit))
        return false;
    const PortPlan *plan = reviser->exits.plan;
    const Topology *topology = reviser->topology;
    const int end = side_exit_end(&reviser->exits, exit, 0), link = link_at_end(topology, end);
    const bool is_short = link == link_at_end(topology, end ^ 1);
    if (!reviser->bent[link] || reviser->settled[link] ||
        (is_short && plan->has_trunk[plan->fans->of_end[end ^ 1]]))
        return false;
    if (runs_upstream(topology, end / 2))
        return exit.shortage <= SIDE_UPSTREAM_FACTOR * reviser->leeway;
    if (topology->problem->nodes[exit.fan / 2].is_table && !topology->problem->options.sideways)
        return false; /* it would seem to name a row */
    const int beyond =
        outward(&reviser->exits, exit) - half(topology->problem->nodes[exit.fan / 2].size.x);
    if (fan_degree(plan->fans, end) == 1 && beyond < SIDE_LONE_END_REACH)
        return false;
    return topology->brief->style.has_side_exits && exit.shortage <= reviser->leeway;
}

/* The exit on the other side that mirrors this one, or else none. */
static SideExit mirror_image(const SideReviser *reviser, SideExit exit) {
    const SideExits *exits = &reviser->exits;
    const int degree = bucket_size(exits->plan->fans->ends, exit.fan);
    SideExit image = exit;
    image.side = side_opposite(exit.side);
    if (2 * (exit.first + exit.count) > degree)
        return (SideExit){.fan = NONE};
    const bool is_pure =
        fan_count_lone_ends(exits->plan->fans, exit.fan) == degree && !is_on_spine(exits, image);
    return sides_are_mirrored(outward(exits, image), outward(exits, exit), is_pure)
               ? side_exit_next(exits, exit.fan, image.side)
               : (SideExit){.fan = NONE};
}

/* Of the two ends of a link, the one in the larger fan leaves first, and then the upper one. */
static int64_t rank_exit(const SideReviser *reviser, SideExit exit) {
    const int degree = bucket_size(reviser->exits.plan->fans->ends, exit.fan);
    const bool is_mirrored = mirror_image(reviser, exit).fan != NONE;
    return key_pair(exit.shortage + (degree == 1 ? SIDE_LONE_END : 0) -
                        (is_mirrored ? SIDE_MIRRORED : 0),
                    -2 * degree - exit.fan % 2);
}

/* Returns whether any end has left. */
static bool take_outermost(SideReviser *reviser) {
    SideExits *exits = &reviser->exits;
    LIST(SideExit) found = {0};
    LIST(int64_t) keys = {0};
    for (int i = 0; i < 4 * reviser->topology->problem->node_count; i++) {
        const SideExit exit = side_exit_next(exits, i / 2, side_facing(X, i % 2));
        if (is_worthwhile(reviser, exit)) {
            PUSH(reviser->arena, found, exit);
            PUSH(reviser->arena, keys, rank_exit(reviser, exit));
        }
    }
    const int *order = order_by_key(reviser->arena, found.count, keys.at);
    bool any = false;
    for (int i = 0; i < found.count; i++) {
        const SideExit exit =
            side_exit_next(exits, found.at[order[i]].fan, found.at[order[i]].side);
        if (!is_worthwhile(reviser, exit))
            continue;
        const SideExit image = mirror_image(reviser, exit);
        if (image.fan != NONE && !is_worthwhile(reviser, image))
            continue;
        for (int k = 0; k < 1 + (image.fan != NONE); k++) {
            side_exit_take(exits, k == 0 ? exit : image);
            settle(reviser, k == 0 ? exit : image);
        }
        any = true;
    }
    return any;
}

PortPlan *sides_revise(Arena *arena, const PortPlan *placed) {
    enum { MOST_NESTED = 6 }; /* ends on one side of a fan, each of which takes a round */
    const Topology *topology = placed->fans->topology;
    const Problem *problem = topology->problem;
    if (problem->options.lines != LINES_ORTHOGONAL || problem->options.mode == MODE_ARGUMENT)
        return NULL;

    PortPlan *plan = port_plan_copy(arena, placed);
    for (int end = 0; end < 2 * problem->edge_count; end++)
        if (plan->fans->of_end[end] != NONE && problem_end(problem, end)->sides)
            plan->side[end] = given_side(plan, end);
    SideReviser reviser = {arena,
                           side_exits_new(arena, plan),
                           topology,
                           plan->bent,
                           NEW(arena, bool, topology->links.count),
                           quality_step(problem) * SIDE_LEEWAY_PERCENT / 100};
    for (int i = 0; i < 4 * problem->node_count; i++)
        give_up_in_vain(&reviser, i / 2, side_facing(X, i % 2));
    for (int round = 0; round < MOST_NESTED && take_outermost(&reviser); round++)
        continue;
    const size_t size = 2 * (size_t)problem->edge_count * sizeof *plan->side;
    return memcmp(plan->side, placed->side, size) == 0 ? NULL : plan;
}

static bool is_overbent(const PortPlan *plan, int end) {
    const Topology *topology = plan->fans->topology;
    const int own = link_at_end(topology, end), other = link_at_end(topology, end ^ 1);
    return port_plan_is_sideways(plan, end) && own != other && plan->bent[own] && plan->bent[other];
}

int sides_count_overbent(const PortPlan *plan) {
    int count = 0;
    for (int end = 0; end < 2 * plan->fans->topology->problem->edge_count; end++)
        count += is_overbent(plan, end);
    return count;
}

PortPlan *sides_limit_bends(Arena *arena, const PortPlan *plan) {
    PortPlan *limited = port_plan_copy(arena, plan);
    SideExits exits = side_exits_new(arena, limited);
    for (int end = 0; end < 2 * plan->fans->topology->problem->edge_count; end++) {
        if (!is_overbent(limited, end))
            continue;
        const int fan = plan->fans->of_end[end];
        const Side side = (Side)plan->side[end];
        for (SideExit exit; port_plan_is_sideways(limited, end) &&
                            (exit = side_exit_last(&exits, fan, side)).count > 0;)
            side_exit_give_up(&exits, exit);
        limited->side[end] = (int)fan_side(fan); /* if it had left out of turn */
        limited->passes[end] = 0;
        trunk_if_crowded(&exits, fan);
    }
    return limited;
}
