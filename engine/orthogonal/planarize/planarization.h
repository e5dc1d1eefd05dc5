/* Mixed upward planarization (Eiglsperger 2003, chapter 3).
 *
 * Loops and pendant trees are set aside first. If the flow restricts the embedding, the crossing
 * search embeds the remaining core. Otherwise a large planar subgraph is embedded, and the other
 * edges are inserted one by one. Every crossing becomes a vertex, so the result is planar. The
 * search for the subgraph and the rerouting have fixed budgets, and each insertion takes O(n log n)
 * for n darts. */
#pragma once

#include "base/random.h"
#include "orthogonal/planarize/embedding.h"

/* With more crossings than this, the later steps take too long. */
enum { MOST_CROSSINGS = 2500 };

/* An embedding of a connected mixed graph in which the flowing edges can all run downward. A planar
 * graph of free edges gets no crossing. NULL if there are more than MOST_CROSSINGS. */
Embedding *planarization_find(Arena *arena, const MixedGraph *mixed, Random *random);
