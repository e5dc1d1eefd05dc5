/* Mixed upward planarization (Eiglsperger 2003, chapter 3).
 *
 * Loops and pendant trees are set aside first. If the flow restricts the embedding, a drawing in
 * rows embeds the remaining core. Otherwise a large planar subgraph is embedded, and the other
 * edges are inserted one by one. Every crossing becomes a vertex, so the result is planar. The
 * budget limits the search for the subgraph and the rerouting, and each insertion takes O(n log n)
 * for n darts. */
#pragma once

#include "base/random.h"
#include "model/budget.h"
#include "orthogonal/planarize/embedding.h"
#include "orthogonal/planarize/upward.h"

/* The core as a DAG, if the flow restricts its embedding; else NULL. */
UpwardGraph *planarization_direct_core(Arena *arena, const MixedGraph *mixed, Random *random);

/* An embedding of a connected mixed graph in which the flowing edges can all run downward. `upward`
 * is the result of planarization_direct_core, with its rows. A planar graph of free edges gets no
 * crossing. NULL if there are more than MOST_KANDINSKY_ITEMS. */
Embedding *planarization_find(Arena *arena, const MixedGraph *mixed, const UpwardGraph *upward,
                              Budget budget, Random *random);
