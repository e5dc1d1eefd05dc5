/* Turns each hierarchy of a shape upright, with as few more bends in the free edges as can be.
 *
 * The thesis joins its hierarchies by forcing some free edges into the flow. Here they stay free:
 * once it is settled which way each dart may turn at its vertex, directions are potentials, and the
 * least bends for fixed directions are a separation problem. It has linear size, and is solved
 * once. The shape within each hierarchy stays as it is. */
#pragma once

#include "orthogonal/kandinsky/representation.h"

void upright_turn(Arena *arena, const Embedding *embedding, const DartShape *skeleton,
                  DartShape *representation);
