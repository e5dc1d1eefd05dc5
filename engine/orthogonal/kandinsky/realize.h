/* Gives an orthogonal representation its first coordinates, with every box and label in its size.
 *
 * The darts on one side of a vertex are taken as one stem that they branch off. That makes the
 * representation a mesh. It is placed on a lattice whose cells hold any box, so nothing overlaps
 * when the stems are split again. The scene is roomy, and left for compaction to shrink. It takes
 * about linear time. */
#pragma once

#include "orthogonal/kandinsky/representation.h"
#include "orthogonal/scene/scene.h"

Scene *realize_scene(Arena *arena, const Embedding *embedding, const DartShape *representation);
