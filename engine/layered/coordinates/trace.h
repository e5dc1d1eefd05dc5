/* Turns the coordinates of lines, runs and labels into a drawing.
 *
 * Each edge is followed from its tail's port, along the runs of its links, to its head's port, and
 * is then cut at the frames where it stops. Nothing moves any more. Runs in linear time. */
#pragma once

#include "layered/coordinates/y.h"
#include "model/drawing.h"

Drawing *trace(Arena *arena, const Shape *shape, const XCoordinates *xs, const YCoordinates *ys);
