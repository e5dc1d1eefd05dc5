/* Finds the labels of a routed scene their places, in the manner of greedy map labelling.
 *
 * Each label in turn takes the cheapest of some candidates beside its edge or node, and is an
 * obstacle from then on. If no candidate is good, it becomes a tiny placeholder, for compaction to
 * grow. No label is ever dropped. A label has a bounded number of candidates for each segment, and
 * each takes one query of a spatial index. */
#pragma once

#include "orthogonal/scene/scene.h"

/* Misplaced labels are moved in at most so many rounds, with a compaction between them. */
enum { LABEL_ROUNDS = 9 };

/* Adds the blocks of all labels that have none. Returns false if the scene has no labels. */
bool labels_add_blocks(Arena *arena, Scene *scene);

/* Moves the placeholders that have failed to grow and the labels that overlap or have left their
 * edges, and says whether to compact again. The last round gives each its full size, where it
 * touches least. */
bool labels_move_misplaced(Arena *arena, Scene *scene, int round);
