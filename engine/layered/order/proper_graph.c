#include "layered/order/proper_graph.h"

#include "model/quality.h"

#include <assert.h>
#include <wchar.h>

/* The index of a value that is known to be there. */
INLINE int find(const int *values, int count, int value) {
    _Static_assert(sizeof(wchar_t) == sizeof(int),
                   "wmemchr is the C library's vectorized search for an int");
    return (int)(wmemchr((const wchar_t *)values, value, (size_t)count) - (const wchar_t *)values);
}

INLINE void shift_from(int *indices, int count, int first, int by) {
    for (int block = 0; block < count; block += VECTOR)
        VECTOR_AT(indices + block) += (VECTOR_AT(indices + block) >= first) & by;
}

INLINE void renumber(ProperGraph *graph, int row, int first, int by) {
    Channel *below = &graph->channels[row], *above = &graph->channels[row - 1];
    shift_from(below->end[UPPER], below->count, first, by);
    shift_from(above->end[LOWER], above->count, first, by);
    below->version++;
    above->version++;
}

INLINE void insert_cell(ProperGraph *graph, int row, int gap, Cell cell) {
    ints_insert(graph->arena, &graph->ordering.rows[row], gap, cell);
    renumber(graph, row, gap, 1);
}

INLINE void remove_cell(ProperGraph *graph, int row, int index) {
    ints_remove(&graph->ordering.rows[row], index);
    renumber(graph, row, index + 1, -1);
}

static void widen(Arena *arena, Channel *channel) {
    int **arrays[] = {&channel->end[UPPER], &channel->end[LOWER], &channel->owner, &channel->cost,
                      &channel->rigid};
    channel->capacity = max_int(VECTOR, 2 * channel->capacity);
    for (int i = 0; i < COUNT_OF(arrays); i++)
        *arrays[i] = arena_copy(arena, *arrays[i], (size_t)channel->count,
                                (size_t)channel->capacity, sizeof(int));
}

INLINE void add_segment(ProperGraph *graph, int row, int upper, int lower, Cell owner, bool rigid) {
    Channel *channel = &graph->channels[row];
    if (channel->count == channel->capacity)
        widen(graph->arena, channel);
    const int s = channel->count++;
    const int crossing_weight =
        cell_is_dummy(owner) ? graph->dag->arcs.at[cell_id(owner)].crossing_weight : 0;
    channel->end[UPPER][s] = upper;
    channel->end[LOWER][s] = lower;
    channel->owner[s] = owner;
    channel->cost[s] = crossing_weight * (ORDER_CROSSING / CROSSING_WEIGHT_PLAIN);
    channel->rigid[s] = rigid;
    channel->version++;
}

INLINE void remove_segment(Channel *channel, int s) {
    const int last = --channel->count;
    channel->end[UPPER][s] = channel->end[UPPER][last];
    channel->end[LOWER][s] = channel->end[LOWER][last];
    channel->owner[s] = channel->owner[last];
    channel->cost[s] = channel->cost[last];
    channel->rigid[s] = channel->rigid[last];
    channel->version++;
}

/* Where each vertex, dummy and wall stood in the row last read. */
typedef struct {
    int *vertex, *dummy, *wall, *separator;
} Indices;

static int *index_of(const Indices *indices, Cell cell) {
    if (cell_kind(cell) == CELL_SEPARATOR)
        return &indices->separator[cell_id(cell)];
    if (cell_is_wall(cell))
        return &indices->wall[2 * cell_id(cell) + (cell_kind(cell) == CELL_RIGHT_WALL)];
    return &(cell_is_dummy(cell) ? indices->dummy : indices->vertex)[cell_id(cell)];
}

static void add_arc_segment(ProperGraph *graph, const Indices *above, int row, int index, int arc,
                            bool in_line) {
    const int upper = graph->dag->arcs.at[arc].end[UPPER];
    if (graph->row[upper] == NONE)
        return;
    const bool first = graph->row[upper] == row - 1;
    add_segment(graph, row - 1, first ? above->vertex[upper] : above->dummy[arc], index,
                cell_make(CELL_DUMMY, arc), in_line && !first);
}

