/* What the course that was traced last costs by its own shape, whatever else is drawn. */
#pragma once

#include "direct/field.h"

/* For its waypoints and its turns. That is 0 for a straight line. */
double shape_cost_of_curves(const Field *field, int edge, const Course *course);

/* For its length, and for running aslant, against the flow or off the page. */
double shape_cost_of_way(const Field *field, int edge, const Course *course);
