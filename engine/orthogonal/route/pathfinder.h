/* Finds one edge a cheapest path in the routing graph by A*, with a price on length, bends and
 * crossings.
 *
 * A state is a link, a heading, and a slot in the link's bundle. So the search also settles the
 * order within the bundles, and a path never crosses another twice if once would do. A search takes
 * O(s log s) for the s steps between states that it tries. */
#pragma once

#include "orthogonal/route/occupancy.h"

typedef struct Pathfinder Pathfinder;

typedef enum {
    HASTE_NONE,   /* The path is a cheapest one. */
    HASTE_BRISK,  /* It takes only short ways round a crossing. */
    HASTE_GREEDY, /* It heads for its goal, and counts no crossings. */
} Haste;

Pathfinder *pathfinder_new(Arena *arena, const Occupancy *occupancy);

/* The edge must have no path yet. The result is empty if there is no way. A greedy search takes
 * the first slot of each bundle, and sees no crossings. */
GraphPath pathfinder_find(Pathfinder *finder, int edge, Haste haste);

/* A count of the steps taken so far. */
int64_t pathfinder_work(const Pathfinder *finder);
