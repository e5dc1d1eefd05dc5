/* What was laid last over each stretch of x. Things laid in order from top to bottom each learn
 * which earlier ones they lie directly below. */
#pragma once

#include "base/array.h"

typedef struct {
    int from; /* up to the next step's */
    int owner;
} SkylineStep;

/* The steps left of the last change, and those right of it in reverse, so that a change near the
 * last one is quick. Only `arena` needs a value at the start. */
typedef struct {
    Arena *arena;
    LIST(SkylineStep) left, right;
    IntList covered;
} Skyline;

/* Lays `owner` over [from, to), and returns the owners that were there, until the next call. */
IntList skyline_cover(Skyline *skyline, int from, int to, int owner);

static inline void skyline_clear(Skyline *skyline) {
    skyline->left.count = skyline->right.count = 0;
}
