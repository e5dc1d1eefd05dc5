/* Nudging by linear programming (Hegemann and Wolff 2023, section 2): the segments in a channel
 * share one distance, which grows as far as the channel allows. */
#pragma once

#include "base/diagnostics.h"
#include "orthogonal/compact/system.h"

/* MOVE_INNER is the paper's constrained form, and MOVE_ALL its full form. The scene must be
 * compacted already: that spacing stays in each independent part that lp_solve cannot take. */
void nudge(Arena *arena, Scene *scene, Freedom freedom, Diagnostics *diagnostics);
