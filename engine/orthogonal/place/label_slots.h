/* Finds labels a place of their own among fixed boxes, for their edges to make a detour to. */
#pragma once

#include "orthogonal/scene.h"
#include "prepare/label_boxes.h"

/* Adds a box for each edge of `problem` that has none yet, and has a crowded label in `scene`. The
 * scene shows the problem with the boxes so far. Returns whether it has added any. */
bool berths_find(Arena *arena, const Problem *problem, const Scene *scene, LabelBoxes *boxes);

/* Whether each box's edge passes both its ports. Boxes that overlap may leave it no way there. */
bool berths_are_reached(const Problem *problem, const Scene *scene, LabelBoxes boxes);
