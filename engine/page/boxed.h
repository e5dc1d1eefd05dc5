/* A second try for a page whose clusters keep it from fitting: each of them is drawn as a nest.
 *
 * Frames that are laid out together share rows, and leave no gap to fold in. As boxes, they can be
 * stacked, staggered and folded like any nodes. This at most doubles the time of a bounded page. */
#pragma once

#include "nest/nest.h"

/* Draws the problem with `nest_draw`, and again with its clusters as boxes if it overflows. Returns
 * the page with the lower price. */
Drawing *boxed_draw(Arena *arena, const Problem *problem, Drawer draw, Diagnostics *diagnostics);
