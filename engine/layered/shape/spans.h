/* How many columns each box and vertical takes. */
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
