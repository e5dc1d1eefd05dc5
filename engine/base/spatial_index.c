#include "base/spatial_index.h"

enum { LEAST_STEP = 16 }; /* so that a heap of boxes does not put each into every cell */

struct SpatialIndex {
    Arena *arena;
    Point origin;
    double step;
    int extent[2];
    IntList *cells;
    LIST(Box) boxes;
    IntList seen, found; /* by box, the last search that met it */
    int search;
};

SpatialIndex *spatial_index_new(Arena *arena, Box bounds, int count) {
    const Size size = box_size(box_grown(bounds, 1));
    const double step = fmax(
        LEAST_STEP, fmax(sqrt(size.x * size.y / (count + 1)), fmax(size.x, size.y) / (count + 1)));
    SpatialIndex *spatial_index = NEW(arena, SpatialIndex, 1);
    *spatial_index = (SpatialIndex){arena, bounds.low, step,
                                    .extent = {1 + (int)(size.x / step), 1 + (int)(size.y / step)}};
    spatial_index->cells = NEW(arena, IntList, spatial_index->extent[X] * spatial_index->extent[Y]);
    return spatial_index;
}

static int cell_of(const SpatialIndex *spatial_index, Point p, Axis axis) {
    return (int)fmax(0, fmin((p.on[axis] - spatial_index->origin.on[axis]) / spatial_index->step,
                             spatial_index->extent[axis] - 1));
}

void spatial_index_add(SpatialIndex *spatial_index, Box box) {
    for (int y = cell_of(spatial_index, box.low, Y), last_y = cell_of(spatial_index, box.high, Y);
         y <= last_y; y++)
        for (int x = cell_of(spatial_index, box.low, X),
                 last_x = cell_of(spatial_index, box.high, X);
             x <= last_x; x++)
            PUSH(spatial_index->arena, spatial_index->cells[y * spatial_index->extent[X] + x],
                 spatial_index->boxes.count);
    PUSH(spatial_index->arena, spatial_index->boxes, box);
    PUSH(spatial_index->arena, spatial_index->seen, 0);
}

Box spatial_index_box(const SpatialIndex *spatial_index, int number) {
    return spatial_index->boxes.at[number];
}
double spatial_index_step(const SpatialIndex *spatial_index) { return spatial_index->step; }

static void search_cell(SpatialIndex *spatial_index, IntList cell, Box box, int most) {
    for (int i = 0; i < cell.count && spatial_index->found.count < most; i++) {
        const Box other = spatial_index->boxes.at[cell.at[i]];
        if (spatial_index->seen.at[cell.at[i]] != spatial_index->search &&
            other.low.x <= box.high.x && box.low.x <= other.high.x && other.low.y <= box.high.y &&
            box.low.y <= other.high.y)
            PUSH(spatial_index->arena, spatial_index->found, cell.at[i]);
        spatial_index->seen.at[cell.at[i]] = spatial_index->search;
    }
}

IntList spatial_index_find_some(SpatialIndex *spatial_index, Box box, int most) {
    spatial_index->found.count = 0;
    spatial_index->search++;
    for (int y = cell_of(spatial_index, box.low, Y), last_y = cell_of(spatial_index, box.high, Y);
         y <= last_y; y++)
        for (int x = cell_of(spatial_index, box.low, X),
                 last_x = cell_of(spatial_index, box.high, X);
             x <= last_x; x++)
            search_cell(spatial_index, spatial_index->cells[y * spatial_index->extent[X] + x], box,
                        most);
    return spatial_index->found;
}

IntList spatial_index_find(SpatialIndex *spatial_index, Box box) {
    return spatial_index_find_some(spatial_index, box, INT32_MAX);
}
