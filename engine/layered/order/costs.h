/* Applies the weights of the quality model to arcs, and adds them up for a whole ordering.
 *
 * Moves of the search see only the costs near one vertex. The score is the total by which finished
 * orderings are compared. All costs are in the unit that ORDER_CROSSING defines. */
#pragma once

#include "layered/order/proper_graph.h"
#include "layered/order/window.h"

/* What an arc pays for each row that it spans. */
int cost_of_row(const Dag *dag, const Arc *arc);

/* What an arc pays for crossing a frame that does not lie between the ends of its edge. */
int cost_of_trespass(const Dag *dag);

/* Whether a dummy of an arc may not lie in a cluster: the arc avoids it, or is visible and has
 * neither end there. */
bool dummy_trespasses(const Dag *dag, const Arc *arc, int cluster);

/* What a dummy pays for lying in a cluster that its edge leaves or enters, and so widening it. */
int cost_of_lingering(const Dag *dag, const Arc *arc, int cluster);

/* What a vertex in that row pays for not being level with its peers. */
int cost_of_straying(const ProperGraph *graph, int vertex, int row);

/* What an arc pays for crossing a wall of a cluster. */
int cost_of_wall(const Dag *dag, const Arc *arc, int cluster);

typedef struct {
    int64_t total;
    int64_t crossings; /* the part of the total that is for crossings */
    int64_t flaws;     /* the part that is for anything but length */
    bool *trespassing; /* by edge; NULL if none is */
    int swapped_pairs; /* flat edges that point against the order which they dictate */
} Score;

/* Runs in O(s log s) for s segments, plus the walls that they cross. */
Score score_of(Arena *arena, const ProperGraph *graph);

/* Whether an ordering may be compared with another by their drawings. A drawing's cost does not
 * show whether it has the order that the author dictates. */
static inline bool score_may_contend(Score score, Score other) {
    return !score.trespassing && score.swapped_pairs <= other.swapped_pairs;
}
