/* What a drawing costs its reader. */
#pragma once

#include "model/drawing.h"
#include "model/quality_coordinates.h"
#include "model/quality_order.h"
#include "model/quality_orthogonal.h"

/* About the way from one node to the next, in points. Bends and crossings are priced in it. */
int quality_bend_length(const Problem *problem);

/* Crossings, bends, length, area and the growth of boxes in one number, in points of length. */
double quality_cost(Arena *arena, const Problem *problem, const Drawing *drawing);
