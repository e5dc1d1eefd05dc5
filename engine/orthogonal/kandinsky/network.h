/* Few bends in the Kandinsky model, by minimum-cost flow (Eiglsperger 2003, sections 4.3 to 4.5).
 *
 * A unit of flow is a right angle. A dart may turn left or right at its vertex but not both, which
 * no flow can say; so the network is solved without that rule, and each breach then loses an arc
 * until none is left. That is the improved heuristic of section 4.4.4. The network has linear
 * size, and is solved again for each of a limited number of rounds. */
#pragma once

#include "orthogonal/kandinsky/representation.h"

/* A shape that keeps the skeleton's angles and bends, with the face of dart `outside` as the outer
 * one; or NULL if there is none. Each connected part of the skeleton may come out turned. */
DartShape *network_shape(Arena *arena, const Embedding *embedding, const DartShape *skeleton,
                         int outside);
