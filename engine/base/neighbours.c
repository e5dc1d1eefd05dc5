#include "base/neighbours.h"

#include "base/array.h"

enum { MOST_TRIED = 32 };

int *neighbours_on_the_right(Arena *arena, const Box *boxes, int count) {
    int64_t *x = NEW(arena, int64_t, count);
    for (int v = 0; v < count; v++)
        x[v] = lround(box_centre(boxes[v]).x);
    const int *order = order_by_key(arena, count, x);
    int *next = ints_filled(arena, count, NONE);
    for (int i = 0; i < count; i++) {
        const int v = order[i];
        for (int j = i + 1; j < min_int(count, i + MOST_TRIED) && next[v] == NONE; j++)
            if (boxes[order[j]].low.y < boxes[v].high.y && boxes[v].low.y < boxes[order[j]].high.y)
                next[v] = order[j];
    }
    return next;
}
