/* Upward planarization of a mixed graph by the crossing search of the layered engine.
 *
 * The free edges are directed for the time being, so that the graph is a DAG (Eiglsperger 2003,
 * section 3.5). The search puts it on rows, and a sweep from the top reads the embedding off them,
 * so every edge of the flow runs downward. The sweep takes O(s log s + c) for s segments and c
 * crossings. */
#pragma once

#include "base/random.h"
#include "orthogonal/planarize/embedding.h"

/* Adds a subset of the edges, without loops, to an empty embedding. */
void upward_embed(Arena *arena, Embedding *embedding, IntList subset, Random *random);
