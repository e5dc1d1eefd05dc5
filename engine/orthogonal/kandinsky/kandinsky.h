/* The topology-shape-metrics pipeline of UML-Kandinsky (Eiglsperger 2003, section 2.5).
 *
 * Planarization settles the crossings, orthogonalization the bends, and realization gives the first
 * coordinates. No step changes what an earlier one has settled. The uml mode draws this way, and
 * the free mode tries it too. */
#pragma once

#include "orthogonal/planarize/embedding.h"
#include "orthogonal/scene/scene.h"

/* A routed scene that is not yet compacted, or NULL if no shape is found. The embedding must have
 * a dart. */
Scene *kandinsky_scene(Arena *arena, const Embedding *embedding);

/* Whether the model can hold the problem: it has no ports or clusters, and is not too large. */
bool kandinsky_takes(const Problem *problem);

/* Whether the problem has more nodes or edges than the model takes. */
bool kandinsky_is_too_large(const Problem *problem);
