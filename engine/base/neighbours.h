/* Finds the boxes that stand side by side, and so seem to form a row. */
#pragma once

#include "base/arena.h"
#include "base/geometry.h"

/* For each box, the nearest one on its right that shares some of its height, or NONE. Only a few
 * dozen boxes further right are tried, so it runs in O(n log n). */
int *neighbours_on_the_right(Arena *arena, const Box *boxes, int count);
