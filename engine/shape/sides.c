#include "shape/sides.h"

typedef struct {
    const Topology *topology;
    const int *x;
    int *side;
} Chooser;

/* How far right of its node an end's first link leads; the edge's other node breaks a tie. */
static int heading(const Chooser *chooser, int end) {
    const Problem *problem = chooser->topology->problem;
    const int *line = chooser->topology->links.at[link_at_end(chooser->topology, end)].line;
    const int own = chooser->x[line[end % 2]];
    return 2 * (chooser->x[line[1 - end % 2]] - own) +
           sign_int(chooser->x[problem_end(problem, end ^ 1)->node] - own);
}

static int side_of(const Chooser *chooser, int end) {
    const Topology *topology = chooser->topology;
    const End *own = problem_end(topology->problem, end);
    const End *other = problem_end(topology->problem, end ^ 1);
    if (topology->across[end / 2])
        return (int)side_facing(X, chooser->x[other->node] > chooser->x[own->node]);
    if (link_at_end(topology, end) == NONE)
        return topology->ear_side[end / 2];
    const Side facing =
        side_facing(Y, !topology->links.at[link_at_end(topology, end)].below[end % 2]);
    if (!own->sides || own->sides & side_bit(facing))
        return (int)facing;
    const Side nearer = side_facing(X, heading(chooser, end) >= 0);
    return (int)(own->sides & side_bit(nearer) ? nearer : side_opposite(nearer));
}

/* Moves the outer ends on a diamond's top or bottom to its left and right tips. */
static void use_tips(Arena *arena, const Chooser *chooser, Buckets ends_at, int node, Side side,
                     int64_t *key) {
    const Problem *problem = chooser->topology->problem;
    IntList ends = {0};
    unsigned used = size_is_empty(problem->nodes[node].xlabel) ? 0 : side_bit(SIDE_LEFT);
    FOR_BUCKET (end, ends_at, node) {
        const End *own = problem_end(problem, end);
        used |= side_bit((Side)chooser->side[end]);
        if (chooser->side[end] == (int)side && !own->sides && !own->trunk &&
            !edge_is_loop(&problem->edges[end / 2])) {
            key[end] = heading(chooser, end);
            PUSH(arena, ends, end);
        }
    }
    if (ends.count < 2)
        return;
    sort_by_key(arena, ends.at, ends.count, key);
    /* In halves of an index: the end that stays, or the place between two. */
    int middle = ends.count / 2;
    if (ends.count > 2 || key[ends.at[1]] <= 0)
        middle *= 2;
    else if (key[ends.at[0]] >= 0)
        middle = 0;
    for (int i = 0; i < ends.count; i++) {
        const Side tip = side_facing(X, 2 * i > middle);
        if (2 * i != middle && (i == 0 || i == ends.count - 1) && !(used & side_bit(tip)) &&
            !chooser->topology->links.at[link_at_end(chooser->topology, ends.at[i])].rigid)
            chooser->side[ends.at[i]] = (int)tip;
    }
}

int *sides_choose(Arena *arena, const Topology *topology, const Columns *columns) {
    const Problem *problem = topology->problem;
    const int end_count = 2 * problem->edge_count;
    const Chooser chooser = {topology, columns->rough_x, NEW(arena, int, end_count)};
    int *diamond = ints_filled(arena, end_count, NONE);
    for (int end = 0; end < end_count; end++) {
        const int node = problem_end(problem, end)->node;
        chooser.side[end] = side_of(&chooser, end);
        if (chooser.side[end] != NONE && problem->nodes[node].outline == OUTLINE_DIAMOND)
            diamond[end] = node;
    }
    const Buckets ends_at = buckets_by_key(arena, problem->node_count, diamond, end_count);
    int64_t *key = NEW(arena, int64_t, end_count);
    for (int v = 0; v < problem->node_count && problem->options.lines == LINES_ORTHOGONAL; v++) {
        use_tips(arena, &chooser, ends_at, v, SIDE_BOTTOM, key);
        use_tips(arena, &chooser, ends_at, v, SIDE_TOP, key);
    }
    return chooser.side;
}
