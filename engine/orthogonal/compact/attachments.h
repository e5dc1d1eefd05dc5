/* What belongs together in a scene: a block's two sides, a port and its node, a text and what it
 * names, the two ends of a segment, and neighbours in a sketch. */
#pragma once

#include "orthogonal/compact/system.h"

void ties_add(System *system);
