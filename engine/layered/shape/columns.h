/* Assigns boxes to columns, and verticals to the gutters between them (Betz et al. 2014, sections 4
 * and 5.2).
 *
 * One flow problem in whole columns gives short edges and few columns at once. It stands in for the
 * paper's column assignment, bow removal and compaction paths, and adds no crossing. */
#pragma once

#include "layered/shape/siblings.h"
#include "layered/shape/spans.h"
#include "layered/shape/weights.h"

typedef struct {
    int count;
    int *of_node;      /* NONE for a box that is bound to no column */
    int *rough_x;      /* of each line, in half columns: even in a column, odd in a gutter */
    Balances balances; /* nodes that stand midway between two of their neighbours */
} Columns;

typedef struct {
    VerticalCells cells;
    int most; /* columns, with CELLS_FOR_NONE; or else as few as the order allows */
} Allowance;

Columns *columns_assign(Arena *arena, const Topology *topology, Allowance allowance);
