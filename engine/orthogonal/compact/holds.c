#include "orthogonal/compact/holds.h"

#include "model/quality.h"

#include <stdlib.h>

enum { LONGEST_PAGE = 1 << 28 }; /* in points: a hard limit that no page reaches */

static const bool *find_kept_variables(const System *system) {
    const Scene *scene = system->scene;
    bool *kept = NEW(system->arena, bool, system->at.count);
    for (int b = 0; b < scene->blocks.count; b++)
        kept[system_low(b)] = kept[system_high(b)] = scene->blocks.at[b].kept;
    for (int e = 0; e < scene->problem->edge_count; e++)
        for (int i = 0; i < scene->routes[e].count && scene->kept[e]; i++)
            kept[system->of_corner[e][i]] |=
                system->kind.at[system->of_corner[e][i]] != VARIABLE_BLOCK;
    return kept;
}

/* The extent that a block may keep: that which the sketch has given a frame, or a node that may
 * grow. */
static double sketched_extent(const System *system, int b) {
    const Problem *problem = system->scene->problem;
    const Block *block = &system->scene->blocks.at[b];
    if (block->kind == BLOCK_FRAME)
        return block->owner == ROOT_CLUSTER
                   ? INFINITY
                   : box_size(problem->clusters[block->owner].place).on[system->axis];
    return block->kind == BLOCK_NODE && problem->nodes[b].may_grow
               ? problem->nodes[b].placed_size.on[system->axis]
               : -INFINITY;
}

/* Whether a term between two variables should ask for no change. A block that one pass has had to
 * stretch shrinks again in a later one. */
static bool is_held(const System *system, const bool *kept, int a, int b) {
    enum { ROUNDING = 2 };
    const bool is_size = system->kind.at[a] == VARIABLE_BLOCK && a / 2 == b / 2;
    return kept[a] && kept[b] &&
           (!is_size ||
            abs(system->at.at[b] - system->at.at[a]) <= sketched_extent(system, a / 2) + ROUNDING);
}

static void pin(System *system, int variable, int at, int64_t weight) {
    PUSH(system->arena, system->pins, (Pull){NONE, variable, at, weight});
}

/* A node that changes its size does so about its centre. A new one follows its edges. */
static void pin_node(System *system, int v) {
    const Node *node = &system->scene->problem->nodes[v];
    const Block *block = &system->scene->blocks.at[v];
    const double size = (block->kept ? box_size(block->box) : block->size).on[system->axis];
    const Point centre = node->placed ? node->place : box_centre(block->box);
    pin(system, system_low(v), (int)floor(centre.on[system->axis] - size / 2),
        node->placed ? REVISE_NODE_STAYS : REVISE_REST_STAYS);
}

/* Kept things give way before the page outgrows its bound. */
static void keep_within_bound(System *system) {
    const Problem *problem = system->scene->problem;
    const double bound = problem->options.bound.on[system->axis];
    const int page = scene_frame_block(problem, ROOT_CLUSTER);
    if (isfinite(bound))
        PUSH(system->arena, system->gaps,
             (Gap){system_high(page), system_low(page), -LONGEST_PAGE, -(int)bound, COMPACT_BOUND,
                   -(int)bound});
}

/* A new node grows before its edges have routes. It must not grow past its neighbours in the flow.
 */
static void keep_flow(System *system) {
    const Problem *problem = system->scene->problem;
    for (int e = 0; e < problem->edge_count && system->axis == Y; e++) {
        const int tail = system_high(problem->edges[e].end[TAIL].node);
        const int head = system_low(problem->edges[e].end[HEAD].node);
        if (problem->edges[e].flows && system->scene->routes[e].count == 0 &&
            problem->options.mode < MODE_UML && system->at.at[head] > system->at.at[tail])
            system_keep_apart(system, tail, head, problem->options.spacing.rank, COMPACT_END_ROOM);
    }
}

/* A new node that stands beside the highest of its old siblings stays level with that. */
static void keep_levels(System *system) {
    const Problem *problem = system->scene->problem;
    const Block *blocks = system->scene->blocks.at;
    int *highest = ints_filled(system->arena, problem->node_count, NONE); /* by tail */
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const int head = edge->end[HEAD].node;
        int *known = &highest[edge->end[TAIL].node];
        if (problem->nodes[head].placed &&
            (*known == NONE || blocks[head].box.low.y < blocks[*known].box.low.y))
            *known = head;
    }
    for (const Edge *edge = problem->edges; edge < problem->edges + problem->edge_count; edge++) {
        const int head = edge->end[HEAD].node, sibling = highest[edge->end[TAIL].node];
        if (problem->nodes[head].placed || sibling == NONE)
            continue;
        const double height = box_size(blocks[sibling].box).y;
        if (fabs(box_centre(blocks[head].box).y - box_centre(blocks[sibling].box).y) < height / 2)
            system_pull(system, system_low(sibling), system_low(head),
                        (int)((height - blocks[head].size.y) / 2), REVISE_LEVEL_STAYS);
    }
}

void holds_add(System *system) {
    const bool *kept = find_kept_variables(system);
    const int *at = system->at.at, node_count = system->scene->problem->node_count;
    FOR_EACH (pull, system->pulls)
        if (is_held(system, kept, pull->a, pull->b))
            pull->offset = at[pull->b] - at[pull->a];
    FOR_EACH (gap, system->gaps) {
        if (!is_held(system, kept, gap->a, gap->b))
            continue;
        gap->wanted = min_int(gap->wanted, at[gap->b] - at[gap->a]);
        gap->roomy = min_int(gap->roomy, at[gap->b] - at[gap->a]);
        /* Segments that lie on each other are one line of a trunk or bus. */
        if (at[gap->a] == at[gap->b] && system->kind.at[gap->a] != VARIABLE_BLOCK &&
            system->kind.at[gap->b] != VARIABLE_BLOCK)
            system_pull(system, gap->a, gap->b, 0, COMPACT_ATTACHED);
    }
    system->balances.count = 0;
    keep_within_bound(system);
    keep_flow(system);
    if (system->axis == Y)
        keep_levels(system);
    for (int v = 0; v < node_count; v++)
        pin_node(system, v);
    for (int variable = system_low(node_count); variable < system->at.count; variable++)
        if (kept[variable])
            pin(system, variable, at[variable], REVISE_REST_STAYS);
}

bool holds_find_cramped(const System *system, unsigned *sides) {
    enum { LEAST_VISIBLE_GAP = 2 }; /* in points */
    const Scene *scene = system->scene;
    bool *is_cramped = NEW(system->arena, bool, system->at.count), touches = false;
    FOR_EACH (gap, system->gaps) {
        const int distance = system->at.at[gap->b] - system->at.at[gap->a];
        if (gap->weight < COMPACT_GAP || distance >= gap->wanted)
            continue;
        is_cramped[gap->a] = is_cramped[gap->b] = true;
        touches |= distance < LEAST_VISIBLE_GAP;
    }
    for (int end = 0; end < 2 * scene->problem->edge_count; end++) {
        const Path route = scene->routes[end / 2];
        if (scene->kept[end / 2] ||
            !scene->problem->nodes[problem_end(scene->problem, end)->node].placed)
            continue;
        for (int i = 0; i < min_int(3, route.count); i++) {
            const int variable = system->of_corner[end / 2][end % 2 ? route.count - 1 - i : i];
            if (is_cramped[variable] && system->kind.at[variable] != VARIABLE_BLOCK)
                sides[end] |= side_bit(route_side(route, (EndIndex)(end % 2)));
        }
    }
    return touches;
}
