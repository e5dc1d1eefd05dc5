/* Widens the gaps of a finished drawing, to give it a size or an aspect. */
#pragma once

#include "model/drawing.h"

/* Follows the options' `stretch`. Only strips that cross no box or text grow, so nothing that
 * touched comes apart. */
void stretch_gaps(Arena *arena, Drawing *drawing, const Problem *problem);
