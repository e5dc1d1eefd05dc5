/* A second try for a page with clusters that must be rearranged: each of them is drawn as a nest.
 *
 * Frames that are laid out together share rows, and leave no gap to fold in. As boxes, they can be
 * stacked, staggered and folded like any nodes, and a long one can fold inside. This about doubles
 * the time of a bounded page. */
#pragma once

#include "nest/nest.h"

/* Draws the problem with `nest_draw`. If it overflows without its bound, it is also drawn with its
 * clusters as boxes, and the page with the lower price is returned. */
Drawing *boxed_draw(Arena *arena, const Problem *problem, Drawer draw, Diagnostics *diagnostics);
