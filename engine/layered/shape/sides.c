#include "layered/shape/sides.h"

typedef struct {
    const Topology *topology;
    const int *x;
    const int *neighbour; /* the next line in the row, by 2 * node, plus 1 on the right */
    int *side;
    Buckets ends_at; /* by node */
    int64_t *key;    /* by end: its heading */
} SideChooser;

/* How far right of its node an end's first link leads; the edge's other node breaks a tie. */
static int heading(const SideChooser *chooser, int end) {
    const Problem *problem = chooser->topology->problem;
    const int *line = chooser->topology->links.at[link_at_end(chooser->topology, end)].line;
    const int own = chooser->x[line[end % 2]];
    return 2 * (chooser->x[line[1 - end % 2]] - own) +
           sign_int(chooser->x[problem_end(problem, end ^ 1)->node] - own);
}

static int side_of(const SideChooser *chooser, int end) {
    const Topology *topology = chooser->topology;
    const End *own = problem_end(topology->problem, end);
    const End *other = problem_end(topology->problem, end ^ 1);
    if (topology->across[end / 2])
        return (int)side_facing(X, chooser->x[other->node] > chooser->x[own->node]);
    if (link_at_end(topology, end) == NONE)
        return topology->loop_side[end / 2];
    const Side facing =
        side_facing(Y, !topology->links.at[link_at_end(topology, end)].below[end % 2]);
    if (!own->sides || own->sides & side_bit(facing))
        return (int)facing;
    const Side nearer = side_facing(X, heading(chooser, end) >= 0);
    return (int)(own->sides & side_bit(nearer) ? nearer : side_opposite(nearer));
}

/* The ends on one side of a node that name no port, from left to right. */
static IntList free_ends(Arena *arena, const SideChooser *chooser, int node, Side side) {
    const Problem *problem = chooser->topology->problem;
    IntList ends = {0};
    FOR_BUCKET (end, chooser->ends_at, node) {
        const End *own = problem_end(problem, end);
        if (chooser->side[end] == (int)side && !own->sides && !own->trunk &&
            !edge_is_loop(&problem->edges[end / 2])) {
            chooser->key[end] = heading(chooser, end);
            PUSH(arena, ends, end);
        }
    }
    sort_by_key(arena, ends.at, ends.count, chooser->key);
    return ends;
}

/* Gives an end the left or right side of its node, if nothing else needs that. */
static void try_side(const SideChooser *chooser, int end, Side side) {
    const Topology *topology = chooser->topology;
    const int node = problem_end(topology->problem, end)->node;
    bool used = side == SIDE_LEFT && !size_is_empty(topology->problem->nodes[node].xlabel);
    FOR_BUCKET (other, chooser->ends_at, node)
        used |= chooser->side[other] == (int)side;
    if (!used && !topology->links.at[link_at_end(topology, end)].rigid)
        chooser->side[end] = (int)side;
}

/* Moves the outer ends on a diamond's top or bottom to its left and right tips. */
static void use_tips(const SideChooser *chooser, IntList ends) {
    if (ends.count < 2)
        return;
    /* In halves of an index: the end that stays, or the place between two. */
    int middle = ends.count / 2;
    if (ends.count > 2 || chooser->key[ends.at[1]] <= 0)
        middle *= 2;
    else if (chooser->key[ends.at[0]] >= 0)
        middle = 0;
    for (int i = 0; i < ends.count; i += ends.count - 1)
        if (2 * i != middle)
            try_side(chooser, ends.at[i], side_facing(X, 2 * i > middle));
}

/* Whether an edge runs against the flow, in a vertical that could go on to stand beside its
 * node. */
static bool returns_beside(const SideChooser *chooser, int end, Side side) {
    const Topology *topology = chooser->topology;
    const Edge *edge = &topology->problem->edges[end / 2];
    const int node = edge->end[end % 2].node, *x = chooser->x;
    const int vertical = topology->links.at[link_at_end(topology, end)].line[1 - end % 2];
    const int next = chooser->neighbour[2 * node + (side == SIDE_RIGHT)];
    const int out = side_sign(side) * (x[vertical] - x[node]);
    const int room = side_sign(side) * (x[next] - x[vertical]);
    if (topology->node_row[edge->end[TAIL].node] <= topology->node_row[edge->end[HEAD].node] ||
        edge->end[end % 2].frame != ROOT_CLUSTER)
        return false;
    if (out == 0) /* the other end's side may take the edge out of the column */
        return chooser->side[end ^ 1] == (int)side && x[edge->end[1 - end % 2].node] == x[node];
    return out > 0 && !line_is_node(topology->problem, vertical) &&
           (room > 0 || (room == 0 && !line_is_node(topology->problem, next)));
}

/* A back edge that takes a box's side saves a bend, and stands out from the flow. */
static void use_sides(const SideChooser *chooser, IntList ends) {
    if (ends.count > 0 && returns_beside(chooser, ends.at[0], SIDE_LEFT))
        try_side(chooser, ends.at[0], SIDE_LEFT);
    if (ends.count > 0 && returns_beside(chooser, LAST(ends), SIDE_RIGHT))
        try_side(chooser, LAST(ends), SIDE_RIGHT);
}

static const int *find_neighbours(Arena *arena, const Topology *topology) {
    int *neighbour = NEW(arena, int, 2 * topology->problem->node_count);
    for (int row = 0; row < topology->row_count; row++) {
        FOR_EACH (line, topology->rows[row]) {
            if (line_is_node(topology->problem, *line) && topology->node_row[*line] == row) {
                neighbour[2 * *line] = line[-1];
                neighbour[2 * *line + 1] = line[1];
            }
        }
    }
    return neighbour;
}

int *sides_choose(Arena *arena, const Topology *topology, const Columns *columns) {
    const Problem *problem = topology->problem;
    const int end_count = 2 * problem->edge_count;
    SideChooser chooser = {topology, columns->rough_x, find_neighbours(arena, topology),
                           NEW(arena, int, end_count), .key = NEW(arena, int64_t, end_count)};
    int *node = NEW(arena, int, end_count);
    for (int end = 0; end < end_count; end++) {
        chooser.side[end] = side_of(&chooser, end);
        node[end] = chooser.side[end] == NONE ? NONE : problem_end(problem, end)->node;
    }
    chooser.ends_at = buckets_by_key(arena, problem->node_count, node, end_count);
    if (problem->options.lines != LINES_ORTHOGONAL)
        return chooser.side;
    for (int v = 0; v < problem->node_count; v++) {
        if (problem->nodes[v].outline == OUTLINE_DIAMOND) {
            use_tips(&chooser, free_ends(arena, &chooser, v, SIDE_BOTTOM));
            use_tips(&chooser, free_ends(arena, &chooser, v, SIDE_TOP));
        }
    }
    for (int v = 0; v < problem->node_count && problem->options.mode != MODE_ARGUMENT; v++) {
        use_sides(&chooser, free_ends(arena, &chooser, v, SIDE_BOTTOM));
        use_sides(&chooser, free_ends(arena, &chooser, v, SIDE_TOP));
    }
    return chooser.side;
}
