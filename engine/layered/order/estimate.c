#include "layered/order/estimate.h"

#include <stdlib.h>

enum {
    FAR = 1 << 24, /* beyond every x */
    /* A line is moved once in each of its rows, so its old x outweighs its goal by this factor. */
    LINE_INERTIA = 3,
    SEPARATOR_INERTIA = 64,                    /* the weight that holds a separator to its place */
    SEPARATOR_PITCH = ESTIMATE_COLUMN * 3 / 2, /* a box and its gutter */
    WALL_STEP = ESTIMATE_COLUMN / 4, /* how far inward a wall aims, so that its cluster shrinks */
    FIRST_ROUNDS = 8,                /* of relaxation, from all x at zero */
};

/* Neighbours in a row that push against each other, and so move as one. */
typedef struct {
    int64_t sum, weight;
    int first;
} IsotonicBlock;

struct Estimate {
    Arena *arena;
    const ProperGraph *graph;
    int *x[CELL_KINDS]; /* by the kind and then the number of a cell */
    LIST(IsotonicBlock) blocks;
    bool upward;
};

int *estimate_x(const Estimate *estimate, Cell cell) {
    return &estimate->x[cell_kind(cell)][cell_id(cell)];
}

static int reach_of(const Estimate *estimate, Cell cell) {
    const Dag *dag = estimate->graph->dag;
    if (cell_kind(cell) == CELL_VERTEX)
        return dag->vertices.at[cell_id(cell)].reach;
    return cell_is_dummy(cell) ? dag->arcs.at[cell_id(cell)].reach : LINE_REACH;
}

Estimate *estimate_new(Arena *arena, const ProperGraph *graph) {
    const Dag *dag = graph->dag;
    Estimate *estimate = NEW(arena, Estimate, 1);
    *estimate = (Estimate){arena, graph, .upward = false};
    estimate->x[CELL_VERTEX] = NEW(arena, int, dag->vertices.count);
    estimate->x[CELL_DUMMY] = estimate->x[CELL_JOG] = NEW(arena, int, dag->arcs.count);
    estimate->x[CELL_LEFT_WALL] = NEW(arena, int, dag->problem->cluster_count);
    estimate->x[CELL_RIGHT_WALL] = NEW(arena, int, dag->problem->cluster_count);
    estimate->x[CELL_SEPARATOR] = NEW(arena, int, dag->grid ? dag->grid->columns : 0);
    estimate_relax(estimate, FIRST_ROUNDS);
    return estimate;
}

/* The x of the next thing along an arc, seen from one of its ends. */
static int next_x(const Estimate *estimate, int arc_end) {
    const ProperGraph *graph = estimate->graph;
    const int *end = graph->dag->arcs.at[arc_end / 2].end;
    const bool has_dummies = graph->row[end[LOWER]] > graph->row[end[UPPER]] + 1;
    return has_dummies ? estimate->x[CELL_DUMMY][arc_end / 2]
                       : estimate->x[CELL_VERTEX][end[1 - arc_end % 2]];
}

/* A block of one cell. The x that it aims for is `sum` divided by `weight`. */
static IsotonicBlock target_of(const Estimate *estimate, Cell cell) {
    const Dag *dag = estimate->graph->dag;
    const int x = *estimate_x(estimate, cell), id = cell_id(cell);
    if (cell_kind(cell) == CELL_SEPARATOR)
        return (IsotonicBlock){(int64_t)SEPARATOR_INERTIA * id * SEPARATOR_PITCH, SEPARATOR_INERTIA,
                               0};
    IsotonicBlock target = {x, 1, 0};
    if (cell_kind(cell) == CELL_VERTEX) {
        FOR_BUCKET (end, dag->incident, id) {
            if (estimate->graph->row[dag_neighbour(dag, end)] != NONE) {
                target.sum += next_x(estimate, end);
                target.weight++;
            }
        }
        return target;
    }
    int goal = x + (cell_kind(cell) == CELL_LEFT_WALL ? WALL_STEP : -WALL_STEP);
    if (cell_is_dummy(cell)) {
        const int a = estimate->x[CELL_VERTEX][dag->arcs.at[id].end[UPPER]];
        const int b = estimate->x[CELL_VERTEX][dag->arcs.at[id].end[LOWER]];
        goal = clamp_int(x, min_int(a, b), max_int(a, b));
    }
    return (IsotonicBlock){(int64_t)LINE_INERTIA * x + goal, LINE_INERTIA + 1, 0};
}

