/* One-dimensional compaction by minimum-cost flow (Eiglsperger 2003, section 5.2.2).
 *
 * It shortens edges, straightens steps, and makes room wherever a gap or a block is too small. */
#pragma once

#include "orthogonal/compact/system.h"

/* All the terms for one pass. */
System *compaction_system(Arena *arena, const Scene *scene, Axis axis, Freedom freedom);

/* Each round is a pass along y and one along x; it stops early once nothing moves. Returns by how
 * many points the gaps still fall short. */
int64_t compact(Arena *arena, Scene *scene, Freedom freedom, int rounds);
