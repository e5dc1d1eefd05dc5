/* Finds the nodes that should stand midway between their outermost children, or predecessors.
 *
 * A node is centred only where that shows a true symmetry: the siblings share a row, their edges
 * weigh the same, and either they have no other parent or the whole drawing is as regular. Runs in
 * linear time. */
#pragma once

#include "layered/order/topology.h"
#include "solve/centring.h"

typedef LIST(Balance) Balances;

/* `span` and `x` give each node's columns: how many, and the first. */
Balances siblings_balance(Arena *arena, const Topology *topology, const int *span, const int *x);
