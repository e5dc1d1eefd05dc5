/* The strict style of argument maps (Betz et al. 2014, sections 3 and 4).
 *
 * The rows are rebuilt from the top down. Each vertex continues the line of its median arc on
 * either side, as in Algorithm 1, and lines keep their order from row to row. The other dummies
 * stay as near their found order as that allows. Placeholders keep the room above each source and
 * below each sink free. A row of w cells takes O(w * w) at worst. */
#pragma once

#include "layered/order/ordering.h"

/* Whether there are no clusters, flat or invisible edges or ports that face away, any of which
 * would forbid that order. */
bool symmetry_is_possible(const Dag *dag);

/* The symmetric ordering nearest to `found`. Every arc must have a dummy. */
Ordering symmetry_impose(Arena *arena, const Dag *dag, Ordering found);
