/* Routes the edges that cross the frames of nests or go round folds once more, with both sides in
 * view.
 *
 * A gate is fixed before the parent has its final drawing, so an edge may reach it by a detour or
 * step aside at it. A fold likewise sends every edge round the ends of its bands. The joined
 * drawing is therefore revised without the routes of such edges, and a revision that
 * costs less takes its place. The edges are tried all together, and then one by one, the most bent
 * first, for as long as the work allows. */
#pragma once

#include "driver/task.h"

Drawing *shortcuts_take(Arena *arena, const Task *task, Drawing *drawing);

/* Does the same for the crossed associations of a class diagram in rows. Rows lead every edge along
 * the flow, but an association may leave by any side and go round whatever it has crossed. */
Drawing *shortcuts_uncross(Arena *arena, const Task *task, Drawing *drawing);
