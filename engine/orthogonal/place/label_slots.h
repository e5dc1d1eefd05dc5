/* Finds label slots, which are free places among fixed boxes that an edge makes a detour to,
 * because its label has no room beside it.
 *
 * The search goes in widening rings round the middle of the edge, and keeps the slot with the
 * shortest detour. A slot stays clear of all blocks that have room and of the other slots. Each
 * label tries a bounded number of places. */
#pragma once

#include "orthogonal/scene/scene.h"
#include "prepare/label_boxes.h"

/* Adds a box for each edge of `problem` that has none yet, and has a crowded label in `scene`. The
 * scene shows the problem with the boxes so far. Returns whether it has added any. */
bool label_slots_find(Arena *arena, const Problem *problem, const Scene *scene, LabelBoxes *boxes);

/* Whether each box's edge passes both its ports. Boxes that overlap may leave it no way there. */
bool label_slots_are_reached(const Problem *problem, const Scene *scene, LabelBoxes boxes);
