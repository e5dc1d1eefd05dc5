#include "layered/order/parts.h"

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
    if (cell_is_dummy(cell))
        return dag->arcs.at[cell_id(cell)].end[UPPER];
    return cell_id(cell) + (cell_is_wall(cell) ? dag->vertices.count : 0);
}

static void sort_cells(Arena *arena, Cell *cells, int count, const int64_t *key) {
    const Cell *old = CLONE(arena, Cell, cells, count);
    const int *order = order_by_key(arena, count, key);
    for (int i = 0; i < count; i++)
        cells[i] = old[order[i]];
}

/* Whether at most one edge holds these cells in place, so that their order is free. */
static bool hang_loosely(const Dag *dag, const Cell *cells, int count) {
    int ends = 0;
    for (int i = 0; i < count; i++) {
        if (cell_kind(cells[i]) != CELL_VERTEX || bucket_size(dag->paired, cell_id(cells[i])) > 0)
            return false;
        ends += bucket_size(dag->incident, cell_id(cells[i]));
    }
    return ends <= 1;
}

static void sort_loose_nodes(Arena *arena, const Dag *dag, IntList row) {
    for (int i = 0, first = 0; i < row.count; i++) {
        if (cell_kind(row.at[i]) == CELL_RIGHT_WALL &&
            cell_kind(row.at[first - 1]) == CELL_LEFT_WALL &&
            hang_loosely(dag, row.at + first, i - first)) {
            int64_t *key = NEW(arena, int64_t, i - first);
            for (int k = first; k < i; k++)
                key[k - first] = cell_id(row.at[k]);
            sort_cells(arena, row.at + first, i - first, key);
        }
        first = cell_is_wall(row.at[i]) ? i + 1 : first;
    }
}

void parts_line_up(Arena *arena, const Dag *dag, Ordering ordering) {
    if (dag->problem->rank_set_count == 0 && dag->problem->cluster_count == 1)
        return;
    int *parts = find_parts(arena, dag);
    for (const IntList *row = ordering.rows; row < ordering.rows + ordering.row_count; row++) {
        int64_t *key = NEW(arena, int64_t, row->count);
        for (int i = 0; i < row->count; i++)
            key[i] = set_find(parts, item_of(dag, row->at[i]));
        sort_cells(arena, row->at, row->count, key);
        sort_loose_nodes(arena, dag, *row);
    }
}
