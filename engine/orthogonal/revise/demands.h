/* Holds a revision to the rank sets and the bounds, as far as any drawing could meet them.
 *
 * A sketch may fall short because the demand is new, or because nothing better could be done: a
 * bound overrides `rank`, and not every bound can be met. A drawing without the sketch tells the
 * two apart. It is made only if the revision falls short. */
#pragma once

#include "nest/nest.h"

/* The words for a demand that `draw` meets better than the revision does, or NULL. */
const char *demands_find_unmet(Arena *arena, const Problem *problem, const Drawing *revised,
                               Drawer draw, const Diagnostics *diagnostics);

/* Draws a problem in the order of its sketch, if it has one; but without the sketch if that order
 * keeps it from fitting its bounds, or folds badly. */
Drawing *demands_draw(Arena *arena, const Problem *problem, Drawer draw, Diagnostics *diagnostics);
