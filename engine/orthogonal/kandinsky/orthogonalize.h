/* Mixed upward orthogonalization (Eiglsperger 2003, section 4.6.3), as a whole. */
#pragma once

#include "orthogonal/kandinsky/representation.h"

/* Tries some large faces as the outer one, and keeps the shape with the fewest bends. NULL if the
 * heuristic finds none. The map must have a dart. */
Bearing *orthogonalize(Arena *arena, const Map *map);
