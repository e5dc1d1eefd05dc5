/* The price at which drawings compete for a bounded page.
 *
 * A reader pays twice: for the flaws of a drawing, and for the small text that is left once it has
 * been shrunk to fit. The price is a product of the two, so a drawing that saves a little room
 * with much wire loses to one that is simply shrunk. */
#pragma once

#include "model/brief.h"
#include "model/drawing.h"

/* The factor by which `size` must shrink to fit, and 1 if it fits. A bound of 0 asks for the least
 * size instead of a given one, and counts as met. */
double page_shrinking(Size bound, Size size);

/* The width at which a drawing would have the page's shape if it kept its area, or the bound on the
 * width if that is more. */
double page_width_in_shape(Size bound, Size size);

double page_price(double shrinking, double cost);

/* What a drawing costs its reader at full size, in points of length. Beyond quality_cost, that is
 * the reading of its nodes. */
double page_cost(Arena *arena, const Brief *brief, const Drawing *drawing);
