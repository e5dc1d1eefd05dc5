/* Brings an ordering nearer to the order of the input, in ways that change no crossing.
 *
 * The whole ordering is mirrored if most neighbours in its rows stand the wrong way round. Then two
 * peers that do so trade places, together with all that hangs on them: the swap spreads from them
 * to matching neighbours, and takes place if it closes into a symmetry of the graph. The work is
 * limited to a multiple of the graph's size. */
#pragma once

#include "layered/order/ordering.h"

void input_order_restore(Arena *arena, const Dag *dag, Ordering ordering);
