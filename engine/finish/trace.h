/* Turns the coordinates of lines, runs and labels into a drawing. */
#pragma once

#include "drawing.h"
#include "metrics/ordinates.h"

Drawing *trace(Arena *arena, const Shape *shape, const Abscissas *abscissas,
               const Ordinates *ordinates);
