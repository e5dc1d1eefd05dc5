/* The limits within which no count or coordinate overflows, and memory stays bounded. */
#pragma once

#include "base/diagnostics.h"
#include "model/problem.h"

/* Why a graph of this size would be refused, or NULL. A front end can ask before it measures any
 * text, which takes many times as long as parsing. */
const char *limits_count_refusal(int node_count, int edge_count);

/* Refuses a problem that is beyond them. */
void limits_check(const Problem *problem, Diagnostics *diagnostics);

/* Refuses ranks that would make the edges too long in all: the search keeps a cell for each rank
 * that an edge or a cluster passes. */
void limits_check_ranks(const Problem *problem, const int *rank, Diagnostics *diagnostics);
