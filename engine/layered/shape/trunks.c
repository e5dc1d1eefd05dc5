#include "layered/shape/trunks.h"

#include "model/quality.h"

/* Two lines with a head at each end would read as one that joins their far nodes. */
static bool may_share(const Fans *fans, int end, const End *first) {
    const Problem *problem = fans->topology->problem;
    const End *own = problem_end(problem, end);
    const Link *link = end_link(fans->topology, end);
    const bool has_two_heads = own->arrow.y > 0 && problem_end(problem, end ^ 1)->arrow.y > 0;
    return (!has_two_heads || own->trunk) && !own->sides && own->frame == ROOT_CLUSTER &&
           own->look == first->look && own->trunk == first->trunk && !link->rigid &&
           !link_turns_back(link);
}

static bool ends_are_alike(const Fans *fans, int fan) {
    if (bucket_size(fans->ends, fan) < 2)
        return false;
    const Problem *problem = fans->topology->problem;
    const End *first = problem_end(problem, *bucket_items(fans->ends, fan));
    int previous = NONE;
    FOR_BUCKET (end, fans->ends, fan) {
        const int far = problem_end(problem, end ^ 1)->node;
        if (!may_share(fans, end, first) || far == previous)
            return false;
        previous = far;
    }
    return true;
}

bool trunk_would_meet_another(const PortPlan *plan, int fan) {
    FOR_BUCKET (end, plan->fans->ends, fan)
        if (plan->has_trunk[plan->fans->of_end[end ^ 1]] ||
            problem_end(plan->fans->topology->problem, end ^ 1)->trunk)
            return true;
    return false;
}

/* Whether a trunk at the fan would hide nothing of who goes where. */
static bool trunk_is_plain(const PortPlan *plan, int fan) {
    return !trunk_would_meet_another(plan, fan) && ends_are_alike(plan->fans, fan) &&
           !fan_is_entangled(plan->fans, fan);
}

/* Whether the far nodes are so narrow that each edge can run straight from the hub. */
static bool fits_under_hub(const Fans *fans, int fan) {
    const Problem *problem = fans->topology->problem;
    const int *ends = bucket_items(fans->ends, fan);
    double width = 0;
    for (int i = 1; i < bucket_size(fans->ends, fan); i++)
        width += problem->nodes[problem_end(problem, ends[i - 1] ^ 1)->node].size.x / 2 +
                 problem->options.spacing.node +
                 problem->nodes[problem_end(problem, ends[i] ^ 1)->node].size.x / 2;
    return width <= 2 * port_reach(problem, fan / 2, fan_side(fan));
}

static bool wants_trunk(const PortPlan *plan, int fan) {
    const Fans *fans = plan->fans;
    const Problem *problem = fans->topology->problem;
    const int count = bucket_size(fans->ends, fan);
    const int lone = fan_count_lone_ends(fans, fan);
    bool has_spine = false, has_bypass = false;
    FOR_BUCKET (end, fans->ends, fan) {
        has_spine |= fans->topology->brief->on_spine[end / 2];
        has_bypass |= port_plan_is_bypass(plan, end / 2);
    }
    const bool has_tips = problem->nodes[fan / 2].outline == OUTLINE_DIAMOND && count <= 3;
    if (has_tips || (count == 2 && (has_spine || has_bypass)) || fits_under_hub(fans, fan))
        return false;
    return lone == count || count >= TRUNK_HUGE_FAN ||
           (count >= TRUNK_LARGE_FAN && 100 * lone >= TRUNK_PURE_PERCENT * count);
}

bool trunk_is_optional(const PortPlan *plan, int fan) {
    const int count = bucket_size(plan->fans->ends, fan);
    if (plan->fans->topology->problem->nodes[fan / 2].outline == OUTLINE_DIAMOND && count <= 3)
        return false;
    if (!plan->has_trunk[fan])
        return trunk_is_plain(plan, fan);
    bool is_crossed = false;
    FOR_BUCKET (end, plan->fans->ends, fan) {
        if (plan->bus[end / 2] != NONE)
            return false;
        is_crossed |= plan->fans->is_crossed[link_at_end(plan->fans->topology, end)];
    }
    return is_crossed || fan_count_lone_ends(plan->fans, fan) < count;
}

/* Whether each end of a fan has just one link, to a fan with as many ends as `degree`. */
static bool leads_to_degree(const Fans *fans, int fan, int degree) {
    const Topology *topology = fans->topology;
    FOR_BUCKET (end, fans->ends, fan)
        if (!line_is_node(topology->problem, end_far_line(topology, end)) ||
            fan_degree(fans, end ^ 1) != degree)
            return false;
    return ends_are_alike(fans, fan);
}

static int first_far_fan(const Fans *fans, int fan) {
    return fans->of_end[*bucket_items(fans->ends, fan) ^ 1];
}

/* The fans on both sides of a complete bipartite graph all name the same two leftmost ones. */
static bool starts_bus(const Fans *fans, int fan) {
    /* Edges run both ways along a bus, so their dashes would fill each other's gaps. */
    if (fans->topology->problem->edges[*bucket_items(fans->ends, fan) / 2].dashed)
        return false;
    const int opposite = first_far_fan(fans, fan);
    if (first_far_fan(fans, opposite) != fan)
        return false;
    FOR_BUCKET (end, fans->ends, opposite) {
        const int upper = fans->of_end[end ^ 1];
        if (bucket_size(fans->ends, upper) != bucket_size(fans->ends, fan) ||
            !leads_to_degree(fans, upper, bucket_size(fans->ends, opposite)))
            return false;
        for (int i = 0; i < bucket_size(fans->ends, fan); i++)
            if (fans->of_end[bucket_items(fans->ends, upper)[i] ^ 1] !=
                fans->of_end[bucket_items(fans->ends, fan)[i] ^ 1])
                return false;
    }
    FOR_BUCKET (end, fans->ends, fan)
        if (!ends_are_alike(fans, fans->of_end[end ^ 1]))
            return false;
    return true;
}

static void add_bus(PortPlan *plan, int fan) {
    const Fans *fans = plan->fans;
    FOR_BUCKET (to_upper, fans->ends, first_far_fan(fans, fan)) {
        FOR_BUCKET (end, fans->ends, fans->of_end[to_upper ^ 1]) {
            plan->bus[end / 2] = *bucket_items(fans->ends, fan) / 2;
            plan->has_trunk[fans->of_end[end]] = plan->has_trunk[fans->of_end[end ^ 1]] = true;
        }
    }
}

void trunks_choose(Arena *arena, PortPlan *plan) {
    const Fans *fans = plan->fans;
    const int fan_count = 2 * fans->topology->problem->node_count;
    for (int fan = 1; fan < fan_count; fan += 2)
        if (ends_are_alike(fans, fan) && starts_bus(fans, fan))
            add_bus(plan, fan);
    const int *largest_first = fans_by_size(arena, fans);
    for (int i = 0; i < fan_count; i++) {
        const int fan = largest_first[i];
        plan->has_trunk[fan] |= trunk_is_plain(plan, fan) && wants_trunk(plan, fan);
    }
}
