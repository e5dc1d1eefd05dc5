/* The constraint graph of a scene: whatever faces something else along the axis keeps its side of
 * it, and its distance. That preserves every crossing and adds none. */
#pragma once

#include "orthogonal/compact/system.h"

/* Runs in O(n log n) for n segments and blocks. */
void sweep_add_gaps(System *system);
