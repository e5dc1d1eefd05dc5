/* Places the labels of an edge beside its line, so that the line need not bend for them. */
#pragma once

#include "direct/field.h"

/* Each label tries both sides of a few places along the course that was traced last, and where it
 * stands already. Returns what the best places cost, or more than `limit`. */
double labels_place_along(const Field *field, int edge, Course *course, double limit);