static void read_row(ProperGraph *graph, const Indices *indices, int row) {
    const IntList cells = graph->ordering.rows[row];
    for (int i = 0; i < cells.count; i++) {
        const Cell cell = cells.at[i];
        if (cell_is_dummy(cell)) {
            add_arc_segment(graph, indices, row, i, cell_id(cell), cell_kind(cell) == CELL_DUMMY);
        } else if (cell_kind(cell) == CELL_VERTEX) {
            graph->row[cell_id(cell)] = row;
            FOR_BUCKET (end, graph->dag->incident, cell_id(cell))
                if (end % 2 == LOWER)
                    add_arc_segment(graph, indices, row, i, end / 2, false);
        } else if (*index_of(indices, cell) != NONE) {
            add_segment(graph, row - 1, *index_of(indices, cell), i, cell, true);
        }
        *index_of(indices, cell) = i;
    }
}

ProperGraph *proper_graph_new(Arena *arena, const Dag *dag, Ordering ordering) {
    ProperGraph *graph = NEW(arena, ProperGraph, 1);
    /* An empty channel above row 0 spares the edits a special case. */
    Channel *channels = NEW(arena, Channel, ordering.row_count + 1);
    *graph = (ProperGraph){arena, dag, ordering, .channels = channels + 1,
                           .row = ints_filled(arena, dag->vertices.count, NONE)};
    const Indices indices = {NEW(arena, int, dag->vertices.count), NEW(arena, int, dag->arcs.count),
                             ints_filled(arena, 2 * dag->problem->cluster_count, NONE),
                             ints_filled(arena, dag->grid ? dag->grid->columns : 0, NONE)};
    for (int row = 0; row < ordering.row_count; row++)
        read_row(graph, &indices, row);
    return graph;
}

INLINE int index_in_row(const ProperGraph *graph, int vertex) {
    const IntList cells = graph->ordering.rows[graph->row[vertex]];
    return find(cells.at, cells.count, cell_make(CELL_VERTEX, vertex));
}

int proper_graph_index(const ProperGraph *graph, int vertex) { return index_in_row(graph, vertex); }

VECTORIZED int proper_graph_lift_vertex(ProperGraph *graph, int vertex) {
    const int index = index_in_row(graph, vertex);
    remove_cell(graph, graph->row[vertex], index);
    graph->row[vertex] = NONE;
    return index;
}

VECTORIZED void proper_graph_put_vertex(ProperGraph *graph, int vertex, int row, int gap) {
    assert(graph->row[vertex] == NONE && gap < proper_graph_gap_count(graph, row));
    insert_cell(graph, row, gap, cell_make(CELL_VERTEX, vertex));
    graph->row[vertex] = row;
}

VECTORIZED int proper_graph_lift_arc(ProperGraph *graph, int arc, Level near) {
    const int *end = graph->dag->arcs.at[arc].end;
    const int first = graph->row[end[UPPER]], last = graph->row[end[LOWER]] - 1;
    int passed = 0;
    for (int row = first; row <= last; row++) {
        Channel *channel = &graph->channels[row];
        const int s = find(channel->owner, channel->count, cell_make(CELL_DUMMY, arc));
        const int upper = channel->end[UPPER][s];
        if (row == (near == UPPER ? first : last))
            passed = channel->end[level_other(near)][s];
        remove_segment(channel, s);
        if (row > first)
            remove_cell(graph, row, upper);
    }
    return passed;
}

VECTORIZED void proper_graph_lay_arc(ProperGraph *graph, int arc, const int *gap, const bool *jog) {
    const int *end = graph->dag->arcs.at[arc].end;
    const int first = graph->row[end[UPPER]], last = graph->row[end[LOWER]];
    assert(first != NONE && first < last);
    const Cell dummy = cell_make(CELL_DUMMY, arc);
    int above = index_in_row(graph, end[UPPER]);
    for (int row = first + 1; row < last; row++) {
        insert_cell(graph, row, gap[row], jog[row] ? cell_make(CELL_JOG, arc) : dummy);
        add_segment(graph, row - 1, above, gap[row], dummy, row > first + 1 && !jog[row]);
        above = gap[row];
    }
    add_segment(graph, last - 1, above, index_in_row(graph, end[LOWER]), dummy, false);
}
