/* A directed graph as adjacency arrays, and its depth-first structure.
 *
 * Nothing here recurses, so a long path cannot overflow the stack. Everything takes linear time,
 * except that dominators are found by iteration, which is quadratic or worse only on contrived
 * graphs. */
#pragma once

#include "base/array.h"

typedef struct {
    int vertex_count, arc_count;
    const int *from, *to; /* by arc; both NONE for an arc that is left out */
    Buckets out, in;      /* the arcs of each vertex */
    const int *weight;    /* by arc, if the maker has set it; NULL if all arcs are alike */
} Digraph;

Digraph digraph_make(Arena *arena, int vertex_count, int arc_count, const int *from, const int *to);

/* The graph with some arcs turned round, and without weights. */
Digraph digraph_turned(Arena *arena, const Digraph *graph, const bool *reversed);

/* The vertices that can be reached from `roots`, in depth-first postorder. */
IntList digraph_postorder(Arena *arena, const Digraph *graph, const int *roots, int root_count);

/* A number for each vertex, shared by exactly those that can reach each other (Kosaraju). */
int *digraph_strong_components(Arena *arena, const Digraph *graph);

/* For each arc, whether it closes a natural loop: every path from one of the entries to the
 * arc's tail passes its head. Dominators follow Cooper, Harvey and Kennedy. */
bool *digraph_loop_arcs(Arena *arena, const Digraph *graph, IntList entries);
