/* The search for an ordering by itself, with which a class diagram is planarized. */
#pragma once

#include "model/brief.h"
#include "model/row_pairs.h"

/* An upward drawing with few crossings, for a problem that is a DAG without clusters, rank sets,
 * labels or ports. Two segments cross if their upper and lower places are in opposite orders. */
RowPairs crossing_search(Arena *arena, const Brief *brief);
