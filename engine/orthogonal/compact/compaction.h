/* One-dimensional compaction by minimum-cost flow (Eiglsperger 2003, section 5.2.2).
 *
 * A pass holds one axis still and finds the cheapest coordinates along the other. It shortens
 * edges, straightens steps, and makes room wherever a gap or a block is too small. Things that face
 * each other keep their order. A pass takes a sweep and a flow problem of about linear size. */
#pragma once

#include "orthogonal/compact/system.h"

/* Builds the system for one pass, with all its gaps and attachments. */
System *compaction_system(Arena *arena, const Scene *scene, Axis axis, Freedom freedom);

/* Each round is a pass along y and one along x; it stops early once nothing moves. Returns by how
 * many points the gaps still fall short. */
int64_t compaction_run(Arena *arena, Scene *scene, Freedom freedom, int rounds);
