/* Moves sources to the first row, or sinks to the last, as dot's `TBbalance` does.
 *
 * They join a rank set, so every later stage treats them as if the input had said `rank=min` or
 * `rank=max`. A node in a cluster goes to that cluster's first or last row. Takes linear time. */
#pragma once

#include "model/problem.h"

/* The problem with those rank sets. A node that is in a set already stays in it. */
const Problem *balance_add_rank_sets(Arena *arena, const Problem *problem);
