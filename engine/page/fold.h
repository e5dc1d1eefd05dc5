/* Folds a drawing that is too long into bands that stand side by side, like columns of text. */
#pragma once

#include "model/drawing.h"

/* Cuts only where nothing but vertical edges passes, so never through a cluster. A cut edge goes
 * round to the top of the next band, with four more bends and no more crossings. */
void fold_into_bands(Arena *arena, Drawing *drawing, const Problem *problem);
