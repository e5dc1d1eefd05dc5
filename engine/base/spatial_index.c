#include "base/spatial_index.h"

enum { LEAST_STEP = 16 }; /* so that a heap of boxes does not put each into every cell */

struct SpatialIndex {
    Arena *arena;
    Point origin;
    double step;
    int extent[2];
    IntList *cells;
    LIST(Box) boxes;
    IntList seen;   /* by box, the last search that met it */
    IntList found;  /* has a place for each box, and starts with the result of the last search */
    IntList vacant; /* the numbers of removed boxes */
    int search;
    int64_t work;
};

SpatialIndex *spatial_index_new(Arena *arena, Box bounds, int count) {
    const Size size = box_size(box_grown(bounds, 1));
    const double step = greater(LEAST_STEP, greater(sqrt(size.x * size.y / (count + 1)),
                                                    greater(size.x, size.y) / (count + 1)));
    SpatialIndex *index = NEW(arena, SpatialIndex, 1);
    *index = (SpatialIndex){arena, bounds.low, step,
                            .extent = {1 + (int)(size.x / step), 1 + (int)(size.y / step)}};
    index->cells = NEW(arena, IntList, index->extent[X] * index->extent[Y]);
    return index;
}

static int cell_of(const SpatialIndex *index, Point p, Axis axis) {
    return (int)greater(
        0, lesser((p.on[axis] - index->origin.on[axis]) / index->step, index->extent[axis] - 1));
}

/* The columns or rows of cells that a box touches. */
static inline Range cells_under(const SpatialIndex *index, Box box, Axis axis) {
    return (Range){cell_of(index, box.low, axis), cell_of(index, box.high, axis)};
}

int spatial_index_add(SpatialIndex *index, Box box) {
    const int number = index->vacant.count > 0 ? POP(index->vacant) : index->boxes.count;
    if (number == index->boxes.count) {
        PUSH(index->arena, index->boxes, box);
        PUSH(index->arena, index->seen, 0);
        PUSH(index->arena, index->found, 0);
    }
    index->boxes.at[number] = box;
    const Range columns = cells_under(index, box, X), rows = cells_under(index, box, Y);
    for (int y = rows.low; y <= rows.high; y++)
        for (int x = columns.low; x <= columns.high; x++)
            PUSH(index->arena, index->cells[y * index->extent[X] + x], number);
    return number;
}

void spatial_index_remove(SpatialIndex *index, int number) {
    const Box box = index->boxes.at[number];
    const Range columns = cells_under(index, box, X), rows = cells_under(index, box, Y);
    for (int y = rows.low; y <= rows.high; y++) {
        for (int x = columns.low; x <= columns.high; x++) {
            IntList *cell = &index->cells[y * index->extent[X] + x];
            int place = 0;
            while (cell->at[place] != number)
                place++;
            cell->at[place] = LAST(*cell);
            cell->count--;
            index->work += place;
        }
    }
    PUSH(index->arena, index->vacant, number);
}

Box spatial_index_box(const SpatialIndex *index, int number) { return index->boxes.at[number]; }

double spatial_index_step(const SpatialIndex *index) { return index->step; }

int64_t spatial_index_work(const SpatialIndex *index) { return index->work; }

/* Whether a box touches is hard to predict, so each is written down, and counted only if it does.
 * Returns how many have been found so far. */
static int search_cell(SpatialIndex *index, IntList cell, Box box, int count, int most) {
    const int search = index->search;
    index->work += 1 + cell.count;
    for (int i = 0; i < cell.count && count < most; i++) {
        const int number = cell.at[i];
        const bool is_new = index->seen.at[number] != search;
        index->seen.at[number] = search;
        index->found.at[count] = number;
        count += is_new & (box_gap(box, index->boxes.at[number]) <= 0);
    }
    return count;
}

IntList spatial_index_find_some(SpatialIndex *index, Box box, int most) {
    int count = 0;
    index->search++;
    most = min_int(most, index->boxes.count);
    const Range columns = cells_under(index, box, X), rows = cells_under(index, box, Y);
    for (int y = rows.low; y <= rows.high; y++)
        for (int x = columns.low; x <= columns.high; x++)
            count = search_cell(index, index->cells[y * index->extent[X] + x], box, count, most);
    return (IntList){index->found.at, count, count};
}

IntList spatial_index_find(SpatialIndex *index, Box box) {
    return spatial_index_find_some(index, box, INT32_MAX);
}
