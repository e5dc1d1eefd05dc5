/* Overlap removal by growing a tree (GTree, Nachmanson et al. 2017). */
#pragma once

#include "model/problem.h"

/* Moves nodes until they are `gap` apart. From the innermost cluster outward, each then moves as
 * one box, so that frames do not overlap either. */
void overlaps_remove(Arena *arena, const Problem *problem, Point *centres, int gap);
