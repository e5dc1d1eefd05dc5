/* Makes nests of the clusters on a page that must be rearranged.
 *
 * Frames that are laid out together share rows, and leave no gap to fold in. As boxes, they can be
 * stacked, staggered and folded like any nodes, and a long one can fold inside. */
#pragma once

#include "model/drawing.h"

/* Boxes the outermost clusters, but for those round most of the nodes: their contents must give way
 * instead. A cluster that is too long in the `joint` drawing is boxed too. Returns NULL if there is
 * none such, and fewer than two others. It is also NULL if all of them were nests in `joint`
 * already.  */
const Problem *boxed_clusters(Arena *arena, const Problem *problem, const Drawing *joint);
