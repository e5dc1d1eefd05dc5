#include "base/atlas.h"

enum { LEAST_STEP = 16 }; /* so that a heap of boxes does not put each into every cell */

struct Atlas {
    Arena *arena;
    Point origin;
    double step;
    int extent[2];
    IntList *cells;
    LIST(Box) boxes;
    IntList seen, found; /* by box, the last search that met it */
    int search;
};

Atlas *atlas_new(Arena *arena, Box bounds, int count) {
    const Size size = box_size(box_grown(bounds, 1));
    const double step = fmax(
        LEAST_STEP, fmax(sqrt(size.x * size.y / (count + 1)), fmax(size.x, size.y) / (count + 1)));
    Atlas *atlas = NEW(arena, Atlas, 1);
    *atlas = (Atlas){arena, bounds.low, step,
                     .extent = {1 + (int)(size.x / step), 1 + (int)(size.y / step)}};
    atlas->cells = NEW(arena, IntList, atlas->extent[X] * atlas->extent[Y]);
    return atlas;
}

static int cell_of(const Atlas *atlas, Point p, Axis axis) {
    return (int)fmax(
        0, fmin((p.on[axis] - atlas->origin.on[axis]) / atlas->step, atlas->extent[axis] - 1));
}

void atlas_add(Atlas *atlas, Box box) {
    for (int y = cell_of(atlas, box.low, Y), last_y = cell_of(atlas, box.high, Y); y <= last_y; y++)
        for (int x = cell_of(atlas, box.low, X), last_x = cell_of(atlas, box.high, X); x <= last_x;
             x++)
            PUSH(atlas->arena, atlas->cells[y * atlas->extent[X] + x], atlas->boxes.count);
    PUSH(atlas->arena, atlas->boxes, box);
    PUSH(atlas->arena, atlas->seen, 0);
}

Box atlas_box(const Atlas *atlas, int number) { return atlas->boxes.at[number]; }
double atlas_step(const Atlas *atlas) { return atlas->step; }

static void search_cell(Atlas *atlas, IntList cell, Box box, int most) {
    for (int i = 0; i < cell.count && atlas->found.count < most; i++) {
        const Box other = atlas->boxes.at[cell.at[i]];
        if (atlas->seen.at[cell.at[i]] != atlas->search && other.low.x <= box.high.x &&
            box.low.x <= other.high.x && other.low.y <= box.high.y && box.low.y <= other.high.y)
            PUSH(atlas->arena, atlas->found, cell.at[i]);
        atlas->seen.at[cell.at[i]] = atlas->search;
    }
}

IntList atlas_find_some(Atlas *atlas, Box box, int most) {
    atlas->found.count = 0;
    atlas->search++;
    for (int y = cell_of(atlas, box.low, Y), last_y = cell_of(atlas, box.high, Y); y <= last_y; y++)
        for (int x = cell_of(atlas, box.low, X), last_x = cell_of(atlas, box.high, X); x <= last_x;
             x++)
            search_cell(atlas, atlas->cells[y * atlas->extent[X] + x], box, most);
    return atlas->found;
}

IntList atlas_find(Atlas *atlas, Box box) { return atlas_find_some(atlas, box, INT32_MAX); }
