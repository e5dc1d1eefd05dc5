/* The limits within which no count or coordinate overflows, and memory stays bounded. */
#pragma once

#include "base/diagnostics.h"
#include "model/problem.h"

/* Refuses a problem that is beyond them. */
void limits_check(const Problem *problem, Diagnostics *diagnostics);

/* Refuses ranks that would make the edges too long in all: the search keeps a cell for each rank
 * that an edge or a cluster passes. */
void limits_check_ranks(const Problem *problem, const int *rank, Diagnostics *diagnostics);
