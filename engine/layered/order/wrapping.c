#include "layered/order/wrapping.h"

#include "layered/order/stagger.h"

/* Leaves fill a wrapped fan tier by tier, in input order. Tier 0 is the one next to the hub. */
typedef struct {
    const int *leaves;
    int count, columns, tiers;
    bool hangs; /* below its hub */
} WrappedFan;

typedef struct {
    Arena *arena;
    const Dag *dag;
    Buckets leaves; /* by leader */
} Fans;

static int arc_end_of(const Dag *dag, int leaf) { return bucket_items(dag->incident, leaf)[0]; }

/* Chooses an even number of columns, or a single one: as many as a bound leaves room for, and
 * without one as many as give the fan the page's aspect. */
static WrappedFan wrap_fan(const Fans *fans, int leader) {
    const Problem *problem = fans->dag->problem;
    const Spacing spacing = problem->options.spacing;
    WrappedFan fan = {bucket_items(fans->leaves, leader), bucket_size(fans->leaves, leader),
                      .hangs = arc_end_of(fans->dag, leader) % 2 == LOWER};
    Size cell = xy(0, 0);
    for (int i = 0; i < fan.count; i++)
        cell = point_add(
            cell, point_add(problem->nodes[fan.leaves[i]].size, xy(spacing.node, spacing.rank)));
    const double columns = sqrt(fan.count * problem->options.aspect * cell.y / cell.x);
    const double most = fans->dag->vertices.at[leader].share * fan.count;
    if (!dag_shortens_rows(fans->dag))
        fan.columns = clamp_int(2 * (int)round(columns / 2), 2, fan.count);
    else
        fan.columns = most >= fan.count ? fan.count : max_int(1, 2 * (int)(most / 2));
    fan.tiers = (fan.count + fan.columns - 1) / fan.columns;
    return fan;
}

/* Adds a fan's cells of one tier. With `dummies_only`, that tier's leaves are dummies still. */
static void add_tier(const Fans *fans, const WrappedFan *fan, int tier, bool dummies_only,
                     IntList *row) {
    for (int column = 0; column < fan->columns; column++) {
        for (int step = tier; step < fan->tiers; step++) {
            /* The right column of a pair mirrors the left, so the dummies lie between them. A
             * single column is a right one, like an indented list. */
            const bool is_left = column % 2 == 0 && fan->columns > 1;
            const int t = is_left ? step : fan->tiers - 1 - (step - tier);
            if (t * fan->columns + column >= fan->count)
                continue;
            const int leaf = fan->leaves[t * fan->columns + column];
            PUSH(fans->arena, *row,
                 t == tier && !dummies_only
                     ? cell_make(CELL_VERTEX, leaf)
                     : cell_make(CELL_DUMMY, arc_end_of(fans->dag, leaf) / 2));
        }
    }
}

/* The leader that a cell stands for, as a vertex or as the dummy to it; or NONE. */
static int leader_of(const Dag *dag, Cell cell) {
    if (cell_is_wall(cell))
        return NONE;
    if (!cell_is_dummy(cell))
        return dag->vertices.at[cell_id(cell)].leader;
    const int *end = dag->arcs.at[cell_id(cell)].end;
    return max_int(dag->vertices.at[end[UPPER]].leader, dag->vertices.at[end[LOWER]].leader);
}

static void unfold_cell(const Fans *fans, Cell cell, IntList *rows, int copies) {
    const int leader = leader_of(fans->dag, cell);
    if (leader == NONE) {
        for (int copy = 0; copy < copies; copy++)
            PUSH(fans->arena, rows[copy], copy == 0 ? cell : stagger_cell_below(cell));
        return;
    }
    const WrappedFan fan = wrap_fan(fans, leader);
    for (int copy = 0; copy < copies; copy++) {
        const int first = rows[copy].count;
        if (cell_is_dummy(cell))
            add_tier(fans, &fan, 0, true, &rows[copy]);
        else
            add_tier(fans, &fan, fan.hangs ? copy : copies - 1 - copy, false, &rows[copy]);
        for (int i = first; copy == 0 && cell_kind(cell) == CELL_JOG && i < rows[copy].count; i++)
            rows[copy].at[i] = cell_make(CELL_JOG, cell_id(rows[copy].at[i]));
    }
}

static Fans fans_of(Arena *arena, const Dag *dag) {
    int *leader = NEW(arena, int, dag->vertices.count);
    for (int v = 0; v < dag->vertices.count; v++)
        leader[v] = dag->vertices.at[v].leader;
    return (Fans){arena, dag,
                  buckets_by_key(arena, dag->vertices.count, leader, dag->vertices.count)};
}

int *wrapping_find_stacks(Arena *arena, const Dag *dag) {
    const Fans fans = fans_of(arena, dag);
    int *stacked_on = ints_filled(arena, dag->problem->node_count, NONE);
    for (int v = 0; v < dag->problem->node_count; v++) {
        const WrappedFan fan =
            dag->vertices.at[v].leader == v ? wrap_fan(&fans, v) : (WrappedFan){0};
        for (int i = fan.columns; i < fan.count; i++)
            stacked_on[fan.leaves[i]] = fan.leaves[i - fan.columns];
    }
    return stacked_on;
}

/* The room that each node takes in its row. A leader takes that of its fan. */
static const double *measure_nodes(const Fans *fans) {
    const Problem *problem = fans->dag->problem;
    double *width = NEW(fans->arena, double, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        const int leader = fans->dag->vertices.at[v].leader, owner = leader == NONE ? v : leader;
        width[owner] = fmax(width[owner], problem->nodes[v].size.x + problem->options.spacing.node);
    }
    for (int v = 0; v < problem->node_count; v++)
        width[v] *= fans->dag->vertices.at[v].leader == v ? wrap_fan(fans, v).columns : 1;
    return width;
}

Ordering wrapping_unfold(Arena *arena, const Dag *dag, Ordering ordering) {
    const Fans fans = fans_of(arena, dag);
    if (dag_shortens_rows(dag))
        ordering = stagger_rows(arena, dag, ordering, measure_nodes(&fans));
    int *copies = ints_filled(arena, ordering.row_count, 1), row_count = 0;
    for (int row = 0; row < ordering.row_count; row_count += copies[row++])
        for (int i = 0; i < ordering.rows[row].count; i++)
            if (cell_kind(ordering.rows[row].at[i]) == CELL_VERTEX &&
                leader_of(dag, ordering.rows[row].at[i]) != NONE)
                copies[row] =
                    max_int(copies[row], wrap_fan(&fans, cell_id(ordering.rows[row].at[i])).tiers);
    if (row_count == ordering.row_count && fans.leaves.start[dag->vertices.count] == 0)
        return ordering;

    const Ordering unfolded = ordering_new(arena, row_count);
    for (int row = 0, first = 0; row < ordering.row_count; first += copies[row++])
        for (int i = 0; i < ordering.rows[row].count; i++)
            unfold_cell(&fans, ordering.rows[row].at[i], unfolded.rows + first, copies[row]);
    return unfolded;
}
