#include "layered/order/symmetry.h"

#include <assert.h>

enum { WIDEST_COMPARED = 2000 }; /* in wider rows, new dummies just stay beside their vertex */

typedef struct {
    Arena *arena;
    const Dag *dag;
    Ordering found, result;
    int *row;            /* of each vertex */
    int *found_index[2]; /* in the row at work: of each vertex, and of each dummy */
    int *median[2];  /* by Level, then vertex: the median arc that has that end there, or NONE */
    int *to_skip[2]; /* likewise: how many more arcs come before the median */
} Symmetry;

bool symmetry_is_possible(const Dag *dag) {
    for (int e = 0; e < dag->problem->edge_count; e++)
        if (dag->problem->edges[e].invisible)
            return false;
    return dag->problem->cluster_count == 1 && dag->pairs.count == 0 &&
           dag->vertices.count == dag->problem->node_count;
}

/* For each vertex, half the number of arcs that have their end at `level` there. */
static int *half_degrees(Arena *arena, const Dag *dag, Level level) {
    int *count = NEW(arena, int, dag->vertices.count);
    FOR_EACH (arc, dag->arcs)
        count[arc->end[level]]++;
    for (int v = 0; v < dag->vertices.count; v++)
        count[v] /= 2;
    return count;
}

/* Finds the median among the dummies of `cells` for each vertex of `row`. */
static void find_medians(Symmetry *symmetry, IntList cells, int row, Level level) {
    int *median = symmetry->median[level], *to_skip = symmetry->to_skip[level];
    for (int i = 0; i < cells.count; i++) {
        if (!cell_is_dummy(cells.at[i]))
            continue;
        const int arc = cell_id(cells.at[i]), vertex = symmetry->dag->arcs.at[arc].end[level];
        if (symmetry->row[vertex] != row || median[vertex] != NONE)
            continue;
        if (to_skip[vertex] > 0)
            to_skip[vertex]--;
        else
            median[vertex] = arc;
    }
}

/* The cell in line with `cell` in the next row, `row`; or NONE. */
static Cell successor(const Symmetry *symmetry, Cell cell, int row) {
    const int id = cell_id(cell);
    if (!cell_is_dummy(cell)) {
        const int arc = cell_kind(cell) == CELL_VERTEX ? symmetry->median[UPPER][id] : NONE;
        return arc == NONE ? cell_make(CELL_PLACEHOLDER, id) : cell_make(CELL_DUMMY, arc);
    }
    const int lower = symmetry->dag->arcs.at[id].end[LOWER];
    if (symmetry->row[lower] > row)
        return cell;
    return symmetry->median[LOWER][lower] == id ? cell_make(CELL_VERTEX, lower) : NONE;
}

static int found_index(const Symmetry *symmetry, Cell cell) {
    return symmetry->found_index[cell_is_dummy(cell)][cell_id(cell)];
}

/* Inserts a cell in the gap within `gaps` that disagrees least with the found order. */
static void insert_freely(Symmetry *symmetry, IntList *cells, Range gaps, Cell cell) {
    int best = gaps.low;
    for (int gap = gaps.low, disorder = 0, least = 0; gap < gaps.high; gap++) {
        if (cell_kind(cells->at[gap]) != CELL_PLACEHOLDER)
            disorder +=
                sign_int(found_index(symmetry, cells->at[gap]) - found_index(symmetry, cell));
        if (disorder < least) {
            least = disorder;
            best = gap + 1;
        }
    }
    ints_insert(symmetry->arena, cells, best, cell);
}

/* Adds a cell that continues no line: a source, or a new dummy on its side of the median. */
static void add_if_free(Symmetry *symmetry, int row, Cell cell) {
    IntList *cells = &symmetry->result.rows[row];
    Range gaps = {0, cells->count};
    if (cell_is_dummy(cell)) {
        const int upper = symmetry->dag->arcs.at[cell_id(cell)].end[UPPER];
        const Cell median = cell_make(CELL_DUMMY, symmetry->median[UPPER][upper]);
        if (symmetry->row[upper] != row - 1 || cell == median)
            return;
        int at = 0;
        while (cells->at[at] != median)
            at++;
        const int reach = cells->count > WIDEST_COMPARED ? 0 : cells->count;
        gaps = found_index(symmetry, cell) < found_index(symmetry, median)
                   ? (Range){max_int(0, at - reach), at}
                   : (Range){at + 1, min_int(cells->count, at + 1 + reach)};
    } else if (symmetry->median[LOWER][cell_id(cell)] != NONE) {
        return;
    }
    insert_freely(symmetry, cells, gaps, cell);
}

static void fill_row(Symmetry *symmetry, int row) {
    const IntList found = symmetry->found.rows[row];
    const IntList above = row > 0 ? symmetry->result.rows[row - 1] : (IntList){0};
    for (int i = 0; i < found.count; i++)
        symmetry->found_index[cell_is_dummy(found.at[i])][cell_id(found.at[i])] = i;
    find_medians(symmetry, found, row - 1, UPPER);
    find_medians(symmetry, above, row, LOWER);
    for (int i = 0; i < above.count; i++)
        if (successor(symmetry, above.at[i], row) != NONE)
            PUSH(symmetry->arena, symmetry->result.rows[row],
                 successor(symmetry, above.at[i], row));
    for (int i = 0; i < found.count; i++)
        add_if_free(symmetry, row, found.at[i]);
}

/* Whether a cell is a source, or the placeholder above one. */
static bool is_open_above(const Symmetry *symmetry, Cell cell, int row) {
    return !cell_is_dummy(cell) && symmetry->median[LOWER][cell_id(cell)] == NONE &&
           row <= symmetry->row[cell_id(cell)];
}

/* Carries the placeholders of sources up from `row`, between the same lines. */
static void raise_placeholders(Symmetry *symmetry, int row) {
    const IntList below = symmetry->result.rows[row], old = symmetry->result.rows[row - 1];
    IntList merged = {0};
    for (int i = 0, next = 0; i <= old.count; i++) {
        const Cell line = i < old.count ? successor(symmetry, old.at[i], row) : NONE;
        /* A line that ends here has no place in the row below to catch up with. */
        const bool catches_up = line != NONE || i == old.count;
        for (; catches_up && next < below.count && below.at[next] != line; next++)
            if (is_open_above(symmetry, below.at[next], row))
                PUSH(symmetry->arena, merged, cell_make(CELL_PLACEHOLDER, cell_id(below.at[next])));
        if (i < old.count)
            PUSH(symmetry->arena, merged, old.at[i]);
    }
    symmetry->result.rows[row - 1] = merged;
}

Ordering symmetry_impose(Arena *arena, const Dag *dag, Ordering found) {
    assert(symmetry_is_possible(dag));
    const int n = dag->vertices.count;
    Symmetry symmetry = {arena,
                         dag,
                         found,
                         ordering_new(arena, found.row_count),
                         ordering_to_plan(arena, dag, found)->row,
                         {NEW(arena, int, n), NEW(arena, int, dag->arcs.count)},
                         {ints_filled(arena, n, NONE), ints_filled(arena, n, NONE)},
                         {half_degrees(arena, dag, UPPER), half_degrees(arena, dag, LOWER)}};
    for (int row = 0; row < found.row_count; row++)
        fill_row(&symmetry, row);
    for (int row = found.row_count - 1; row > 0; row--)
        raise_placeholders(&symmetry, row);
    return symmetry.result;
}
