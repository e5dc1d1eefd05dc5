/* Mixed upward planarization (Eiglsperger 2003, chapter 3), as a whole. */
#pragma once

#include "base/random.h"
#include "orthogonal/planarize/embedding.h"

enum { MOST_CROSSINGS = 2500 };

/* A map of a connected mixed graph in which the flowing strands can all run downward. A planar
 * graph of free strands gets no crossing. NULL if there are more than MOST_CROSSINGS. */
Map *embed(Arena *arena, const Mixed *mixed, Random *random);
