#include "layered/shape/side_exits.h"

#include "model/clearances.h"
#include "model/quality.h"

enum { CLOSED = -1000000 }; /* the room on a side that no end may use */

static const Problem *problem_of(const SideExits *exits) {
    return exits->plan->fans->topology->problem;
}

/* A side that a named port, a loop, a flat edge or an xlabel uses takes no other end. Any side has
 * room for two end labels only, one above its edges and one below. */
static void measure_room(Arena *arena, SideExits *exits) {
    const Problem *problem = problem_of(exits);
    const PortPlan *plan = exits->plan;
    int *widest = NEW(arena, int, problem->node_count);
    bool *has_labels = NEW(arena, bool, problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const End *own = problem_end(problem, end);
        widest[own->node] = max_int(widest[own->node], port_pitch(problem, end));
        has_labels[own->node] |= own->label_text != 0;
    }
    for (int v = 0; v < problem->node_count; v++) {
        const int fitting = side_capacity(problem, v, port_reach(problem, v, SIDE_RIGHT),
                                          widest[v] + SIDE_PORT_AIR);
        const int capacity = has_labels[v] ? min_int(fitting, 2) : fitting;
        *side_exit_room(exits, v, SIDE_RIGHT) = capacity;
        *side_exit_room(exits, v, SIDE_LEFT) =
            size_is_empty(problem->nodes[v].xlabel) ? capacity : CLOSED;
    }
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (plan->side[end] == NONE || side_axis((Side)plan->side[end]) == Y)
            continue;
        int *room = side_exit_room(exits, problem_end(problem, end)->node, (Side)plan->side[end]);
        *room = port_plan_is_sideways(plan, end) ? *room - 1 : CLOSED;
    }
}

SideExits side_exits_new(Arena *arena, PortPlan *plan) {
    const Topology *topology = plan->fans->topology;
    const int n = topology->problem->node_count;
    SideExits exits = {plan, NEW(arena, int, 2 * n), NEW(arena, int, n)};
    for (int row = 0; row < topology->row_count; row++)
        for (int i = 0; i < topology->rows[row].count; i++)
            if (topology->rows[row].at[i] < n &&
                topology->node_row[topology->rows[row].at[i]] == row)
                exits.index[topology->rows[row].at[i]] = i;
    measure_room(arena, &exits);
    return exits;
}

SideExits side_exits_copy(Arena *arena, const SideExits *exits) {
    return (SideExits){port_plan_copy(arena, exits->plan),
                       CLONE(arena, int, exits->room, 2 * problem_of(exits)->node_count),
                       exits->index};
}

int side_exit_end(const SideExits *exits, SideExit exit, int i) {
    const Buckets ends = exits->plan->fans->ends;
    const int from_side = exit.first + i;
    return bucket_items(
        ends,
        exit.fan)[exit.side == SIDE_LEFT ? from_side : bucket_size(ends, exit.fan) - 1 - from_side];
}

/* The branches of a pure fan all end alike, so none of them leaves, unless the fan is wrapped. */
static bool is_free_to_leave(const SideExits *exits, int end) {
    const Topology *topology = exits->plan->fans->topology;
    const End *own = problem_end(topology->problem, end);
    const Link *link = end_link(topology, end);
    const Fans *fans = exits->plan->fans;
    const bool is_branch = exits->plan->has_trunk[fans->of_end[end ^ 1]] &&
                           fan_degree(fans, end) == 1 && !leads_into_comb(topology, end / 2) &&
                           !port_plan_is_bypass(exits->plan, end / 2);
    /* An edge that turns back gains nothing by a side, but a point has no other room for it. */
    const bool is_tiny = port_is_at_point(topology->problem, end);

    /* A long edge may come to five bends by a side, and a huge graph is not drawn again for that.
     */
    const bool is_risky = problem_is_huge(topology->problem) && link != end_link(topology, end ^ 1);
    return !is_branch && !is_risky && side_axis((Side)exits->plan->side[end]) == Y && !own->sides &&
           !own->trunk && own->frame == ROOT_CLUSTER && !link->rigid &&
           (is_tiny || !link_turns_back(link));
}

