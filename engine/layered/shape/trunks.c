#include "layered/shape/trunks.h"

#include "model/quality.h"

static bool may_share(const Faces *faces, int end, const End *first) {
    const Problem *problem = faces->topology->problem;
    const End *own = problem_end(problem, end);
    const Link *link = end_link(faces->topology, end);
    return !own->sides && own->frame == ROOT_CLUSTER && own->look == first->look &&
           own->trunk == first->trunk && own->label_text == first->label_text && !link->rigid &&
           !link_turns_back(link);
}

static bool ends_are_alike(const Faces *faces, int face) {
    if (bucket_size(faces->ends, face) < 2)
        return false;
    const Problem *problem = faces->topology->problem;
    const End *first = problem_end(problem, *bucket_items(faces->ends, face));
    int previous = NONE;
    FOR_BUCKET (end, faces->ends, face) {
        const int far = problem_end(problem, end ^ 1)->node;
        if (!may_share(faces, end, first) || far == previous)
            return false;
        previous = far;
    }
    return true;
}

bool trunk_is_plain(const PortPlan *plan, int face) {
    FOR_BUCKET (end, plan->faces->ends, face)
        if (plan->has_trunk[plan->faces->of_end[end ^ 1]])
            return false;
    return ends_are_alike(plan->faces, face);
}

/* Whether the far nodes are so narrow that each edge can run straight from the hub. */
static bool fits_under_hub(const Faces *faces, int face) {
    const Problem *problem = faces->topology->problem;
    const int *ends = bucket_items(faces->ends, face);
    double width = 0;
    for (int i = 1; i < bucket_size(faces->ends, face); i++)
        width += problem->nodes[problem_end(problem, ends[i - 1] ^ 1)->node].size.x / 2 +
                 problem->options.spacing.node +
                 problem->nodes[problem_end(problem, ends[i] ^ 1)->node].size.x / 2;
    return width <= 2 * port_reach(problem, face / 2, face_side(face));
}

static bool wants_trunk(const PortPlan *plan, int face) {
    const Faces *faces = plan->faces;
    const Problem *problem = faces->topology->problem;
    const int count = bucket_size(faces->ends, face);
    const int lone = face_count_lone_ends(faces, face);
    bool has_spine = false, has_bypass = false;
    FOR_BUCKET (end, faces->ends, face) {
        has_spine |= faces->topology->brief->on_spine[end / 2];
        has_bypass |= port_plan_is_bypass(plan, end / 2);
    }
    const bool has_tips = problem->nodes[face / 2].outline == OUTLINE_DIAMOND && count <= 3;
    if (has_tips || (count == 2 && (has_spine || has_bypass)) || fits_under_hub(faces, face))
        return false;
    return lone == count || count >= TRUNK_HUGE_FAN ||
           (count >= TRUNK_LARGE_FAN && 100 * lone >= TRUNK_PURE_PERCENT * count);
}

bool trunk_is_optional(const PortPlan *plan, int face) {
    const Problem *problem = plan->faces->topology->problem;
    const int count = bucket_size(plan->faces->ends, face);
    const bool is_pure = face_count_lone_ends(plan->faces, face) == count;
    if (problem->nodes[face / 2].outline == OUTLINE_DIAMOND && count <= 3)
        return false;
    return is_pure ? !plan->has_trunk[face] : count >= TRUNK_LARGE_FAN;
}

/* Whether each end of a face has just one link, to a face with as many ends as `degree`. */
static bool leads_to_degree(const Faces *faces, int face, int degree) {
    const Topology *topology = faces->topology;
    FOR_BUCKET (end, faces->ends, face)
        if (!line_is_node(topology->problem, end_far_line(topology, end)) ||
            face_degree(faces, end ^ 1) != degree)
            return false;
    return ends_are_alike(faces, face);
}

static int first_far_face(const Faces *faces, int face) {
    return faces->of_end[*bucket_items(faces->ends, face) ^ 1];
}

/* The faces on both sides of a complete bipartite graph all name the same two leftmost ones. */
static bool starts_bus(const Faces *faces, int face) {
    const int opposite = first_far_face(faces, face);
    if (first_far_face(faces, opposite) != face)
        return false;
    FOR_BUCKET (end, faces->ends, opposite) {
        const int upper = faces->of_end[end ^ 1];
        if (bucket_size(faces->ends, upper) != bucket_size(faces->ends, face) ||
            !leads_to_degree(faces, upper, bucket_size(faces->ends, opposite)))
            return false;
        for (int i = 0; i < bucket_size(faces->ends, face); i++)
            if (faces->of_end[bucket_items(faces->ends, upper)[i] ^ 1] !=
                faces->of_end[bucket_items(faces->ends, face)[i] ^ 1])
                return false;
    }
    FOR_BUCKET (end, faces->ends, face)
        if (!ends_are_alike(faces, faces->of_end[end ^ 1]))
            return false;
    return true;
}

static void add_bus(PortPlan *plan, int face) {
    const Faces *faces = plan->faces;
    FOR_BUCKET (to_upper, faces->ends, first_far_face(faces, face)) {
        FOR_BUCKET (end, faces->ends, faces->of_end[to_upper ^ 1]) {
            plan->bus[end / 2] = *bucket_items(faces->ends, face) / 2;
            plan->has_trunk[faces->of_end[end]] = plan->has_trunk[faces->of_end[end ^ 1]] = true;
        }
    }
}

void trunks_choose(Arena *arena, PortPlan *plan) {
    const Faces *faces = plan->faces;
    const int face_count = 2 * faces->topology->problem->node_count;
    for (int face = 1; face < face_count; face += 2)
        if (ends_are_alike(faces, face) && starts_bus(faces, face))
            add_bus(plan, face);
    int64_t *key = NEW(arena, int64_t, face_count);
    for (int face = 0; face < face_count; face++)
        key[face] = -bucket_size(faces->ends, face);
    const int *largest_first = order_by_key(arena, face_count, key);
    for (int i = 0; i < face_count; i++) {
        const int face = largest_first[i];
        plan->has_trunk[face] |= trunk_is_plain(plan, face) && wants_trunk(plan, face);
    }
}
