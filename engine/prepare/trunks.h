/* The edges that ask to run together at a node, by name or by using the same port. */
#pragma once

#include "model/problem.h"

/* For each edge, the first end of its trunk, or NONE. An edge joins a trunk at one end only, so
 * that no reader follows one trunk into another. */
int *trunks_find(Arena *arena, const Problem *problem);
