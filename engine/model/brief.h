/* A brief is a problem together with all that the driver has decided about it: what counts as a
 * flaw, which devices the drawing may use, and how much work it may take. A stage reads these from
 * its brief, and never infers them from the mode or from a weight. */
#pragma once

#include "model/budget.h"
#include "model/problem.h"
#include "model/weights.h"

/* The devices of the layered engine that the papers' drawing does without. */
typedef struct {
    bool has_true_lengths; /* the search does not take one size for all boxes, ranks and columns */
    bool minds_detours;    /* it counts an edge's way outside its ends, so no order is flawless */
    bool compares_orderings; /* its runs vary their weights, and several results are drawn */
    bool keeps_tiers;        /* a box leaves its row only to stack beside one that is far taller */
    bool keeps_ranks;        /* no node leaves its rank, even to save a crossing */
    bool has_trunks;         /* for pure fans and buses, and not only where a side is too short */
    bool has_side_exits;     /* for all edges, and not only for those against the flow */
    int relieving_ends;      /* that the left or right side takes from a fan that is too short */
} Style;

typedef struct {
    Problem problem;
    const Weights *weights;
    Style style;
    Budget budget;
    const int *peers;     /* by node: the same number for those that play one part, or else 0 */
    const bool *on_spine; /* by edge: it leads on where others branch off */
    const bool *at_nest;  /* by edge end: its node stands for a cluster that is drawn by itself */
    const int *authors_rank; /* by node: where the author saw it in dot; or NULL */
    const int *multiplicity; /* by edge: how many it stands for; or NULL if each is just one */
} Brief;

/* The brief for a priority, which need not be the problem's own. It marks no peers, spine or nests.
 */
Brief *brief_new(Arena *arena, const Problem *problem, Priority priority, Budget budget);
