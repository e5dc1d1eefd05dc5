#include "layered/order/across.h"

/* Edges across keep to this share of a side, around its middle. */
static const double USABLE_SIDE = 0.7;

typedef struct {
    const Dag *dag;
    int *row, *index; /* by vertex: where it stands */
    unsigned *busy;   /* by node: the sides that side loops, ports or its xlabel may need */
    unsigned
        *named; /* by node: the sides that a flat edge must use, whether it runs across or not */
    int *taken; /* by node: edges across on its right */
    bool *labelled; /* by node: whether one of those has a label */
} FlatEdgeRoom;

/* An edge can cross its own walls, and dummies. A turn is drawn above or below its row. */
static bool is_passable(const Dag *dag, Cell cell, const Edge *edge) {
    if (cell_is_wall(cell))
        return cluster_ends_held(dag->problem, cell_id(cell), edge) > 0;
    if (cell_is_dummy(cell))
        return !edge_has_label_at_frame(&dag->problem->edges[dag->arcs.at[cell_id(cell)].edge]);
    return dag_is_turn(dag, cell_id(cell));
}

static bool is_clear(const FlatEdgeRoom *room, IntList cells, const Edge *edge, int left,
                     int right) {
    for (int i = room->index[left] + 1; i < room->index[right]; i++)
        if (!is_passable(room->dag, cells.at[i], edge))
            return false;
    return true;
}

/* Whether an edge can leave the middle of this side of its node. */
static bool faces(const FlatEdgeRoom *room, const End *end, Side side) {
    return !(room->busy[end->node] & side_bit(side)) &&
           (end->sides ? end->sides & side_bit(side) && fabs(box_centre(end->area).y) < 1
                       : !(room->named[end->node] & side_bit(side)));
}

static bool has_room(const FlatEdgeRoom *room, const Edge *edge, int left, int right) {
    const Node *nodes = room->dag->problem->nodes;
    const int taken = room->taken[left];
    const bool ported = edge->end[TAIL].sides || edge->end[HEAD].sides;
    if (taken > 0 && (ported || (taken > 1 && (room->labelled[left] || edge_has_labels(edge)))))
        return false;
    return taken * ACROSS_STEP <= USABLE_SIDE * fmin(nodes[left].size.y, nodes[right].size.y);
}

static void find_busy_sides(FlatEdgeRoom *room, Ordering ordering) {
    const Problem *problem = room->dag->problem;
    for (int row = 0; row < ordering.row_count; row++) {
        for (int i = 0; i < ordering.rows[row].count; i++) {
            if (cell_kind(ordering.rows[row].at[i]) == CELL_VERTEX) {
                room->row[cell_id(ordering.rows[row].at[i])] = row;
                room->index[cell_id(ordering.rows[row].at[i])] = i;
            }
        }
    }
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const End *at = problem_end(problem, end);
        if (room->dag->loop_side[end / 2] != NONE)
            room->busy[at->node] |= side_bit((Side)room->dag->loop_side[end / 2]);
        else if (edge_is_loop(&problem->edges[end / 2]) ||
                 room->row[at->node] != room->row[problem_end(problem, end ^ 1)->node])
            room->busy[at->node] |= at->sides;
        else if (at->sides == side_bit(SIDE_LEFT) || at->sides == side_bit(SIDE_RIGHT))
            room->named[at->node] |= at->sides;
    }
    for (int v = 0; v < problem->node_count; v++)
        if (!size_is_empty(problem->nodes[v].xlabel))
            room->busy[v] |= side_bit(SIDE_LEFT);
}

bool *across_find(Arena *arena, const Dag *dag, Ordering ordering) {
    const Problem *problem = dag->problem;
    bool *across = NEW(arena, bool, problem->edge_count);
    if (dag->pairs.count == 0)
        return across;
    const int n = dag->vertices.count;
    FlatEdgeRoom room = {dag,
                         NEW(arena, int, n),
                         NEW(arena, int, n),
                         NEW(arena, unsigned, n),
                         NEW(arena, unsigned, n),
                         NEW(arena, int, n),
                         NEW(arena, bool, n)};
    find_busy_sides(&room, ordering);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const EndIndex first =
            room.index[edge->end[TAIL].node] < room.index[edge->end[HEAD].node] ? TAIL : HEAD;
        const End *on_left = &edge->end[first], *on_right = &edge->end[end_other(first)];
        const int left = on_left->node, right = on_right->node;
        across[e] = !edge->invisible && left != right && room.row[left] == room.row[right] &&
                    faces(&room, on_left, SIDE_RIGHT) && faces(&room, on_right, SIDE_LEFT) &&
                    has_room(&room, edge, left, right) &&
                    is_clear(&room, ordering.rows[room.row[left]], edge, left, right);
        room.taken[left] += across[e];
        room.labelled[left] |= across[e] && edge_has_labels(edge);
    }
    return across;
}
