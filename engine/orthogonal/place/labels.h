/* Map labelling: finds the labels of a routed scene their places. */
#pragma once

#include "orthogonal/scene.h"

enum { TEXT_ATTEMPTS = 9 };

/* Adds the blocks of all labels that have none. A label without room becomes a speck, for
 * compaction to grow. Returns false if the scene has no labels. */
bool texts_place(Arena *arena, Scene *scene);

/* Moves the specks that have failed to grow and the labels that overlap or have left their edges,
 * and says whether to compact again. The last attempt gives each its full size, where it touches
 * least. */
bool texts_move_misplaced(Arena *arena, Scene *scene, int attempt);
