/* The one budget, from which all work is paid that could go on for longer and gain by it.
 *
 * The driver makes it from the user's `effort`, and hands a share of it to whatever it starts. A
 * table says how much of each expense it allows for a problem of some size. All of it counts
 * drawings or steps, never time, so the load of the machine cannot change a drawing. */
#pragma once

#include <stdbool.h>

typedef struct {
    double effort; /* 1 by default; 0 is a single quick pass */
} Budget;

typedef enum {
    /* Drawings that the driver makes, to keep the best. */
    EXPENSE_CONTENDERS,       /* orderings of the rows */
    EXPENSE_CLIMB,            /* moves that change them */
    EXPENSE_POLISH,           /* moves on the best draft, if it has edge labels or clusters */
    EXPENSE_BARE_POLISH,      /* the same if it has neither, and so has less to gain */
    EXPENSE_STACKINGS,        /* searches for rows within a width */
    EXPENSE_GRIDS,            /* grids, each with another number of columns */
    EXPENSE_FOLDS,            /* lengths at which one drawing is folded */
    EXPENSE_SHORTCUTS,        /* new routes for edges across nests or round folds */
    EXPENSE_UNCROSSINGS,      /* revisions that lead associations round what they cross */
    EXPENSE_ATTEMPTS,         /* placements without rows, each routed and compacted */
    EXPENSE_ATTEMPTS_IN_VAIN, /* those in a row that gain nothing */
    EXPENSE_IMPROVEMENTS,     /* routings of one attempt after its first */
    EXPENSE_DETOUR_ROUNDS,    /* routings that make detours to label slots */
    EXPENSE_SIDE_TRIALS,      /* routings of the new edges in a revision */
    EXPENSE_REVISION_ROUNDS,  /* revisions, each with fewer of a sketch's direct lines */

    /* Tries within one stage. */
    EXPENSE_PLACEMENTS, /* by stress, for one attempt */
    EXPENSE_SUBGRAPHS,  /* planar ones, for one attempt */

    /* Steps, each in the unit of the search that takes them. */
    EXPENSE_SEARCH,          /* one run of the search for an ordering */
    EXPENSE_COOL_SEARCH,     /* one that starts from a finished ordering */
    EXPENSE_DIRECT_LINES,    /* all moves of direct lines */
    EXPENSE_ROUTING,         /* a scene that is routed only once */
    EXPENSE_FIRST_ROUTES,    /* those of an attempt */
    EXPENSE_BETTER_ROUTES,   /* all later ones of an attempt */
    EXPENSE_ALL_ROUTES,      /* those of all attempts together */
    EXPENSE_PLANARITY_TESTS, /* the edges that they see for one subgraph */
    EXPENSE_REINSERTION,     /* of the edges that cross others in one embedding */
    EXPENSE_ANNEALING,       /* of one placement */
    EXPENSE_KINDS
} Expense;

/* How much of an expense is allowed for so many items. The table says which items count. */
double budget_allows(Budget budget, Expense expense, double items);

/* The same, in whole drawings or tries. */
static inline int budget_count(Budget budget, Expense expense, int items) {
    return (int)budget_allows(budget, expense, items);
}

static inline Budget budget_share(Budget budget, double share) {
    return (Budget){share * budget.effort};
}

/* Whether the budget allows anything to be done a second time. */
static inline bool budget_allows_retries(Budget budget) { return budget.effort > 0; }
