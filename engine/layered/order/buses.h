/* Lets the edges of a bus pass the rows that are kept for labels and turns.
 *
 * A bus is one bar in one channel, so its edges can have no dummy nodes. Where some neighbours in a
 * row all have the same heads, placeholders of these tails take the place of the dummies. Each such
 * group takes time linear in the rows that it touches. */
#pragma once

#include "layered/order/ordering.h"

void buses_span_spare_rows(Arena *arena, const Dag *dag, Ordering ordering);
