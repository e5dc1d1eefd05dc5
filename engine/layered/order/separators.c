#include "layered/order/separators.h"

#include "layered/order/costs.h"

enum { DUMMIES_IN_A_CELL = 8 }; /* that an empty cell holds without widening its gutter */

/* Slot 0 is left of the first separator, and slot k + 1 right of separator k. */
struct Gutters {
    const ProperGraph *graph;
    int *peak; /* by slot */
};

/* Outside the columns, deeper clusters and what runs in them lie further in. */
static int64_t outside_key(const Dag *dag, int cluster, bool is_wall) {
    return key_pair(dag->grid->columns, 2 * (dag->problem->cluster_count - cluster) + is_wall);
}

static int64_t gutter_key(const Dag *dag, int vertex, int cluster) {
    if (dag->problem->cluster_count > 1)
        return outside_key(dag, cluster, false);
    return key_pair(dag->grid->column[dag->vertices.at[vertex].anchor], 2);
}

Ordering separators_set_up(Arena *arena, const Dag *dag) {
    const Vertex *vertices = dag->vertices.at;
    Stacks stacks = {0};
    for (int k = 0; k < dag->grid->columns; k++)
        stacks_add(arena, &stacks, cell_make(CELL_SEPARATOR, k), dag->cluster_rows[ROOT_CLUSTER],
                   key_pair(k, 0));
    for (int c = 1; c < dag->problem->cluster_count; c++) {
        stacks_add(arena, &stacks, cell_make(CELL_LEFT_WALL, c), dag->cluster_rows[c],
                   key_pair(-1, c));
        stacks_add(arena, &stacks, cell_make(CELL_RIGHT_WALL, c), dag->cluster_rows[c],
                   outside_key(dag, c, true));
    }
    for (int v = 0; v < dag->vertices.count; v++)
        stacks_add(arena, &stacks, cell_make(CELL_VERTEX, v),
                   (Range){vertices[v].row, vertices[v].row},
                   dag_is_turn(dag, v) ? gutter_key(dag, v, vertices[v].cluster)
                                       : key_pair(dag->grid->column[v], 1));
    for (int a = 0; a < dag->arcs.count; a++) {
        const Vertex upper = vertices[dag->arcs.at[a].end[UPPER]];
        const Vertex lower = vertices[dag->arcs.at[a].end[LOWER]];
        stacks_add(arena, &stacks, cell_make(CELL_DUMMY, a), (Range){upper.row + 1, lower.row - 1},
                   dag_holds_arc(dag, a)
                       ? dag->grid->vertical[dag->arcs.at[a].edge]
                       : gutter_key(dag, upper.anchor,
                                    cluster_around(dag->problem, upper.cluster, lower.cluster)));
    }
    return ordering_from_stacks(arena, &stacks, dag->row_count);
}

static bool is_node(const Dag *dag, Cell cell) {
    return cell_kind(cell) == CELL_VERTEX && !dag_is_turn(dag, cell_id(cell));
}

int *separators_remove(Arena *arena, const Dag *dag, Ordering ordering) {
    int *column = NEW(arena, int, dag->problem->node_count);
    for (IntList *row = ordering.rows; row < ordering.rows + ordering.row_count; row++) {
        int separators = 0;
        for (int i = 0; i < row->count; i++) {
            const Cell cell = row->at[i - separators] = row->at[i];
            separators += cell_kind(cell) == CELL_SEPARATOR;
            if (is_node(dag, cell))
                column[cell_id(cell)] = separators - 1;
        }
        row->count -= separators;
    }
    return column;
}

/* The cells from one separator to the next. */
typedef struct {
    int first, end;
    bool has_node;
    int load; /* the dummies that need room beside the column */
} Slot;

static Slot slot_from(const Dag *dag, IntList cells, int first) {
    Slot slot = {first, first, first > 0 && first < cells.count && is_node(dag, cells.at[first]),
                 0};
    while (slot.end < cells.count && cell_kind(cells.at[slot.end]) != CELL_SEPARATOR)
        slot.end++;
    slot.load = slot.end - first - (slot.has_node ? 1 : first > 0 ? DUMMIES_IN_A_CELL : 0);
    return slot;
}

Gutters *gutters_new(Arena *arena, const ProperGraph *graph) {
    Gutters *gutters = NEW(arena, Gutters, 1);
    *gutters = (Gutters){graph, NEW(arena, int, graph->dag->grid->columns + 1)};
    gutters_measure(gutters);
    return gutters;
}

int gutters_measure(Gutters *gutters) {
    const ProperGraph *graph = gutters->graph;
    int sum = 0;
    for (int row = 0; row < graph->ordering.row_count; row++) {
        Slot slot = {.end = -1};
        for (int s = 0; s <= graph->dag->grid->columns; s++) {
            slot = slot_from(graph->dag, graph->ordering.rows[row], slot.end + 1);
            gutters->peak[s] = max_int(row == 0 ? 0 : gutters->peak[s], slot.load);
            sum += row == graph->ordering.row_count - 1 ? gutters->peak[s] : 0;
        }
    }
    return sum;
}

/* Halves with each dummy below the peak, and grows evenly above it. */
static int cost_of_load(int load, int peak) {
    const int full = CROSSING / 7, excess = load - peak;
    if (load <= 0)
        return 0;
    return excess >= 0 ? full * (1 + min_int(excess, 16)) : full >> min_int(-excess, 16);
}

void gutters_price(const Gutters *gutters, Places places, bool for_node) {
    const Dag *dag = gutters->graph->dag;
    const IntList cells = gutters->graph->ordering.rows[places.row];
    const int first = places.window.first, last = first + places.window.count - 1;
    Slot slot = {.end = -1};
    for (int s = 0; slot.end < last; s++) {
        slot = slot_from(dag, cells, slot.end + 1);
        const int cost =
            dag->grid->vertical
                ? 0
                : cost_of_load(slot.load + (for_node ? DUMMIES_IN_A_CELL : 1), gutters->peak[s]);
        for (int gap = max_int(slot.first, first); gap <= min_int(slot.end, last); gap++) {
            const bool is_cell = s > 0 && gap == slot.first;
            const bool allowed = for_node ? is_cell && !slot.has_node : !(is_cell && slot.has_node);
            places.cost[gap - first] = allowed ? places.cost[gap - first] + cost : COST_ILLEGAL;
        }
    }
}
