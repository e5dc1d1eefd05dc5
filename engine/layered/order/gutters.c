#include "layered/order/gutters.h"

#include "model/quality.h"

enum {
    DUMMIES_IN_A_CELL = 8, /* that an empty cell holds without widening its gutter */
    MOST_EXCESS = 16,      /* loads further from the peak than this all cost alike */
};

/* GutterSlot 0 is left of the first separator, and slot k + 1 right of separator k. */
struct Gutters {
    const ProperGraph *graph;
    int *peak; /* by slot */
};

/* The cells from one separator to the next. */
typedef struct {
    int first, end;
    bool has_node;
    int load; /* the dummies that need room beside the column */
} GutterSlot;

static inline GutterSlot slot_from(const Dag *dag, IntList cells, int first) {
    GutterSlot slot = {first, first,
                       first > 0 && first < cells.count && cell_is_node(dag, cells.at[first]), 0};
    while (slot.end < cells.count && cell_kind(cells.at[slot.end]) != CELL_SEPARATOR)
        slot.end++;
    slot.load = slot.end - first;
    if (slot.has_node)
        slot.load--;
    else if (first > 0)
        slot.load -= DUMMIES_IN_A_CELL;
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
        GutterSlot slot = {.end = -1};
        for (int s = 0; s <= graph->dag->grid->columns; s++) {
            slot = slot_from(graph->dag, graph->ordering.rows[row], slot.end + 1);
            gutters->peak[s] = max_int(row == 0 ? 0 : gutters->peak[s], slot.load);
            sum += row == graph->ordering.row_count - 1 ? gutters->peak[s] : 0;
        }
    }
    return sum;
}

/* The cost halves with each dummy below the peak, and grows evenly above it. */
static int cost_of_load(int load, int peak) {
    const int full = ORDER_GUTTER_FULL, excess = load - peak;
    if (load <= 0)
        return 0;
    return excess >= 0 ? full * (1 + min_int(excess, MOST_EXCESS))
                       : full >> min_int(-excess, MOST_EXCESS);
}

void gutters_add_costs(const Gutters *gutters, CostWindow places, bool for_node) {
    const Dag *dag = gutters->graph->dag;
    const IntList cells = gutters->graph->ordering.rows[places.row];
    const int first = places.window.first, last = first + places.window.count - 1;
    GutterSlot slot = {.end = -1};
    for (int s = 0; slot.end < last; s++) {
        slot = slot_from(dag, cells, slot.end + 1);
        const int cost =
            dag->grid->vertical
                ? 0
                : cost_of_load(slot.load + (for_node ? DUMMIES_IN_A_CELL : 1), gutters->peak[s]);
        const bool sees_cell = s > 0 && slot.first >= first;
        if (sees_cell) {
            int *cell = &places.cost[slot.first - first];
            *cell = slot.has_node ? COST_ILLEGAL : *cell + cost;
        }
        const int end = min_int(slot.end, last) - first;
        for (int i = max_int(slot.first - first, 0) + sees_cell; i <= end; i++)
            places.cost[i] = for_node ? COST_ILLEGAL : places.cost[i] + cost;
    }
}
