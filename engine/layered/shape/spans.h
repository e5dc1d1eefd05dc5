/* Decides how many columns each box and vertical takes.
 *
 * A box takes one column unless it is far wider than most. Then it takes an odd number, so that it
 * has a middle one. A vertical takes one column if it can run straight on from a node there, and
 * else none. Runs in O(n log n) for n nodes, plus the total length of the rows. */
#pragma once

#include "layered/order/topology.h"

/* Which verticals take an empty cell, of those that could then run straight on from one of their
 * nodes. The others run in gutters, which costs bends and saves width. */
typedef enum {
    CELLS_FOR_ALL,
    CELLS_FOR_SOME, /* a long edge leaves the place at a node to a short one */
    CELLS_FOR_NONE,
} VerticalCells;

typedef struct {
    int *of_line;          /* 0 for what runs in a gutter */
    bool *can_be_straight; /* by link: the order lets its two lines be in line */
    bool *is_short;        /* by edge: it passes no row of boxes */
} Spans;

Spans spans_find(Arena *arena, const Topology *topology, VerticalCells cells);
