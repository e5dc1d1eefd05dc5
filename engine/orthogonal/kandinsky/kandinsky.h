/* The topology-shape-metrics pipeline of UML-Kandinsky (Eiglsperger 2003, section 2.5).
 *
 * Planarization settles the crossings, orthogonalization the bends, and realization gives the first
 * coordinates. No step changes what an earlier one has settled. The uml mode draws this way, and
 * the free mode tries it too. */
#pragma once

#include "base/random.h"
#include "orthogonal/scene.h"

/* Returns a routed scene that is not yet compacted. Returns NULL if the model does not take the
 * problem, or it has too many crossings, or no shape is found. The problem must be connected. */
Scene *kandinsky_scene(Arena *arena, const Problem *problem, Random *random);

/* Whether the model can hold the problem: it has no ports or clusters, and is not too large. */
bool kandinsky_takes(const Problem *problem);

/* Whether the problem has more nodes or edges than the model takes. */
bool kandinsky_is_too_large(const Problem *problem);
