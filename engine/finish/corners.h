/* Decides how far each corner of an orthogonal edge is rounded.
 *
 * The drawing itself keeps its corners, so that it can be measured and checked; only the painter
 * needs the radii. Each corner takes two queries of a spatial index. */
#pragma once

#include "model/drawing.h"

/* In points: a corner this tight looks sharp, but its line still has a tangent everywhere. */
static const double CORNER_LEAST_RADIUS = 0.5;

/* By edge and by point of its path, the radius there; 0 at the ends.
 *
 * A corner gets its edge's radius, or less. It takes at most half of a segment, leaves a shaft
 * behind an arrowhead, and keeps clear of the boxes and other corners in its bend. Corners in one
 * place get one radius, so that a trunk stays one line. An edge that asks for a radius at all keeps
 * the least one at every corner. */
double **corners_find_radii(Arena *arena, const Drawing *drawing, const Problem *problem);

/* Whether a corner and the next are to be drawn as one gentle slope, because a striped edge would
 * tear at so short a step. Their radii then say how far before and after the step the slope
 * reaches. */
bool corners_start_slope(Path path, const double *radii, int corner);
