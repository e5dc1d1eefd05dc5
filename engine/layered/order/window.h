/* The gaps of a row that one move of the search looks at, and a cost for each of them. */
#pragma once

#include <stdbool.h>

/* These are no weights. They mark what must not be chosen, and leave room to add up in an int. */
enum {
    COST_IMPOSSIBLE = 1 << 26, /* sums of costs are cut off here */
    COST_ILLEGAL = 1 << 27,    /* for a gap that is ruled out, so it loses even to those */
};

/* Some neighbouring gaps of a row. */
typedef struct {
    int first, count;
} Window;

static inline bool window_equal(Window a, Window b) {
    return a.first == b.first && a.count == b.count;
}

/* A window of one row, with a cost for each gap. The costs are padded to a whole vector. */
typedef struct {
    int row;
    Window window;
    int *cost;
} CostWindow;
