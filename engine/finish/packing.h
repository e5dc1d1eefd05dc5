/* Arranges the drawings of components on one page. */
#pragma once

#include "model/problem.h"

/* The low corner for each of `count` boxes, in whole points. Runs in O(n log n), times the number
 * of boxes that fit side by side. */
Point *packing_arrange(Arena *arena, const Size *sizes, int count, const Options *options);
