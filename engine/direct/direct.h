/* Redraws the edges of a drawing in rows as direct lines: straight where nothing is in the way, and
 * otherwise smooth curves with few turns.
 *
 * The drawing in rows has no fault, and each step changes one edge and its labels for less cost, so
 * none arises. First the edges are pulled taut and rounded off, minding their crossings but not the
 * room between them. Then parallel edges are fanned out, and the rest are relaxed in a few passes
 * that mind the room too. Boxes, titles and frames stay. A pass takes time in proportion to the
 * length of the edges and what they meet. */
#pragma once

#include "base/diagnostics.h"
#include "model/budget.h"
#include "model/drawing.h"

/* Leaves the orthogonal edges as they are, and the lines that are kept from a sketch. */
void direct_redraw(Arena *arena, Drawing *drawing, const Problem *problem, Budget budget,
                   Diagnostics *diagnostics);
