/* Folds a drawing that is too long into bands that stand side by side, like columns of text.
 *
 * The drawing falls into slices that cannot be cut, and dynamic programming groups them into bands,
 * as it would break a paragraph into lines. Each band moves as a whole. Beyond finding the
 * slices, the time is that of the slices times those in a band. */
#pragma once

#include "model/drawing.h"

/* Cuts only where nothing but a few lines pass, so never through a cluster. A cut edge
 * goes round to the top of the next band, with up to four more bends and no more crossings. */
void fold_into_bands(Arena *arena, Drawing *drawing, const Problem *problem, bool is_nest);
