/* Finds the fans of leaves that are too wide for one row. One leaf of each, the leader, stands in
 * for the others during the search; order/wrapping.h unfolds them afterward. Runs in linear time.
 */
#pragma once

#include "layered/rank/dag.h"

/* Sets the `leader` and `share` of those leaves. A node marked in `pinned` is never among them. */
void leaves_choose_leaders(Arena *arena, Dag *dag, const bool *pinned);
