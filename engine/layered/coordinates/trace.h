/* Turns the coordinates of lines, runs and labels into a drawing. */
#pragma once

#include "layered/coordinates/y.h"
#include "model/drawing.h"

Drawing *trace(Arena *arena, const Shape *shape, const XCoordinates *xs, const YCoordinates *ys);
