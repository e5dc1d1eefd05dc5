/* Narrows a drawing with rows until it meets the bound on its width.
 *
 * Each step gives up more of the drawing's quality than the one before. The first two keep the
 * order of the rows: one takes fewer columns if those are strict, and the other closes up the gaps
 * that the user has not set. The third searches anew on grids of ever fewer columns. The fourth
 * makes nodes of the edge labels, so that they can stand in the columns too. Every attempt costs a
 * whole drawing, and each grid has fewer columns than the last, so the steps end. */
#pragma once

#include "layered/layered.h"

/* The first drawing that meets the bound, or else the narrowest. `rank` is what `best` was drawn
 * from. Warns of the rank constraints and greatest gaps that the result does not honour. */
Drawing *width_fit(Arena *arena, const Problem *problem, const int *rank, LayeredDrawing best,
                   Diagnostics *diagnostics);
