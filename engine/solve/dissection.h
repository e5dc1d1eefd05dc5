/* An order in which to solve a large network piece by piece.
 *
 * The nodes are lined up so that neighbours are near each other, and the line is cut into
 * stretches. It follows a breadth-first search or the order of the arcs, whichever cuts fewer of
 * them. A *part* is the arcs within one stretch, or within a few neighbouring parts. Solving the
 * small parts first leaves few pivots for the large ones, where each takes long. Lining up takes
 * linear time, and so does each sorting of the arcs. */
#pragma once

#include "base/digraph.h"

typedef struct {
    int stretch_count;
    int *stretch; /* by node; NONE for a hub, which has neighbours all along the line */
} Dissection;

Dissection dissection_find(Arena *arena, const Digraph *network);

typedef struct {
    const int *arcs;
    LIST(Range) parts; /* of `arcs`; each comes after those that it holds, so the last holds all */
} Parts;

/* `network` may have gained arcs since it was dissected. */
Parts dissection_sort(Arena *arena, Dissection dissection, const Digraph *network);
