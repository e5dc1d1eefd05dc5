#include "layered/order/estimate.h"

#include <stdlib.h>

enum {
    FAR = 1 << 24, /* beyond every x */
    /* A line is moved once in each of its rows, so its old x outweighs its goal by this factor. */
    LINE_INERTIA = 3,
    SEPARATOR_INERTIA = 64,                    /* the weight that holds a separator to its place */
    SEPARATOR_PITCH = ESTIMATE_COLUMN * 3 / 2, /* a box and its gutter */
    WALL_STEP = ESTIMATE_COLUMN / 4, /* how far inward a wall aims, so that its cluster shrinks */
    FIRST_ROUNDS = 6,                /* of relaxation, from all x at zero */
};

/* Neighbours in a row that push against each other, and so move as one. */
typedef struct {
    int64_t sum, weight;
    int first;
} IsotonicBlock;

/* Where a cell stands, and how far it reaches to either side. */
typedef struct {
    int x, reach;
} CellExtent;

struct Estimate {
    Arena *arena;
    const ProperGraph *graph;
    CellExtent *extents[CELL_KINDS]; /* by the kind and then the number of a cell */
    LIST(IsotonicBlock) blocks;
    bool upward;
};

static CellExtent *extent_of(const Estimate *estimate, Cell cell) {
    return &estimate->extents[cell_kind(cell)][cell_id(cell)];
}

int *estimate_x(const Estimate *estimate, Cell cell) { return &extent_of(estimate, cell)->x; }

static CellExtent *new_lines(Arena *arena, int count) {
    CellExtent *lines = NEW(arena, CellExtent, count);
    for (int i = 0; i < count; i++)
        lines[i].reach = LINE_REACH;
    return lines;
}

Estimate *estimate_new(Arena *arena, const ProperGraph *graph) {
    const Dag *dag = graph->dag;
    Estimate *estimate = NEW(arena, Estimate, 1);
    *estimate = (Estimate){arena, graph, .upward = false};
    CellExtent **extents = estimate->extents;
    extents[CELL_VERTEX] = NEW(arena, CellExtent, dag->vertices.count);
    for (int v = 0; v < dag->vertices.count; v++)
        extents[CELL_VERTEX][v].reach = dag->vertices.at[v].reach;
    extents[CELL_DUMMY] = extents[CELL_JOG] = NEW(arena, CellExtent, dag->arcs.count);
    for (int a = 0; a < dag->arcs.count; a++)
        extents[CELL_DUMMY][a].reach = dag->arcs.at[a].reach;
    extents[CELL_LEFT_WALL] = new_lines(arena, dag->problem->cluster_count);
    extents[CELL_RIGHT_WALL] = new_lines(arena, dag->problem->cluster_count);
    extents[CELL_SEPARATOR] = new_lines(arena, dag->grid ? dag->grid->columns : 0);
    estimate_relax(estimate, FIRST_ROUNDS);
    return estimate;
}

Estimate *estimate_copy(Arena *arena, const Estimate *estimate, const ProperGraph *graph) {
    const Dag *dag = graph->dag;
    Estimate *copy = NEW(arena, Estimate, 1);
    *copy = (Estimate){arena, graph, .upward = false};
    CellExtent *const *extents = estimate->extents;
    copy->extents[CELL_VERTEX] =
        CLONE(arena, CellExtent, extents[CELL_VERTEX], dag->vertices.count);
    copy->extents[CELL_DUMMY] = copy->extents[CELL_JOG] =
        CLONE(arena, CellExtent, extents[CELL_DUMMY], dag->arcs.count);
    for (int wall = CELL_LEFT_WALL; wall <= CELL_RIGHT_WALL; wall++)
        copy->extents[wall] = CLONE(arena, CellExtent, extents[wall], dag->problem->cluster_count);
    return copy;
}

/* The x of the next thing along an arc, seen from one of its ends. */
static int next_x(const Estimate *estimate, int arc_end) {
    const ProperGraph *graph = estimate->graph;
    const int *end = graph->dag->arcs.at[arc_end / 2].end;
    const bool has_dummies = graph->row[end[LOWER]] > graph->row[end[UPPER]] + 1;
    return has_dummies ? estimate->extents[CELL_DUMMY][arc_end / 2].x
                       : estimate->extents[CELL_VERTEX][end[1 - arc_end % 2]].x;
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
        const int a = estimate->extents[CELL_VERTEX][dag->arcs.at[id].end[UPPER]].x;
        const int b = estimate->extents[CELL_VERTEX][dag->arcs.at[id].end[LOWER]].x;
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
        const int reach = extent_of(estimate, cells.at[i])->reach;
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
        const int reach = extent_of(estimate, cells.at[i])->reach;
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
    const int last = first + count - 1;
    const CellExtent *before = first > 0 ? extent_of(estimate, cells.at[first - 1]) : NULL;
    const CellExtent *after = last < cells.count ? extent_of(estimate, cells.at[last]) : NULL;
    low[0] = before ? before->x + before->reach + reach : -FAR;
    high[count - 1] = after ? after->x - after->reach - reach : FAR;
    for (int i = 0; i < count - 1; i++) {
        const CellExtent between = *extent_of(estimate, cells.at[first + i]);
        high[i] = between.x - between.reach - reach;
        low[i + 1] = between.x + between.reach + reach;
    }
}

int64_t estimate_length_cost(const Estimate *estimate) {
    const ProperGraph *graph = estimate->graph;
    int64_t cost = 0;
    for (int a = 0; a < graph->dag->arcs.count; a++) {
        const int *end = graph->dag->arcs.at[a].end;
        if (graph->row[end[UPPER]] == NONE || graph->row[end[LOWER]] == NONE)
            continue;
        const int middle = next_x(estimate, 2 * a + UPPER);
        const int upper = estimate->extents[CELL_VERTEX][end[UPPER]].x;
        const int lower = estimate->extents[CELL_VERTEX][end[LOWER]].x;
        const int way = abs(upper - middle) + abs(lower - middle);
        const int outside = (way - abs(upper - lower)) / 2;
        cost +=
            (int64_t)graph->dag->arcs.at[a].pull * graph->dag->column_cost * way +
            (int64_t)max_int(0, graph->dag->detour_cost - 3 * graph->dag->column_cost) * outside;
    }
    return cost / ESTIMATE_COLUMN;
}
