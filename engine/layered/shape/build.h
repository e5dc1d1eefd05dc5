/* The shape stage as a whole, for boxes that have their columns.
 *
 * It makes the ports on the sides that a plan names, and finds room for the labels. Afterwards both
 * ends of every visible edge have a port, and each row lists all that needs room in it, from the
 * page's left wall to its right wall. */
#pragma once

#include "layered/shape/shape.h"

/* Runs in O(n log n) for n lines and links. */
Shape *shape_build(Arena *arena, const PortPlan *plan, const Columns *columns);
