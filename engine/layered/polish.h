/* Improves a draft by local moves, each of which is drawn in full and kept if it costs less.
 *
 * The first move revises all sides at once. Any other gives an end another side, gives a fan a
 * trunk or takes that away, or puts a label on the other side of its edge. Since x and y are found
 * anew, boxes and ports slide and runs change their channels to suit. The moves are tried in turn
 * until none gains, or `most_drafts` are drawn. */
#pragma once

#include "layered/draft.h"

/* `revised` is the plan of the first move, or NULL. */
void polish(Arena *arena, Draft *draft, const PortPlan *revised, int most_drafts);
