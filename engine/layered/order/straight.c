#include "layered/order/straight.h"

#include "layered/order/proper_graph.h"

static bool must_be_straight(const Dag *dag, Cell cell) {
    return cell_is_dummy(cell) && dag->problem->edges[dag->arcs.at[cell_id(cell)].edge].straight;
}

void straight_clear_the_way(Arena *arena, const Dag *dag, Ordering ordering) {
    const ProperGraph *graph = proper_graph_new(arena, dag, ordering);
    for (int row = 0; row < ordering.row_count; row++) {
        const Channel *channel = &graph->channels[row];
        const int *upper = channel->end[UPPER], *lower = channel->end[LOWER];
        for (int s = 0; s < channel->count; s++) {
            if (!must_be_straight(dag, channel->owner[s]))
                continue;
            for (int t = 0; t < channel->count; t++) {
                const Cell other = channel->owner[t];
                if (channel->rigid[t] && cell_is_dummy(other) && !must_be_straight(dag, other) &&
                    (upper[t] < upper[s]) != (lower[t] < lower[s]))
                    ordering.rows[row + 1].at[lower[t]] = cell_make(CELL_JOG, cell_id(other));
            }
        }
    }
}
