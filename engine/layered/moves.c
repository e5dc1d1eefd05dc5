#include "layered/moves.h"

#include "layered/shape/sides.h"
#include "layered/shape/trunks.h"
#include "model/quality.h"

/* A move changes the plan of `exits`, or returns false if it has nothing to offer at that fan. */
typedef bool (*Move)(SideExits *exits, int fan, Side side);

/* Whether the other node of an exit's edge, or the vertical between, lies toward its side. */
static bool leads_that_way(const SideExits *exits, SideExit exit) {
    const PortPlan *plan = exits->plan;
    const int end = side_exit_end(exits, exit, 0), sign = side_sign(exit.side);
    const int other = problem_end(plan->fans->topology->problem, end ^ 1)->node;
    return sign * port_plan_heading(plan, end) > 0 ||
           sign * (plan->x[other] - plan->x[exit.fan / 2]) > 0;
}

/* Brings an end back from its side, if it is the innermost there and its fan has room. */
static bool bring_back(SideExits *exits, int end) {
    if (!port_plan_is_sideways(exits->plan, end))
        return false;
    const int fan = exits->plan->fans->of_end[end];
    const SideExit exit = side_exit_last(exits, fan, (Side)exits->plan->side[end]);
    bool is_innermost = false;
    for (int i = 0; i < exit.count; i++)
        is_innermost |= side_exit_end(exits, exit, i) == end;
    return is_innermost && sides_give_up(exits, exit);
}

/* The next end leaves by a side. If its edge goes on the same way from the other node, that one
 * needs its side no more. */
static bool leave(SideExits *exits, int fan, Side side) {
    const SideExit exit = side_exit_next(exits, fan, side);
    if (exit.count == 0 || !leads_that_way(exits, exit) || side_exit_hides_flow(exits, exit))
        return false;
    const int end = side_exit_end(exits, exit, 0);
    side_exit_take(exits, exit);

    if (exits->plan->side[end ^ 1] == (int)side_opposite(side))
        bring_back(exits, end ^ 1);
    return true;
}

/* Whether an end leads to the hub of a trunk that should stay amid its branches: one that the input
 * asks for, or one that serves peers. */
static bool leads_to_centred_hub(const PortPlan *plan, int end) {
    const Brief *brief = plan->fans->topology->brief;
    return problem_end(&brief->problem, end ^ 1)->trunk ||
           (plan->has_trunk[plan->fans->of_end[end ^ 1]] &&
            brief->peers[problem_end(&brief->problem, end)->node]);
}

/* The first link from that side of a fan that bends becomes straight. */
static bool straighten(SideExits *exits, int fan, Side side) {
    PortPlan *plan = exits->plan;
    const Topology *topology = plan->fans->topology;
    for (int i = 0; i < bucket_size(plan->fans->ends, fan) && !plan->has_trunk[fan]; i++) {
        const int end = side_exit_end(exits, (SideExit){.fan = fan, .side = side}, i);
        const int link = link_at_end(topology, end);
        const bool is_repeat = link == link_at_end(topology, end ^ 1) && fan_side(fan) == SIDE_TOP;
        if (plan->bent[link] && !plan->is_held[end] && !plan->fans->is_crossed[link] &&
            !is_repeat && !leads_to_centred_hub(plan, end) &&
            !link_turns_back(end_link(topology, end)))
            return plan->is_held[end] =
                       side == SIDE_LEFT || i + 1 < bucket_size(plan->fans->ends, fan);
    }
    return false;
}

/* The leaves of a wrapped fan keep their sides, or some would hang otherwise than the rest. */
static bool come_back(SideExits *exits, int fan, Side side) {
    const SideExit exit = side_exit_last(exits, fan, side);
    return exit.count > 0 && exits->plan->fans->topology->stacked_on[fan / 2] == NONE &&
           sides_give_up(exits, exit);
}

/* The next end on each side leaves by that side. Returns whether any has. */
static bool leave_on_both_sides(SideExits *exits, int fan) {
    bool any = false;
    for (Side side = SIDE_RIGHT; side <= SIDE_LEFT; side += 2) {
        const SideExit exit = side_exit_next(exits, fan, side);
        if (exit.count > 0 && leads_that_way(exits, exit) && !side_exit_hides_flow(exits, exit)) {
            side_exit_take(exits, exit);
            any = true;
        }
    }
    return any;
}

/* A fan trades its trunk for side exits, or its side exits for a trunk. */
static bool change_trunk(SideExits *exits, int fan, Side side) {
    PortPlan *plan = exits->plan;
    if (side != SIDE_LEFT || !trunk_is_optional(plan, fan))
        return false;
    side_exits_give_up_all(exits, fan);
    plan->has_trunk[fan] = !plan->has_trunk[fan];
    while (leave_on_both_sides(exits, fan) && fan_is_crowded(plan, fan))
        continue;
    return plan->has_trunk[fan] || !fan_is_crowded(plan, fan);
}

/* The label of the outermost edge that leaves a fan changes sides. */
static bool swap_label(SideExits *exits, int fan, Side side) {
    PortPlan *plan = exits->plan;
    const int degree = bucket_size(plan->fans->ends, fan);
    if (degree == 1 && side == SIDE_LEFT)
        return false;
    const int end = side_exit_end(exits, (SideExit){.fan = fan, .side = side}, 0);
    plan->label_swapped[end / 2] = !plan->label_swapped[end / 2];
    return end % 2 == TAIL && edge_has_labels(&plan->fans->topology->problem->edges[end / 2]);
}

static const Move MOVES[] = {change_trunk, leave, straighten, come_back, swap_label};

/* Only a label or a bend leaves anything to gain at a fan. */
static bool has_flaw(const Draft *draft, int fan, Move move) {
    const Problem *problem = draft->topology->problem;
    FOR_BUCKET (end, draft->plan->fans->ends, fan)
        if (move == swap_label ? edge_has_labels(&problem->edges[end / 2])
                               : draft->drawing->edges[end / 2].path.count > 2)
            return true;
    return false;
}

/* Whether a plan sends an end to a side although its edge is straight without. */
static bool bends_straight_edge(const Draft *draft, const PortPlan *plan, int fan) {
    FOR_BUCKET (end, plan->fans->ends, fan)
        if (port_plan_is_sideways(plan, end) && draft->drawing->edges[end / 2].path.count == 2)
            return true;
    return false;
}

/* Moves are numbered by their kind, then by the fan, and then by the side. */
int moves_count(const Draft *draft) {
    return COUNT_OF(MOVES) * 4 * draft->topology->problem->node_count;
}

const PortPlan *moves_make(Arena *arena, const Draft *draft, const SideExits *exits, int number) {
    const int places = moves_count(draft) / COUNT_OF(MOVES), fan = number % places / 2;
    const Move move = MOVES[number / places];
    if (!has_flaw(draft, fan, move))
        return NULL;
    SideExits own = side_exits_copy(arena, exits);
    const bool is_made = move(&own, fan, side_facing(X, number % 2));
    return is_made && !bends_straight_edge(draft, own.plan, fan) ? own.plan : NULL;
}
