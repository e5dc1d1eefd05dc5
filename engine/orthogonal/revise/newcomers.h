/* Finds the nodes that a sketch lacks their places in its scene.
 *
 * Each would like to stand next to its neighbours, along the flow and level with its siblings. It
 * takes the cheapest free spot in its cluster on a grid round that wish. Where there is no room
 * nearby it takes one as a placeholder, for compaction to grow. The grid has a bounded number of
 * spots, and each takes one query of a spatial index. */
#pragma once

#include "orthogonal/scene/scene.h"

/* The nodes also keep off `lines`, which cover edges that the scene lacks. Returns false if a node
 * finds no spot at all in its cluster. */
bool newcomers_place(Arena *arena, Scene *scene, BoxList lines);
