/* The limits within which no count or coordinate overflows, and memory stays bounded. */
#pragma once

#include "base/journal.h"
#include "problem.h"

/* Refuses a problem that is beyond them. */
void limits_check(const Problem *problem, Journal *journal);

/* Refuses ranks that would make the edges too long in all: the search keeps a cell for each rank
 * that an edge or a cluster passes. */
void limits_check_ranks(const Problem *problem, const int *rank, Journal *journal);
