/* A first, roomy scene for a Kandinsky shape, with every box and label in its given size.
 *
 * The darts on one side of a vertex are taken as one stem that they branch off. That makes the
 * shape a mesh. On a grid whose cells hold any box, the stems can then be split again. */
#pragma once

#include "orthogonal/kandinsky/representation.h"
#include "orthogonal/scene.h"

Scene *realize(Arena *arena, const Map *map, const Bearing *bearings);
