#include "topology/board.h"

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

INLINE void renumber(Board *board, int row, int first, int by) {
    const Channel *below = &board->channels[row], *above = &board->channels[row - 1];
    shift_from(below->end[UPPER], below->count, first, by);
    shift_from(above->end[LOWER], above->count, first, by);
    board->version++;
}

INLINE void insert_cell(Board *board, int row, int gap, Cell cell) {
    ints_insert(board->arena, &board->ordering.rows[row], gap, cell);
    renumber(board, row, gap, 1);
}

INLINE void remove_cell(Board *board, int row, int index) {
    ints_remove(&board->ordering.rows[row], index);
    renumber(board, row, index + 1, -1);
}

static void widen(Arena *arena, Channel *channel) {
    int **arrays[] = {&channel->end[UPPER], &channel->end[LOWER], &channel->owner, &channel->cost,
                      &channel->rigid};
    channel->capacity = max_int(VECTOR, 2 * channel->capacity);
    for (int i = 0; i < COUNT_OF(arrays); i++)
        *arrays[i] = arena_copy(arena, *arrays[i], (size_t)channel->count,
                                (size_t)channel->capacity, sizeof(int));
}

INLINE void add_segment(Board *board, int row, int upper, int lower, Cell owner, bool rigid) {
    Channel *channel = &board->channels[row];
    if (channel->count == channel->capacity)
        widen(board->arena, channel);
    const int s = channel->count++;
    const int heft = cell_is_wire(owner) ? board->dag->arcs.at[cell_id(owner)].heft : 0;
    channel->end[UPPER][s] = upper;
    channel->end[LOWER][s] = lower;
    channel->owner[s] = owner;
    channel->cost[s] = heft * (CROSSING / HEFT_PLAIN);
    channel->rigid[s] = rigid;
    board->version++;
}

INLINE void remove_segment(Board *board, Channel *channel, int s) {
    const int last = --channel->count;
    channel->end[UPPER][s] = channel->end[UPPER][last];
    channel->end[LOWER][s] = channel->end[LOWER][last];
    channel->owner[s] = channel->owner[last];
    channel->cost[s] = channel->cost[last];
    channel->rigid[s] = channel->rigid[last];
    board->version++;
}

/* Where each vertex, wire and wall stood in the row last read. */
typedef struct {
    int *vertex, *wire, *wall, *post;
} Indices;

static int *index_of(const Indices *indices, Cell cell) {
    if (cell_kind(cell) == CELL_POST)
        return &indices->post[cell_id(cell)];
    if (cell_is_wall(cell))
        return &indices->wall[2 * cell_id(cell) + (cell_kind(cell) == CELL_RIGHT_WALL)];
    return &(cell_is_wire(cell) ? indices->wire : indices->vertex)[cell_id(cell)];
}

static void add_arc_segment(Board *board, const Indices *above, int row, int index, int arc,
                            bool in_line) {
    const int upper = board->dag->arcs.at[arc].end[UPPER];
    if (board->row[upper] == NONE)
        return;
    const bool first = board->row[upper] == row - 1;
    add_segment(board, row - 1, first ? above->vertex[upper] : above->wire[arc], index,
                cell_make(CELL_WIRE, arc), in_line && !first);
}

static void read_row(Board *board, const Indices *indices, int row) {
    const IntList cells = board->ordering.rows[row];
    for (int i = 0; i < cells.count; i++) {
        const Cell cell = cells.at[i];
        if (cell_is_wire(cell)) {
            add_arc_segment(board, indices, row, i, cell_id(cell), cell_kind(cell) == CELL_WIRE);
        } else if (cell_kind(cell) == CELL_VERTEX) {
            board->row[cell_id(cell)] = row;
            FOR_BUCKET (end, board->dag->incident, cell_id(cell))
                if (end % 2 == LOWER)
                    add_arc_segment(board, indices, row, i, end / 2, false);
        } else if (*index_of(indices, cell) != NONE) {
            add_segment(board, row - 1, *index_of(indices, cell), i, cell, true);
        }
        *index_of(indices, cell) = i;
    }
}

Board *board_new(Arena *arena, const Dag *dag, Ordering ordering) {
    Board *board = NEW(arena, Board, 1);
    *board =
        (Board){arena, dag, ordering,
                .channels = NEW(arena, Channel, ordering.row_count + 1) + 1, /* one above row 0 */
                .row = ints_filled(arena, dag->vertices.count, NONE)};
    const Indices indices = {NEW(arena, int, dag->vertices.count), NEW(arena, int, dag->arcs.count),
                             ints_filled(arena, 2 * dag->problem->cluster_count, NONE),
                             ints_filled(arena, dag->grid ? dag->grid->columns : 0, NONE)};
    for (int row = 0; row < ordering.row_count; row++)
        read_row(board, &indices, row);
    return board;
}

INLINE int index_in_row(const Board *board, int vertex) {
    const IntList cells = board->ordering.rows[board->row[vertex]];
    return find(cells.at, cells.count, cell_make(CELL_VERTEX, vertex));
}

int board_index(const Board *board, int vertex) { return index_in_row(board, vertex); }

VECTORIZED int board_lift_vertex(Board *board, int vertex) {
    const int index = index_in_row(board, vertex);
    remove_cell(board, board->row[vertex], index);
    board->row[vertex] = NONE;
    return index;
}

VECTORIZED void board_put_vertex(Board *board, int vertex, int row, int gap) {
    insert_cell(board, row, gap, cell_make(CELL_VERTEX, vertex));
    board->row[vertex] = row;
}

VECTORIZED int board_lift_arc(Board *board, int arc, Level near) {
    const int *end = board->dag->arcs.at[arc].end;
    const int first = board->row[end[UPPER]], last = board->row[end[LOWER]] - 1;
    int passed = 0;
    for (int row = first; row <= last; row++) {
        Channel *channel = &board->channels[row];
        const int s = find(channel->owner, channel->count, cell_make(CELL_WIRE, arc));
        const int upper = channel->end[UPPER][s];
        if (row == (near == UPPER ? first : last))
            passed = channel->end[level_other(near)][s];
        remove_segment(board, channel, s);
        if (row > first)
            remove_cell(board, row, upper);
    }
    return passed;
}

VECTORIZED void board_lay_arc(Board *board, int arc, const int *gap, const bool *jog) {
    const int *end = board->dag->arcs.at[arc].end;
    const int first = board->row[end[UPPER]], last = board->row[end[LOWER]];
    const Cell wire = cell_make(CELL_WIRE, arc);
    int above = index_in_row(board, end[UPPER]);
    for (int row = first + 1; row < last; row++) {
        insert_cell(board, row, gap[row], jog[row] ? cell_make(CELL_JOG, arc) : wire);
        add_segment(board, row - 1, above, gap[row], wire, row > first + 1 && !jog[row]);
        above = gap[row];
    }
    add_segment(board, last - 1, above, index_in_row(board, end[LOWER]), wire, false);
}