/* Halves are rounded away from zero. */
static int rounded_mean(IsotonicBlock block) {
    const int64_t rounding = block.sum < 0 ? -block.weight : block.weight;
    return (int)((2 * block.sum + rounding) / (2 * block.weight));
}

/* The positions nearest to the targets that keep the cells apart, by pooling adjacent violators. */
static void relax_row(Estimate *estimate, IntList cells) {
    estimate->blocks.count = 0;
    for (int i = 0, offset = 0; i < cells.count; i++) {
        const int reach = reach_of(estimate, cells.at[i]);
        IsotonicBlock block = target_of(estimate, cells.at[i]);
        block.sum -= block.weight * (offset + reach);
        block.first = i;
        offset += 2 * reach;
        for (; estimate->blocks.count > 0; estimate->blocks.count--) {
            const IsotonicBlock last = estimate->blocks.at[estimate->blocks.count - 1];
            if (last.sum * block.weight <= block.sum * last.weight)
                break;
            block = (IsotonicBlock){last.sum + block.sum, last.weight + block.weight, last.first};
        }
        PUSH(estimate->arena, estimate->blocks, block);
    }
    for (int i = 0, p = 0, x = 0, offset = 0; i < cells.count; i++) {
        if (p < estimate->blocks.count && estimate->blocks.at[p].first == i) {
            const IsotonicBlock block = estimate->blocks.at[p++];
            x = rounded_mean(block);
        }
        const int reach = reach_of(estimate, cells.at[i]);
        *estimate_x(estimate, cells.at[i]) = x + offset + reach;
        offset += 2 * reach;
    }
}

void estimate_relax(Estimate *estimate, int rounds) {
    const Ordering ordering = estimate->graph->ordering;
    for (int round = 0; round < rounds; round++, estimate->upward = !estimate->upward)
        for (int i = 0; i < ordering.row_count; i++)
            relax_row(estimate, ordering.rows[estimate->upward ? ordering.row_count - 1 - i : i]);
}

void estimate_room(const Estimate *estimate, int row, int first, int count, int reach, int *low,
                   int *high) {
    const IntList cells = estimate->graph->ordering.rows[row];
    low[0] = -FAR;
    high[count - 1] = FAR;
    for (int i = first > 0 ? -1 : 0; i < count && first + i < cells.count; i++) {
        const Cell cell = cells.at[first + i];
        const int x = *estimate_x(estimate, cell), apart = reach + reach_of(estimate, cell);
        if (i >= 0)
            high[i] = x - apart;
        if (i + 1 < count)
            low[i + 1] = x + apart;
    }
}

int64_t estimate_length_cost(const Estimate *estimate) {
    const ProperGraph *graph = estimate->graph;
    int64_t cost = 0;
    for (int a = 0; a < graph->dag->arcs.count; a++) {
        const int *end = graph->dag->arcs.at[a].end, *x = estimate->x[CELL_VERTEX];
        if (graph->row[end[UPPER]] == NONE || graph->row[end[LOWER]] == NONE)
            continue;
        const int middle = next_x(estimate, 2 * a + UPPER);
        const int way = abs(x[end[UPPER]] - middle) + abs(x[end[LOWER]] - middle);
        const int outside = (way - abs(x[end[UPPER]] - x[end[LOWER]])) / 2;
        cost +=
            (int64_t)graph->dag->arcs.at[a].pull * graph->dag->column_cost * way +
            (int64_t)max_int(0, graph->dag->detour_cost - 3 * graph->dag->column_cost) * outside;
    }
    return cost / ESTIMATE_COLUMN;
}
