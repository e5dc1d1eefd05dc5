/* Warns where a `bundlesep` that the user has set is not kept. */
#pragma once

#include "base/diagnostics.h"
#include "model/drawing.h"

/* Names the nodes that have a side too short for their orthogonal edges, or direct lines to another
 * node with no room between their middles. Takes a sort of the ends, and the square of the number
 * of parallel lines that do keep their gap. */
void bundle_notes_report(Arena *arena, const Problem *problem, const Drawing *drawing,
                         Diagnostics *diagnostics);
