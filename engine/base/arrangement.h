/* Lines up the vertices of a graph so that its arcs are short, whichever way they point.
 *
 * Neighbours are merged until few vertices are left. Those are lined up, and then split again level
 * by level, each moving toward its neighbours. The coarse levels settle the far-reaching order,
 * which no amount of local moving would find in a large graph. */
#pragma once

#include "base/digraph.h"
#include "base/random.h"

/* Each vertex's place, from 0. Runs in O(rounds * n log n) for n vertices and arcs. */
int *arrangement_find(Arena *arena, const Digraph *graph, Random *random, int rounds);
