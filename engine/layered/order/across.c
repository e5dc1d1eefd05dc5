#include "layered/order/across.h"

typedef struct {
    const Dag *dag;
    int *row, *index;
    unsigned *busy; /* by node: the sides that side_loops, ports or its xlabel may need */
    int *taken;     /* by node: edges across on its right */
    bool *labelled; /* by node: whether one of those has a label */
} Flats;

/* A label keeps to the rows without boxes, unless a frame cuts those off its edge. */
static bool may_have_label_here(const Edge *edge) {
    return edge_has_labels(edge) &&
           (edge->end[TAIL].frame != ROOT_CLUSTER || edge->end[HEAD].frame != ROOT_CLUSTER);
}

/* An edge can cross its own walls, and dummies. A turn is drawn above or below its row. */
static bool is_passable(const Dag *dag, Cell cell, const Edge *edge) {
    if (cell_is_wall(cell))
        return cluster_ends_held(dag->problem, cell_id(cell), edge) > 0;
    if (cell_is_dummy(cell))
        return !may_have_label_here(&dag->problem->edges[dag->arcs.at[cell_id(cell)].edge]);
    return dag_is_turn(dag, cell_id(cell));
}

static bool is_clear(const Flats *flats, IntList cells, const Edge *edge, int left, int right) {
    for (int i = flats->index[left] + 1; i < flats->index[right]; i++)
        if (!is_passable(flats->dag, cells.at[i], edge))
            return false;
    return true;
}

static bool faces(const Flats *flats, const End *end, Side side) {
    return !(flats->busy[end->node] & side_bit(side)) &&
           (!end->sides || (end->sides & side_bit(side) && fabs(box_centre(end->area).y) < 1));
}

static bool has_room(const Flats *flats, const Edge *edge, int left, int right) {
    const Node *nodes = flats->dag->problem->nodes;
    const int taken = flats->taken[left];
    const bool ported = edge->end[TAIL].sides || edge->end[HEAD].sides;
    if (taken > 0 && (ported || (taken > 1 && (flats->labelled[left] || edge_has_labels(edge)))))
        return false;
    return taken * ACROSS_STEP <= 0.7 * fmin(nodes[left].size.y, nodes[right].size.y);
}

static void survey(Flats *flats, Ordering ordering) {
    const Problem *problem = flats->dag->problem;
    for (int row = 0; row < ordering.row_count; row++) {
        for (int i = 0; i < ordering.rows[row].count; i++) {
            if (cell_kind(ordering.rows[row].at[i]) == CELL_VERTEX) {
                flats->row[cell_id(ordering.rows[row].at[i])] = row;
                flats->index[cell_id(ordering.rows[row].at[i])] = i;
            }
        }
    }
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const End *at = problem_end(problem, end);
        if (flats->dag->loop_side[end / 2] != NONE)
            flats->busy[at->node] |= side_bit((Side)flats->dag->loop_side[end / 2]);
        else if (edge_is_loop(&problem->edges[end / 2]) ||
                 flats->row[at->node] != flats->row[problem_end(problem, end ^ 1)->node])
            flats->busy[at->node] |= at->sides;
    }
    for (int v = 0; v < problem->node_count; v++)
        if (!size_is_empty(problem->nodes[v].xlabel))
            flats->busy[v] |= side_bit(SIDE_LEFT);
}

bool *across_find(Arena *arena, const Dag *dag, Ordering ordering) {
    const Problem *problem = dag->problem;
    bool *across = NEW(arena, bool, problem->edge_count);
    if (dag->pairs.count == 0)
        return across;
    const int n = dag->vertices.count;
    Flats flats = {dag,
                   NEW(arena, int, n),
                   NEW(arena, int, n),
                   NEW(arena, unsigned, n),
                   NEW(arena, int, n),
                   NEW(arena, bool, n)};
    survey(&flats, ordering);
    for (int e = 0; e < problem->edge_count; e++) {
        const Edge *edge = &problem->edges[e];
        const EndIndex first =
            flats.index[edge->end[TAIL].node] < flats.index[edge->end[HEAD].node] ? TAIL : HEAD;
        const End *on_left = &edge->end[first], *on_right = &edge->end[end_other(first)];
        const int left = on_left->node, right = on_right->node;
        across[e] = !edge->invisible && left != right && flats.row[left] == flats.row[right] &&
                    faces(&flats, on_left, SIDE_RIGHT) && faces(&flats, on_right, SIDE_LEFT) &&
                    has_room(&flats, edge, left, right) &&
                    is_clear(&flats, ordering.rows[flats.row[left]], edge, left, right);
        flats.taken[left] += across[e];
        flats.labelled[left] |= across[e] && edge_has_labels(edge);
    }
    return across;
}
