/* Assigns boxes to columns, and lanes to the gutters between them (Betz et al. 2014, sections 4
 * and 5.2).
 *
 * One flow problem in whole columns gives short edges and few columns at once. It stands in for the
 * paper's column assignment, bow removal and compaction paths, and adds no crossing. */
#pragma once

#include "solve/centring.h"
#include "topology/topology.h"

typedef struct {
    int count;
    int *of_node;           /* NONE for a box that is bound to no column */
    int *rough_x;           /* of each line, in half columns: even in a column, odd in a gutter */
    LIST(Balance) balances; /* nodes that stand midway between two of their neighbours */
} Columns;

enum { ANY_NUMBER = INT32_MAX };

/* Uses no more than `most` columns, or else as few as the order allows. */
Columns *columns_assign(Arena *arena, const Topology *topology, int most);

/* What a unit of an edge's horizontal length weighs. */
int64_t edge_pull(const Problem *problem, int edge);

enum { PULL_UNIT = 16 }; /* for a plain edge */

/* What the user demands outweighs all pulls; and of the demands, each the next. */
#define WEIGHT_STRAIGHT (WEIGHT_OVERRIDING >> 5)
#define WEIGHT_BOUND (WEIGHT_OVERRIDING >> 10)
#define WEIGHT_MOST_GAP (WEIGHT_OVERRIDING >> 16)
