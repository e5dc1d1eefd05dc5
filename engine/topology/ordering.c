#include "topology/ordering.h"

#include "base/digraph.h"

Ordering ordering_new(Arena *arena, int row_count) {
    return (Ordering){row_count, NEW(arena, IntList, row_count)};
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

int *plan_line_up(Arena *arena, const Dag *dag, const Plan *plan, int *left_wall, int *right_wall) {
    const Problem *problem = dag->problem;
    const int n = dag->vertices.count, count = n + problem->cluster_count;
    int64_t *key = arena_copy(arena, plan->vertex_key, (size_t)n, (size_t)count, sizeof *key);
    int *parent = NEW(arena, int, count), *size = ints_filled(arena, count, 1);
    for (int c = 0; c < problem->cluster_count; c++) {
        key[n + c] = plan->cluster_key[c];
        parent[n + c] = problem->clusters[c].parent;
        size[n + c] = 2;
    }
    for (int v = 0; v < n; v++) {
        parent[v] = dag->vertices.at[v].cluster;
        size[n + parent[v]]++;
    }
    for (int c = problem->cluster_count - 1; c > 0; c--)
        size[n + parent[n + c]] += size[n + c];

    const Buckets members = buckets_by_key(arena, problem->cluster_count, parent, count);
    int *place = NEW(arena, int, count);
    for (int c = 0; c < problem->cluster_count; c++) {
        sort_by_key(arena, bucket_items(members, c), bucket_size(members, c), key);
        left_wall[c] = place[n + c];
        right_wall[c] = left_wall[c] + 1;
        FOR_BUCKET (member, members, c) {
            place[member] = right_wall[c];
            right_wall[c] += size[member];
        }
    }
    return place;
}

/* Cells that stand one below the other. */
typedef struct {
    LIST(Cell) cells;
    LIST(Range) rows;
    LIST(int64_t) keys;
} Stacks;

static void add_stack(Arena *arena, Stacks *stacks, Cell cell, Range rows, int64_t key) {
    PUSH(arena, stacks->cells, cell);
    PUSH(arena, stacks->rows, rows);
    PUSH(arena, stacks->keys, key);
}

/* A wire runs beside the end with fewer arcs, so that a hub's arcs fan out at the hub. Beside a
 * node rather than a turn it never meets a foreign cluster on its way down. */
static Level wire_side(const Dag *dag, const Arc *arc) {
    if (dag_is_turn(dag, arc->end[UPPER]) != dag_is_turn(dag, arc->end[LOWER]))
        return dag_is_turn(dag, arc->end[UPPER]) ? LOWER : UPPER;
    return bucket_size(dag->incident, arc->end[LOWER]) < bucket_size(dag->incident, arc->end[UPPER])
               ? LOWER
               : UPPER;
}

Ordering ordering_from_plan(Arena *arena, const Dag *dag, const Plan *plan) {
    Arena *scratch = arena_child(arena);
    const int cluster_count = dag->problem->cluster_count;
    int *left = NEW(scratch, int, cluster_count), *right = NEW(scratch, int, cluster_count);
    const int *place = plan_line_up(scratch, dag, plan, left, right);
    Stacks stacks = {0};
    for (int v = 0; v < dag->vertices.count; v++)
        if (plan->row[v] != NONE)
            add_stack(scratch, &stacks, cell_make(CELL_VERTEX, v),
                      (Range){plan->row[v], plan->row[v]}, key_pair(place[v], 0));
    for (int c = 1; c < cluster_count; c++) {
        add_stack(scratch, &stacks, cell_make(CELL_LEFT_WALL, c), dag->cluster_rows[c],
                  key_pair(left[c], 0));
        add_stack(scratch, &stacks, cell_make(CELL_RIGHT_WALL, c), dag->cluster_rows[c],
                  key_pair(right[c], 0));
    }
    for (int a = 0; a < dag->arcs.count; a++) {
        const Arc *arc = &dag->arcs.at[a];
        const int upper = plan->row[arc->end[UPPER]], lower = plan->row[arc->end[LOWER]];
        const Level side = wire_side(dag, arc);
        const int near = place[arc->end[side]], far = place[arc->end[level_other(side)]];
        if (upper != NONE && lower > upper + 1)
            add_stack(scratch, &stacks, cell_make(CELL_WIRE, a), (Range){upper + 1, lower - 1},
                      key_pair(near, far - near));
    }

    const Ordering ordering = ordering_new(arena, dag->row_count);
    const int *order = order_by_key(scratch, stacks.keys.count, stacks.keys.at);
    for (int i = 0; i < stacks.cells.count; i++)
        for (int row = stacks.rows.at[order[i]].low; row <= stacks.rows.at[order[i]].high; row++)
            PUSH(arena, ordering.rows[row], stacks.cells.at[order[i]]);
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
