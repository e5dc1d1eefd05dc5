/* Mixed upward orthogonalization (Eiglsperger 2003, section 4.6.3).
 *
 * The edges of the flow get their shape first, as the skeleton. The network then shapes the free
 * edges round it, and each hierarchy is turned upright. The embedding never changes. Nearly all the
 * time goes into the network, which is solved for up to three outer faces. */
#pragma once

#include "orthogonal/kandinsky/representation.h"

/* Tries some large faces as the outer one, and keeps the shape with the fewest bends. NULL if the
 * heuristic finds none. The embedding must have a dart. */
DartShape *orthogonalize(Arena *arena, const Embedding *embedding);
