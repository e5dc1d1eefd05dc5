/* Nudging by linear programming (Hegemann and Wolff 2023, section 2).
 *
 * The segments in a channel share one distance, which grows as far as the channel allows. The
 * constraints are those of compaction, so everything keeps its order. They fall into independent
 * subproblems, each a linear program of its own. The time is bounded by leaving out the programs
 * that are too large. */
#pragma once

#include "base/diagnostics.h"
#include "orthogonal/compact/system.h"

/* MOVE_INNER is the paper's constrained form, and MOVE_ALL its full form. The scene must be
 * compacted already: that spacing stays in each independent part that lp_solve cannot take. */
void nudging_run(Arena *arena, Scene *scene, Freedom freedom, Diagnostics *diagnostics);
