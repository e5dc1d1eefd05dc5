/* Lets one of two crossing lines take a small arc over the other.
 *
 * The flatter line hops, toward the top of the page, unless a corner or an end leaves it no room;
 * then the other one does. Lines that lie on each other hop together, and a place where an edge
 * turns is a junction and has no hop. Like the radii of corners, hops are only for the painter.
 * The time is that of a spatial query for each stretch of a line, and of sorting the crossings. */
#pragma once

#include "model/drawing.h"

/* `curves` has, by edge, the 3k + 1 control points of its line between the arrowheads, in the
 * drawing's frame; or none. They are replaced by those with hops. Each hop is one cubic. */
void hops_add(Arena *arena, const Problem *problem, const Drawing *drawing, Path *curves);

/* Makes each hop among such control points a straight piece, in place. */
void hops_flatten(Path curve);
