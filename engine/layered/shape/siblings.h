/* Finds the nodes that should stand midway between their outermost children, or predecessors.
 *
 * A node is centred only where that shows a true symmetry: the siblings share a row, their edges
 * pull alike and none must be straight, and they have no other parent, or the outer two are peers,
 * or the whole drawing is as regular. Without strict columns or crossings, siblings that have no
 * other parent need not share a row. Runs in linear time. */
#pragma once

#include "layered/order/topology.h"
#include "solve/centring.h"

typedef LIST(Balance) Balances;

/* `span` and `x` give each node's columns: how many, and the first. */
Balances siblings_balance(Arena *arena, const Topology *topology, const int *span, const int *x);
