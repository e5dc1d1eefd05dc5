#include "layered/order/separators.h"

/* Outside the columns, deeper clusters and what runs in them lie further in. */
static int64_t outside_key(const Dag *dag, int cluster, bool is_wall) {
    return key_pair(dag->grid->columns, 2 * (dag->problem->cluster_count - cluster) + is_wall);
}

/* Dummies and turns start in the gutter beside a node, or outside the columns if there are
 * clusters. */
static int64_t gutter_key(const Dag *dag, int vertex, int cluster) {
    if (dag->problem->cluster_count > 1)
        return outside_key(dag, cluster, false);
    return key_pair(dag->grid->column[dag->vertices.at[vertex].node], 2);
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
                       : gutter_key(dag, upper.node,
                                    cluster_around(dag->problem, upper.cluster, lower.cluster)));
    }
    return ordering_from_stacks(arena, &stacks, dag->row_count);
}

int *separators_remove(Arena *arena, const Dag *dag, Ordering ordering) {
    int *column = NEW(arena, int, dag->problem->node_count);
    for (IntList *row = ordering.rows; row < ordering.rows + ordering.row_count; row++) {
        int separators = 0;
        for (int i = 0; i < row->count; i++) {
            const Cell cell = row->at[i];
            row->at[i - separators] = cell;
            separators += cell_kind(cell) == CELL_SEPARATOR;
            if (cell_is_node(dag, cell))
                column[cell_id(cell)] = separators - 1;
        }
        row->count -= separators;
    }
    return column;
}
