/* Overlap removal by growing a tree (GTree, Nachmanson et al. 2017).
 *
 * Each round finds a minimum spanning forest of the boxes that are near each other, in which the
 * deepest overlaps are cheapest. It lengthens each tree edge until its two boxes are apart, and
 * keeps its direction. A round takes O(p log p) for p pairs. If the rounds run out, the boxes are
 * put on a lattice, so no overlap remains either way. */
#pragma once

#include "model/problem.h"

/* Moves nodes until they are `gap` apart. From the innermost cluster outward, each then moves as
 * one box, so that frames do not overlap either. Pinned nodes stay, as do the clusters around
 * them, so those may still overlap each other. */
void overlaps_remove(Arena *arena, const Problem *problem, Point *centres, int gap);
