/* Arranges the drawings of components on one page.
 *
 * This is skyline packing: the tallest box first, each rises to the highest place under the contour
 * of those before it, so no two overlap. A few widths of page are tried. With `packmode=array` the
 * boxes stand in a table instead. */
#pragma once

#include "model/problem.h"

/* The low corner for each of `count` boxes, in whole points. Runs in O(n log n), times the number
 * of boxes that fit side by side. */
Point *packing_arrange(Arena *arena, const Size *sizes, int count, const Options *options);
