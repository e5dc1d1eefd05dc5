/* Upward planarization of a mixed graph from an ordering of its rows.
 *
 * The free edges are directed for the time being, so that the graph is a DAG (Eiglsperger 2003,
 * section 3.5). The driver has the layered engine put it on rows, and a sweep from the top reads
 * the embedding off them, so every edge of the flow runs downward. The sweep takes O(s log s + c)
 * for s segments and c crossings. */
#pragma once

#include "base/random.h"
#include "model/row_pairs.h"
#include "orthogonal/planarize/embedding.h"

typedef struct {
    IntList subset;          /* of the mixed graph's edges, without loops */
    const int *multiplicity; /* by edge of the DAG: how many plain edges its crossings count for */
    Problem dag;             /* its edge i is subset.at[i] or the reverse of that */
    RowPairs rows;           /* a drawing of the DAG, which the caller supplies */
} UpwardGraph;

UpwardGraph *upward_direct(Arena *arena, const MixedGraph *mixed, IntList subset, Random *random);

/* Adds the edges of the subset to an empty embedding. */
void upward_embed(Arena *arena, Embedding *embedding, const UpwardGraph *graph);
