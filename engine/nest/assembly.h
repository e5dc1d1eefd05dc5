/* Joins the drawings of the parts of a nesting into one, in linear time. */
#pragma once

#include "nest/gates.h"

/* Moves each nest into its box, and runs the edges on from their gates. `drawings` is by part, all
 * in the whole's frame, and `gates` by end of the whole. */
Drawing *assembly_join(Arena *arena, const Nesting *nesting, Drawing *const *drawings,
                       const Gate *gates);
