/* The drawings of one component that compete for a bounded page, and their price.
 *
 * A reader pays twice: for the flaws of a drawing, and for the small text that is left once it has
 * been shrunk to fit. The price is a product of the two, so a drawing that saves a little room
 * with much wire loses to one that is simply shrunk. */
#pragma once

#include "base/diagnostics.h"
#include "model/drawing.h"

typedef struct {
    Drawing *drawing;
    Size size;
    double cost;       /* to the reader, at full size; 0 if it has no rival */
    Diagnostics notes; /* for the user, if it is chosen */
} Candidate;

/* The first is the drawing that the component has without a bound. */
typedef LIST(Candidate) Candidates;

/* The factor by which `size` must shrink to fit, and 1 if it fits. A bound of 0 asks for the least
 * size instead of a given one, and counts as met. */
double page_shrinking(Size bound, Size size);

/* The width at which a drawing would have the page's shape if it kept its area, or the bound on the
 * width if that is more. */
double page_width_in_shape(Size bound, Size size);

double page_price(double shrinking, double cost);

/* An unpriced candidate with no notes. */
Candidate candidate_of(Arena *arena, Drawing *drawing);

/* What a drawing costs its reader, in points of length. */
double candidate_cost(Arena *arena, const Problem *problem, const Drawing *drawing);

Candidates candidates_of_one(Arena *arena, Drawing *drawing);

Candidates candidates_copy(Arena *arena, Candidates candidates, const Problem *problem);
