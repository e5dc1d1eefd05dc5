/* The search's one move: take a vertex and its arcs off the graph, and put them back cheaply.
 *
 * It extends directed edge insertion (Eiglsperger 2003, sections 3.3.2 and 3.4) from an edge to a
 * vertex. From each neighbour, a sweep over the rows finds the cheapest upward route to every gap.
 * The sum of these maps is the cost of every place for the vertex, on its own row and on others.
 *
 * After each move all arcs point down again, and the vertex is in its own cluster. A move takes one
 * step of the crossing sweep for each row that its arcs can span. */
#pragma once

#include "base/random.h"
#include "layered/order/estimate.h"
#include "layered/order/proper_graph.h"

typedef struct Inserter Inserter;

enum { LONGEST_LEAP = 3 };

/* In a row with more than `widest` gaps, a move sees only so many around the old place. It takes
 * a vertex up or down by `leap` ranks at most. */
Inserter *inserter_new(Arena *arena, ProperGraph *graph, Estimate *estimate, Random *random,
                       int widest, int leap);

/* A copy for another thread, with no work counted yet. It lives in `scratch`, and what it adds to
 * the graph lives in `arena`. Two forks must not touch the same row. */
Inserter *inserter_fork(Arena *arena, Arena *scratch, const Inserter *inserter, Random *random);

/* At `temperature`, which is a cost, a place is chosen with a chance of exp(-cost /
 * temperature). At zero a cheapest one is chosen, and ties go to input order. */
void inserter_begin_pass(Inserter *inserter, int temperature);

void insert_vertex(Inserter *inserter, int vertex);

/* Moves an arc to a cheapest route between its ends. */
void insert_arc(Inserter *inserter, int arc);

/* A count of the steps taken so far, roughly in proportion to time. */
int64_t inserter_work(const Inserter *inserter);
void inserter_add_work(Inserter *inserter, int64_t work);
