/* Path ordering, which turns the order in each bundle into one order of the segments on each line.
 *
 * Neighbours in a bundle give the arcs of a graph on the segments, and a topological order of that
 * graph gives each segment a small offset. Paths change their order only at corners, so no bend is
 * added. It takes O(n log n) for paths of n links in all. */
#pragma once

#include "orthogonal/route/occupancy.h"

/* Writes a route into the scene for each edge that has a path. */
void order_write_routes(Arena *arena, const Occupancy *occupancy, Scene *scene);
