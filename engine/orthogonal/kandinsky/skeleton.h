/* The shape of the flowing strands, which the rest must fit round (Eiglsperger 2003, section
 * 4.6.2). They leave at the bottom and enter at the top, and hubs are centred bars. */
#pragma once

#include "orthogonal/kandinsky/representation.h"

/* Only the flowing darts' bearings have values; an angle there is the sum of all corners back to
 * the flowing dart before. Bends that would cancel are left out, which is bend stretching. */
Bearing *skeleton_shape(Arena *arena, const Map *map);
