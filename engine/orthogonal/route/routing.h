/* The routing stage as a whole: lattice, paths, rerouting and order. */
#pragma once

#include "orthogonal/scene.h"

/* Routes the visible edges that have no route, and routes again those marked in `again`, which may
 * be NULL. The routes still lie on each other in places, until the scene is compacted. */
void route_edges(Arena *arena, Scene *scene, const bool *again);
