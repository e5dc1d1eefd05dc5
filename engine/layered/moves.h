/* The local moves by which a draft's port plan may be improved.
 *
 * A move gives an end another side, straightens a link, gives a fan a trunk or takes that away, or
 * puts a label on the other side of its edge. Since x and y are found anew for the plan that
 * results, boxes and ports slide and runs change their channels to suit. */
#pragma once

#include "layered/draft.h"
#include "layered/shape/side_exits.h"

/* The moves are numbered from 0 up to this. */
int moves_count(const Draft *draft);

/* The plan after one move, or NULL if that has nothing to offer. `exits` are those of the draft's
 * plan. */
const PortPlan *moves_make(Arena *arena, const Draft *draft, const SideExits *exits, int number);