/* Whether an end that heads for `goal` would have to cross a line of its row anyway. */
static bool is_in_the_way(const SideExits *exits, int end, int line, int sign, int goal) {
    const PortPlan *plan = exits->plan;
    const Topology *topology = plan->fans->topology;
    const Problem *problem = topology->problem;
    const int fan = plan->fans->of_end[end], row = topology->node_row[fan / 2];
    const Range span = topology->spans.at[line];
    const bool goes_on = fan % 2 ? span.high > row : span.low < row;
    if (line_is_node(problem, line) || sign * (goal - plan->x[line]) <= 0)
        return false;
    if (line_is_wall(problem, line)) {
        const int cluster = wall_cluster(problem, line);
        return cluster_ends_held(problem, cluster, &problem->edges[end / 2]) == 1 &&
               (goes_on || cluster_holds(problem, cluster, problem->nodes[fan / 2].cluster));
    }
    const int onward = goes_on ? line : plan->fans->onward[2 * line + fan % 2];
    return onward != NONE && onward != end_far_line(topology, end) &&
           sign * (goal - plan->x[onward]) > 0;
}

static int count_passes(const SideExits *exits, int end, Side side) {
    const PortPlan *plan = exits->plan;
    const Topology *topology = plan->fans->topology;
    const int node = problem_end(topology->problem, end)->node, sign = side_sign(side);
    const int *line = topology->rows[topology->node_row[node]].at + exits->index[node];
    const int goal = plan->x[node] + port_plan_heading(plan, end);
    int passes = 0;
    while (topology->spans.at[node].low == topology->spans.at[node].high &&
           is_in_the_way(exits, end, line[sign * (passes + 1)], sign, goal))
        passes++;
    return passes;
}

/* The vertical must stand clear of its own node, and short of the first line that it cannot pass.
 * All distances here count outward from the node's centre. */
static int measure_shortage(const SideExits *exits, SideExit exit) {
    const PortPlan *plan = exits->plan;
    const Topology *topology = plan->fans->topology;
    const Problem *problem = topology->problem;
    const int end = side_exit_end(exits, exit, 0), node = exit.fan / 2;
    const int sign = side_sign(exit.side), gap = problem->options.spacing.edge;
    const int near = half(problem->nodes[node].size.x) + (exit.count - 1) * gap +
                     stub_length(problem, X, problem_end(problem, end)->arrow.y);
    const IntList row = topology->rows[topology->node_row[node]];
    const int index = exits->index[node] + sign * (1 + count_passes(exits, end, exit.side));
    const int next = row.at[index];
    int far = INT32_MAX / 2;
    if (index > 0 && index < row.count - 1)
        far = sign * (plan->x[next] - plan->x[node]) - (1 + exit.first) * gap -
              (line_is_node(problem, next) ? half(problem->nodes[next].size.x) : 0);

    const int target = end_far_line(topology, end), goal = sign * port_plan_heading(plan, end);
    const bool slides = line_is_node(problem, target) && fan_degree(plan->fans, end ^ 1) > 1 &&
                        !problem_end(problem, end ^ 1)->sides;
    const int play = slides ? port_comfort(problem, target, SIDE_TOP) : 0;
    return max_int(max_int(0, near - far),
                   max_int(0, near - goal - play) + max_int(0, goal - play - far));
}

/* Whether two ends of a fan leave together, as edges between the same nodes do. The spine has the
 * tip of a diamond to itself, and no side of a point has room for both. */
