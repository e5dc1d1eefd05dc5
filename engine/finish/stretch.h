/* Widens the gaps of a finished drawing to give it a size or an aspect, or narrows empty ones.
 *
 * Along each axis, boxes and texts are merged into strips that move as wholes, and the gaps between
 * strips grow in proportion. All points keep their order. Runs in O(n log n) for n points. */
#pragma once

#include "model/drawing.h"

/* Follows the options' `stretch`. Only strips that cross no box or text grow, so nothing that
 * touched comes apart. */
void stretch_gaps(Arena *arena, Drawing *drawing, const Problem *problem);

/* Narrows the gaps between the bands of a folded drawing, where edges that have since taken shorter
 * ways have left them empty. */
void stretch_close_folds(Arena *arena, Drawing *drawing, const Problem *problem);
