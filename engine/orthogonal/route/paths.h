/* Finds one edge a cheapest trail by A*, with a price on length, bends and crossings.
 *
 * A state is a track, a heading, and a slot in the track's bundle. So the search also settles the
 * order within the bundles, and a trail never crosses another twice if once would do. */
#pragma once

#include "orthogonal/route/traffic.h"

typedef struct Pathfinder Pathfinder;

Pathfinder *pathfinder_new(Arena *arena, const Traffic *traffic);

/* For an edge that is not laid; empty if there is no way. A `hasty` search takes the first slot of
 * each bundle, and sees no crossings. */
Trail pathfinder_find(Pathfinder *finder, int edge, bool hasty);

/* A count of the steps taken so far. */
int64_t pathfinder_work(const Pathfinder *finder);
