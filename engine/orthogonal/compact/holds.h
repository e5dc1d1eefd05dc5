/* Makes a pass of compaction leave alone what a scene has kept from a sketch.
 *
 * Between two kept things, no gap asks for more than it has, and each pull asks for the distance
 * that there is. Every kept thing is also pinned to its place. So a scene in which all is kept is
 * its own cheapest solution, and anything new or grown pushes only what is in its way. This takes
 * time linear in the size of the system. */
#pragma once

#include "orthogonal/compact/system.h"

/* The system must have all its gaps and pulls. */
void holds_add(System *system);

/* After compaction: marks, by edge end, each side of an old node at which a new route is too near
 * to something. Returns whether any two things that should stand apart all but touch. */
bool holds_find_cramped(const System *system, unsigned *sides);
