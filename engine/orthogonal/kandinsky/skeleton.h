/* The skeleton is the shape of the edges of the flow, which the free edges must fit round
 * (Eiglsperger 2003, section 4.6.2).
 *
 * Each such edge leaves at the bottom and enters at the top, and a hub becomes a centred bus. The
 * shape follows from the order at each vertex alone, in linear time. */
#pragma once

#include "orthogonal/kandinsky/representation.h"

/* Only the flowing darts get values; an angle there is the sum of all corners back to
 * the flowing dart before. Bends that would cancel are left out, which is bend stretching. */
DartShape *skeleton_shape(Arena *arena, const Embedding *embedding);
