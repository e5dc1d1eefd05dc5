#include "topology/parts.h"

/* Disjoint sets of the vertices, and after them the clusters. */
static int *find_parts(Arena *arena, const Dag *dag) {
    const Problem *problem = dag->problem;
    const int n = dag->vertices.count;
    int *parts = ints_counting(arena, n + problem->cluster_count);
    FOR_EACH (arc, dag->arcs)
        set_join(parts, arc->end[UPPER], arc->end[LOWER]);
    FOR_EACH (pair, dag->pairs)
        set_join(parts, pair->left, pair->right);
    for (int v = 0; v < n; v++)
        if (dag->vertices.at[v].cluster != ROOT_CLUSTER)
            set_join(parts, v, n + dag->vertices.at[v].cluster);
    for (int c = 1; c < problem->cluster_count; c++)
        if (problem->clusters[c].parent != ROOT_CLUSTER)
            set_join(parts, n + c, n + problem->clusters[c].parent);
    return parts;
}

static int item_of(const Dag *dag, Cell cell) {
    if (cell_is_wire(cell))
        return dag->arcs.at[cell_id(cell)].end[UPPER];
    return cell_id(cell) + (cell_is_wall(cell) ? dag->vertices.count : 0);
}

void parts_line_up(Arena *arena, const Dag *dag, Ordering ordering) {
    if (dag->problem->rank_set_count == 0)
        return;
    int *parts = find_parts(arena, dag);
    for (const IntList *row = ordering.rows; row < ordering.rows + ordering.row_count; row++) {
        const Cell *cells = CLONE(arena, Cell, row->at, row->count);
        int64_t *key = NEW(arena, int64_t, row->count);
        for (int i = 0; i < row->count; i++)
            key[i] = set_find(parts, item_of(dag, cells[i]));
        const int *order = order_by_key(arena, row->count, key);
        for (int i = 0; i < row->count; i++)
            row->at[i] = cells[order[i]];
    }
}
