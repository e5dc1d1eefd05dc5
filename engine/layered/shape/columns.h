/* Assigns boxes to columns, and verticals to the gutters between them (Betz et al. 2014, sections 4
 * and 5.2).
 *
 * One flow problem in whole columns gives short edges and few columns at once. It stands in for the
 * paper's column assignment, bow removal and compaction paths. Every row keeps its order, so no
 * crossing is added. The problem has linear size; it is solved once, and again from that result for
 * each round of centring. */
#pragma once

#include "layered/shape/siblings.h"
#include "layered/shape/spans.h"

typedef struct {
    int count;
    int *of_node;      /* NONE for a box that is bound to no column */
    int *rough_x;      /* of each line, in half columns: even in a column, odd in a gutter */
    Balances balances; /* nodes that stand midway between two of their neighbours */
} Columns;

/* How much width a drawing may take. */
typedef struct {
    VerticalCells cells;
    int most; /* with CELLS_FOR_NONE: the columns to keep within, as far as the order allows */
} Allowance;

/* As few columns as the order of the rows allows. */
#define NARROWEST ((Allowance){CELLS_FOR_NONE, 0})

Columns *columns_assign(Arena *arena, const Topology *topology, Allowance allowance);
