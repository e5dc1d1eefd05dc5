#include "layered/order/ordering.h"

#include "base/digraph.h"
#include "base/random.h"

Ordering ordering_new(Arena *arena, int row_count) {
    return (Ordering){row_count, NEW(arena, IntList, row_count)};
}

Ordering ordering_copy(Arena *arena, Ordering ordering) {
    const Ordering copy = ordering_new(arena, ordering.row_count);
    for (int row = 0; row < ordering.row_count; row++) {
        const IntList cells = ordering.rows[row];
        copy.rows[row] =
            (IntList){CLONE(arena, Cell, cells.at, cells.count), cells.count, cells.count};
    }
    return copy;
}

uint64_t ordering_hash(Ordering ordering) {
    uint64_t hash = 0;
    for (const IntList *row = ordering.rows; row < ordering.rows + ordering.row_count; row++)
        for (int i = 0; i < row->count; i++)
            hash = random_next(&(Random){hash + 2 * (uint64_t)row->at[i] + (i == 0)});
    return hash;
}

Plan *plan_new(Arena *arena, const Dag *dag) {
    Plan *plan = NEW(arena, Plan, 1);
    plan->row = NEW(arena, int, dag->vertices.count);
    plan->vertex_key = NEW(arena, int64_t, dag->vertices.count);
    plan->cluster_key = NEW(arena, int64_t, dag->problem->cluster_count);
    for (int v = 0; v < dag->vertices.count; v++)
        plan->row[v] = dag_is_follower(dag, v) ? NONE : dag->vertices.at[v].row;
    return plan;
}

ClusterOrder plan_line_up(Arena *arena, const Dag *dag, const Plan *plan) {
    int *cluster = NEW(arena, int, dag->vertices.count);
    for (int v = 0; v < dag->vertices.count; v++)
        cluster[v] = dag->vertices.at[v].cluster;
    return cluster_order_find(arena, dag->problem, dag->vertices.count, cluster, plan->vertex_key,
                              plan->cluster_key);
}

void stacks_add(Arena *arena, Stacks *stacks, Cell cell, Range rows, int64_t key) {
    PUSH(arena, stacks->cells, cell);
    PUSH(arena, stacks->rows, rows);
    PUSH(arena, stacks->keys, key);
}

Ordering ordering_from_stacks(Arena *arena, const Stacks *stacks, int row_count) {
    const Ordering ordering = ordering_new(arena, row_count);
    const int *order = order_by_key(arena, stacks->keys.count, stacks->keys.at);
    for (int i = 0; i < stacks->cells.count; i++)
        for (int row = stacks->rows.at[order[i]].low; row <= stacks->rows.at[order[i]].high; row++)
            PUSH(arena, ordering.rows[row], stacks->cells.at[order[i]]);
    return ordering;
}

/* A dummy runs beside the end with fewer arcs, so that a hub's arcs fan out at the hub. Beside a
 * node rather than a turn it never meets a foreign cluster on its way down. */
static Level dummy_side(const Dag *dag, const Arc *arc) {
    if (dag_is_turn(dag, arc->end[UPPER]) != dag_is_turn(dag, arc->end[LOWER]))
        return dag_is_turn(dag, arc->end[UPPER]) ? LOWER : UPPER;
    return bucket_size(dag->incident, arc->end[LOWER]) < bucket_size(dag->incident, arc->end[UPPER])
               ? LOWER
               : UPPER;
}

Ordering ordering_from_plan(Arena *arena, const Dag *dag, const Plan *plan) {
    Arena *scratch = arena_child(arena);
    const int cluster_count = dag->problem->cluster_count;
    const ClusterOrder line = plan_line_up(scratch, dag, plan);
    const int *place = line.place, *left = line.left_wall, *right = line.right_wall;
    Stacks stacks = {0};
    for (int v = 0; v < dag->vertices.count; v++)
        if (plan->row[v] != NONE)
            stacks_add(scratch, &stacks, cell_make(CELL_VERTEX, v),
                       (Range){plan->row[v], plan->row[v]}, key_pair(place[v], 0));
    for (int c = 1; c < cluster_count; c++) {
        stacks_add(scratch, &stacks, cell_make(CELL_LEFT_WALL, c), dag->cluster_rows[c],
                   key_pair(left[c], 0));
        stacks_add(scratch, &stacks, cell_make(CELL_RIGHT_WALL, c), dag->cluster_rows[c],
                   key_pair(right[c], 0));
    }
    for (int a = 0; a < dag->arcs.count; a++) {
        const Arc *arc = &dag->arcs.at[a];
        const int upper = plan->row[arc->end[UPPER]], lower = plan->row[arc->end[LOWER]];
        const Level side = dummy_side(dag, arc);
        const int near = place[arc->end[side]], far = place[arc->end[level_other(side)]];
        if (upper != NONE && lower > upper + 1)
            stacks_add(scratch, &stacks, cell_make(CELL_DUMMY, a), (Range){upper + 1, lower - 1},
                       key_pair(near, far - near));
    }

    const Ordering ordering = ordering_from_stacks(arena, &stacks, dag->row_count);
    arena_clear(scratch);
    return ordering;
}

Plan *ordering_to_plan(Arena *arena, const Dag *dag, Ordering ordering) {
    Plan *plan = plan_new(arena, dag);
    const int n = dag->vertices.count, count = n + 2 * dag->problem->cluster_count;
    IntList right = {0}, left = {0};
    for (int row = 0; row < ordering.row_count; row++) {
        int previous = NONE;
        for (int i = 0; i < ordering.rows[row].count; i++) {
            const Cell cell = ordering.rows[row].at[i];
            int item = cell_id(cell);
            if (cell_is_wall(cell))
                item = n + 2 * item + (cell_kind(cell) == CELL_RIGHT_WALL);
            else if (cell_kind(cell) == CELL_VERTEX)
                plan->row[item] = row;
            else
                continue;
            if (previous != NONE) {
                PUSH(arena, right, item);
                PUSH(arena, left, previous);
            }
            previous = item;
        }
    }
    const Digraph left_of = digraph_make(arena, count, right.count, right.at, left.at);
    const IntList order = digraph_postorder(arena, &left_of, ints_counting(arena, count), count);
    for (int i = 0; i < count; i++) {
        if (order.at[i] < n)
            plan->vertex_key[order.at[i]] = i;
        else if ((order.at[i] - n) % 2 == 0)
            plan->cluster_key[(order.at[i] - n) / 2] = i;
    }
    return plan;
}

/* The cluster that must lie directly left of a cell, or NONE if any may. */
static int cluster_before(const Dag *dag, Cell cell) {
    switch (cell_kind(cell)) {
    case CELL_VERTEX:
        return dag->vertices.at[cell_id(cell)].cluster;
    case CELL_LEFT_WALL:
        return dag->problem->clusters[cell_id(cell)].parent;
    case CELL_RIGHT_WALL:
        return cell_id(cell);
    default:
        return NONE;
    }
}

bool ordering_respects_clusters(const Dag *dag, Ordering ordering) {
    for (int row = 0; row < ordering.row_count; row++) {
        int cluster = ROOT_CLUSTER;
        FOR_EACH (cell, ordering.rows[row]) {
            const int expected = cluster_before(dag, *cell);
            if (expected != NONE && expected != cluster)
                return false;
            cluster = cluster_after(dag->problem, cluster, *cell);
        }
        if (cluster != ROOT_CLUSTER)
            return false;
    }
    return true;
}