static bool are_paired(const SideExits *exits, SideExit exit, int i, int j) {
    const Problem *problem = problem_of(exits);
    const int a = side_exit_end(exits, exit, i), b = side_exit_end(exits, exit, j);
    const int far = problem_end(problem, a ^ 1)->node;
    const bool has_tip = problem->nodes[exit.fan / 2].outline == OUTLINE_DIAMOND ||
                         problem->nodes[far].outline == OUTLINE_DIAMOND;
    const bool *on_spine = exits->plan->fans->topology->brief->on_spine;
    return far == problem_end(problem, b ^ 1)->node && (a == b || !port_is_at_point(problem, a)) &&
           !(has_tip && on_spine[a / 2] != on_spine[b / 2]);
}

/* An empty exit just inside the ends that have left by that side. */
static SideExit skip_taken(const SideExits *exits, int fan, Side side) {
    SideExit exit = {fan, side, 0, 0, 0};
    while (exit.first < bucket_size(exits->plan->fans->ends, fan) &&
           exits->plan->side[side_exit_end(exits, exit, 0)] == (int)side)
        exit.first++;
    return exit;
}

/* How many more ends of one exit a side takes. Two edges to the same node may run either side of a
 * diamond's free tip. */
static int room_for(const SideExits *exits, SideExit exit) {
    const int room = *side_exit_room(exits, exit.fan / 2, exit.side);
    return problem_of(exits)->nodes[exit.fan / 2].outline == OUTLINE_DIAMOND ? 2 * room : room;
}

SideExit side_exit_next(const SideExits *exits, int fan, Side side) {
    SideExit exit = skip_taken(exits, fan, side);
    const int left = bucket_size(exits->plan->fans->ends, fan) - exit.first;
    if (left == 0 || exits->plan->has_trunk[fan])
        return exit;
    const int room = room_for(exits, exit);
    int count = 0;
    for (; count < min_int(left, 2) && are_paired(exits, exit, 0, count); count++)
        if (count >= room || !is_free_to_leave(exits, side_exit_end(exits, exit, count)))
            return exit;
    exit.count = count;
    exit.shortage = count > 0 ? measure_shortage(exits, exit) : 0;
    return exit;
}

bool side_exit_hides_flow(const SideExits *exits, SideExit exit) {
    for (int i = 0; i < exit.count; i++)
        if (problem_of(exits)->edges[side_exit_end(exits, exit, i) / 2].flows)
            return true;
    return false;
}

SideExit side_exit_last(const SideExits *exits, int fan, Side side) {
    SideExit exit = skip_taken(exits, fan, side);
    while (exit.first > 0 && port_plan_is_sideways(exits->plan, side_exit_end(exits, exit, -1)) &&
           (exit.count == 0 || are_paired(exits, exit, -1, 0))) {
        exit.first--;
        exit.count++;
    }
    return exit;
}

static void leave(SideExits *exits, int end, Side side) {
    --*side_exit_room(exits, problem_end(problem_of(exits), end)->node, side);
    exits->plan->side[end] = (int)side;
    exits->plan->passes[end] = count_passes(exits, end, side);
}

bool side_exit_force(SideExits *exits, int end, Side side) {
    const bool can = *side_exit_room(exits, problem_end(problem_of(exits), end)->node, side) > 0 &&
                     is_free_to_leave(exits, end);
    if (can)
        leave(exits, end, side);
    return can;
}

void side_exit_take(SideExits *exits, SideExit exit) {
    for (int i = 0; i < exit.count; i++)
        leave(exits, side_exit_end(exits, exit, i), exit.side);
}

void side_exit_give_up(SideExits *exits, SideExit exit) {
    for (int i = 0; i < exit.count; i++) {
        const int end = side_exit_end(exits, exit, i);
        exits->plan->side[end] = (int)fan_side(exit.fan);
        exits->plan->passes[end] = 0;
    }
    *side_exit_room(exits, exit.fan / 2, exit.side) += exit.count;
}

void side_exits_give_up_all(SideExits *exits, int fan) {
    for (Side side = SIDE_RIGHT; side <= SIDE_LEFT; side += 2)
        for (SideExit exit; (exit = side_exit_last(exits, fan, side)).count > 0;)
            side_exit_give_up(exits, exit);
}
