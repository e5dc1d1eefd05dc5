#include "orthogonal/revise/junctions.h"

#include "base/segments.h"
#include "orthogonal/scene/scene.h"

static Path route_at(const Problem *problem, int end) { return problem->edges[end / 2].route; }

static Side side_at(const Problem *problem, int end) {
    return route_side(route_at(problem, end), (EndIndex)(end % 2));
}

/* For two ends at one node. Arrowheads differ in how far they stop short, so only the place along
 * the side counts. */
static bool share_tip(const Problem *problem, int a, int b) {
    const Path first = route_at(problem, a), second = route_at(problem, b);
    if (a == b || first.count < 2 || second.count < 2 ||
        side_at(problem, a) != side_at(problem, b) ||
        problem_end(problem, a)->frame != problem_end(problem, b)->frame)
        return false;
    const Axis along = axis_across(side_axis(side_at(problem, a)));
    return first.at[route_end_corner(first, a % 2)].on[along] ==
           second.at[route_end_corner(second, b % 2)].on[along];
}

/* Whether two segments meet and are parallel, which is more than a crossing. */
static bool are_in_line(Box a, Box b) {
    return box_gap(a, b) <= 0 && (box_size(a).x == 0) == (box_size(b).x == 0);
}

/* An edge that runs along the bar of another, with which it shares a tip. */
typedef struct {
    int node;     /* at its far end */
    double reach; /* how far it runs along the bar, from the side of that tip */
} Branch;

typedef LIST(Branch) Branches;

static Branches find_branches(Arena *arena, const Problem *problem, Buckets ends, int end) {
    const Point *own = route_at(problem, end).at;
    const Box bar = box_spanning(own[1], own[2]);
    Branches branches = {0};
    FOR_BUCKET (other, ends, problem_end(problem, end)->node) {
        const Path route = route_at(problem, other);
        for (int i = 1; i < route.count && share_tip(problem, end, other); i++) {
            const Box piece = box_spanning(route.at[i - 1], route.at[i]);
            if (!are_in_line(piece, bar))
                continue;
            const Point far = box_nearest(piece, own[end % 2 == TAIL ? 2 : 1]);
            PUSH(arena, branches,
                 (Branch){problem_end(problem, other ^ 1)->node,
                          point_distance(own[end % 2 == TAIL ? 1 : 2], far)});
        }
    }
    return branches;
}

static bool are_adjacent(const Problem *problem, Buckets ends, int a, int b) {
    FOR_BUCKET (end, ends, a)
        if (problem_end(problem, end ^ 1)->node == b)
            return true;
    return a == b;
}

/* Whether an edge's bar leads a reader from one trunk into another, between two nodes that the edit
 * has parted. For that, one branch must join the bar before the other leaves it. */
static bool makes_false_link(Arena *arena, const Problem *problem, Buckets ends, int e) {
    const Path route = problem->edges[e].route;
    if (route.count != 4)
        return false;
    const Branches heads = find_branches(arena, problem, ends, 2 * e + TAIL);
    const Branches tails = find_branches(arena, problem, ends, 2 * e + HEAD);
    FOR_EACH (tail, tails)
        FOR_EACH (head, heads)
            if (tail->reach + head->reach > point_distance(route.at[1], route.at[2]) &&
                problem->nodes[tail->node].has_lost_edge &&
                problem->nodes[head->node].has_lost_edge &&
                !are_adjacent(problem, ends, tail->node, head->node))
                return true;
    return false;
}

/* Whether two routes share a line, as the edges of a bus do. */
static bool run_together(Path a, Path b) {
    for (int i = 1; i < a.count; i++)
        for (int k = 1; k < b.count; k++)
            if (are_in_line(box_spanning(a.at[i - 1], a.at[i]), box_spanning(b.at[k - 1], b.at[k])))
                return true;
    return false;
}

