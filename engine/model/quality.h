/* What a drawing costs its reader, and every weight that trades one flaw against another.
 *
 * This file prices finished drawings. A stage cannot see the finished drawing, so it prices what it
 * can see, by the weights in quality/. A weight counts only against others of its section. */
#pragma once

#include "model/drawing.h"
#include "model/quality/coordinates.h"
#include "model/quality/order.h"
#include "model/quality/orthogonal.h"
#include "model/quality/page.h"

/* Finished drawings. The unit is a point of edge length. Most flaws are priced in steps, where a
 * step is the way from one node to the next (quality_bend_length), so that they keep their worth
 * when boxes are large. */

/* Steps for a bend: an edge may go a little more than one node out of its way to save one. */
#define DRAWING_BEND 1.5
/* Steps for a crossing, which misleads a reader far more often than a bend does. */
#define DRAWING_CROSSING 10.0
/* A strip of page that is this many steps wide costs as much as an edge of its length. */
#define DRAWING_AREA_STRIP 3.0
/* The area that counts is a geometric mean of the drawing's own and that of the frame of the wanted
 * aspect round it. This is the frame's share, small because shape matters less than size. */
#define DRAWING_ASPECT_SHARE 0.25
/* For each point by which a box grows. One that the user has fixed grows only as a last resort. */
#define DRAWING_GROWTH 1.0
#define DRAWING_FIXED_GROWTH 1000.0

/* About the way from one node to the next, in points. Bends and crossings are priced in it. */
int quality_bend_length(const Problem *problem);

/* Crossings, bends, length, area and the growth of boxes in one number, in points of length. */
double quality_cost(Arena *arena, const Problem *problem, const Drawing *drawing);
