/* What `edgesep` and `bundlesep` mean for direct lines, where the user has set them.
 *
 * A line keeps `edgesep` from a foreign box, and from an unrelated line that runs much the same
 * way. Lines with a common end must meet there, so `bundlesep` holds only between the middles of
 * those that have both ends in common. */
#pragma once

#include "direct/field.h"

/* What a traced line of an edge pays for falling short of those gaps; 0 if neither is set. */
double firm_gaps_cost(const Field *field, int edge, Path line);
