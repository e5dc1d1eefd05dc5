/* Layer-free upward crossing minimization: simulated annealing over vertex re-insertion, which
 * weighs crossings against the length of the edges.
 *
 * A run starts from a seed and moves every vertex once per pass, while the temperature falls to
 * zero. Every state on the way is a whole ordering, so a run can stop at any time. Several
 * independent runs are compared by their score. The work allowed grows linearly with the graph, up
 * to a limit. */
#pragma once

#include "layered/order/costs.h"

typedef struct {
    const Dag *dag;
    Ordering ordering;
    Score score;
} ScoredOrdering;

typedef LIST(ScoredOrdering) ScoredOrderings;

/* The results of several runs from different seeds, the best first, and no two with one score. The
 * work follows the budget and the size of the graph, never the time or the number of threads. */
ScoredOrderings search_from_scratch(Arena *arena, const Dag *dag);

/* Whether no search could improve on an ordering. That is so if it has no flaw, and either there
 * are no cycles to cut short or length hardly counts. A tree then keeps its written order. */
bool search_is_needless(ScoredOrdering found);

/* Improves an ordering by a short search, too cool to undo what it starts from. */
ScoredOrdering search_from(Arena *arena, const Dag *dag, Ordering start);

/* Only scores an ordering. */
ScoredOrdering search_none(Arena *arena, const Dag *dag, Ordering ordering);
