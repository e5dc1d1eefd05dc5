/* What was laid last over each stretch of x. Things laid in order from top to bottom each learn
 * which earlier ones they lie directly below.
 *
 * The skyline is a step function, kept sorted in a gap buffer. A change takes time in proportion to
 * the steps that it covers, and to those between it and the last change. */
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
