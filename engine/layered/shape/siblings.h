/* Finds the nodes that should stand midway between their outermost children, or predecessors. */
#pragma once

#include "layered/order/topology.h"
#include "solve/centring.h"

typedef LIST(Balance) Balances;

/* `span` and `x` give each node's columns: how many, and the first. */
Balances siblings_balance(Arena *arena, const Topology *topology, const int *span, const int *x);