/* Whether an edge runs on into another, toward a node that the edit has parted from its tail. */
static bool leads_to_lost_head(const Problem *problem, Buckets ends, int e) {
    const Edge *own = &problem->edges[e];
    const int tail = own->end[TAIL].node;
    if (!problem->nodes[tail].has_lost_edge)
        return false;
    for (const Edge *other = problem->edges; other < problem->edges + problem->edge_count; other++)
        if (problem->nodes[other->end[HEAD].node].has_lost_edge && !edges_share_node(own, other) &&
            run_together(own->route, other->route) &&
            !are_adjacent(problem, ends, tail, other->end[HEAD].node))
            return true;
    return false;
}

/* The first end at the same tip, which may be `end` itself. */
static int leader_of(const Problem *problem, Buckets ends, int end) {
    FOR_BUCKET (other, ends, problem_end(problem, end)->node)
        if (other == end || share_tip(problem, end, other))
            return other;
    return end;
}

static bool is_free(const End *end) {
    return !end->sides && !end->trunk && end->frame == ROOT_CLUSTER;
}

/* The trunk that an end should join, if its edge follows the flow to a new node; or else 0. */
static int trunk_to_join(const Problem *problem, Buckets ends, int end) {
    const End *own = problem_end(problem, end);
    if (!is_free(own) || !problem->edges[end / 2].flows ||
        problem->nodes[problem_end(problem, end ^ 1)->node].placed)
        return 0;
    FOR_BUCKET (other, ends, own->node) {
        const End *theirs = problem_end(problem, other);
        if (theirs->trunk < 0 && other % 2 == end % 2 && theirs->look == own->look &&
            theirs->label_text == own->label_text && route_at(problem, other).count > 1 &&
            side_at(problem, other) == side_facing(Y, end % 2 == TAIL))
            return theirs->trunk;
    }
    return 0;
}

void junctions_read(Arena *arena, const Problem *problem, Edge *edges) {
    const Buckets ends = problem_ends_by_node(arena, problem);
    for (int e = 0; e < problem->edge_count; e++)
        if (makes_false_link(arena, problem, ends, e) || leads_to_lost_head(problem, ends, e))
            edges[e].route = (Path){0};
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int leader = leader_of(problem, ends, end);
        End *own = &edges[end / 2].end[end % 2], *first = &edges[leader / 2].end[leader % 2];
        if (leader == end || !is_free(own))
            continue;
        if (own->look != first->look)
            edges[end / 2].route = (Path){0};
        else if (is_free(first) || first->trunk == -1 - leader)
            own->trunk = first->trunk = -1 - leader; /* negative, unlike any that the input names */
    }
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int trunk = trunk_to_join(problem, ends, end);
        if (trunk != 0)
            edges[end / 2].end[end % 2].trunk = trunk;
    }
}

static bool are_at_one_port(const Problem *problem, int a, int b) {
    const End *first = problem_end(problem, a), *second = problem_end(problem, b);
    return share_tip(problem, a, b) ||
           (first->sides && ends_name_same_port(first, second) && route_at(problem, a).count > 1);
}

/* Graphviz writes a shared label either for one end alone, or in the same place for all. */
static bool serves(const Problem *problem, int owner, int end) {
    const TextPlace theirs = problem->edges[owner / 2].label_place[owner % 2];
    const TextPlace own = problem->edges[end / 2].label_place[end % 2];
    return theirs.known && route_at(problem, owner).count > 1 &&
           problem_end(problem, owner)->label_text == problem_end(problem, end)->label_text &&
           (own.known ? owner < end && route_at(problem, end).count > 1 &&
                            point_distance(own.centre, theirs.centre) < 1
                      : are_at_one_port(problem, end, owner));
}

int *junctions_find_shared_labels(Arena *arena, const Problem *problem) {
    const Buckets ends = problem_ends_by_node(arena, problem);
    int *shared = ints_filled(arena, 2 * problem->edge_count, NONE);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        if (!problem_end(problem, end)->label_text)
            continue;
        FOR_BUCKET (other, ends, problem_end(problem, end)->node)
            if (shared[end] == NONE && serves(problem, other, end))
                shared[end] = other;
    }
    return shared;
}
