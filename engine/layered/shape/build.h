/* The shape stage as a whole: sides, ports and labels, for boxes that have their columns. */
#pragma once

#include "layered/shape/shape.h"

/* Runs in O(n log n) for n lines and links. */
Shape *shape_build(Arena *arena, const Topology *topology, const Columns *columns);
