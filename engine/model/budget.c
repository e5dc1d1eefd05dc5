#include "model/budget.h"

#include "base/geometry.h"

/* What effort 1 allows of an expense: `fixed`, plus `per_item` for each item, but at most `most`
 * unless that is 0. Each flaw shows in a small graph and few in a large one, so some numbers of
 * drawings instead fall with a power of the items, and are one at `items_for_one`. */
typedef struct {
    double fixed, per_item, most;
    double items_for_one, power;
    /* The amount is in proportion to the effort, as long as that lies between these. Below the
     * least, a drawing would have faults or miss its bound. Above the most, unless that is 0, more
     * of another expense gains more. */
    double least_effort, most_effort;
} Rate;

static const Rate RATES[EXPENSE_KINDS] = {
    /* The items are the nodes and edges. */
    [EXPENSE_CONTENDERS] = {.items_for_one = 120, .power = 2, .most = 4},
    [EXPENSE_CLIMB] = {.items_for_one = 240, .power = 2, .most = 24},
    [EXPENSE_POLISH] = {.items_for_one = 400, .power = 2, .most = 96},
    [EXPENSE_BARE_POLISH] = {.items_for_one = 240, .power = 2, .most = 96},
    [EXPENSE_SHORTCUTS] = {.items_for_one = 1200, .power = 1, .most = 24},
    [EXPENSE_SEARCH] = {1e6, .per_item = 2000, .most = 1e9, .least_effort = 0.1},
    [EXPENSE_COOL_SEARCH] = {1e6, .per_item = 2000, .most = 1.25e8, .least_effort = 0.1},

    /* The items are the nodes, edges and crossings. */
    [EXPENSE_UNCROSSINGS] = {.items_for_one = 400, .power = 2, .most = 24},

    /* The items are the edges. */
    [EXPENSE_DIRECT_LINES] = {1.2e8, .per_item = 12000, .least_effort = 0.25},
    [EXPENSE_ROUTING] = {2e7, .per_item = 20000, .most = 1.5e8, .least_effort = 0.25},
    [EXPENSE_FIRST_ROUTES] = {2e7, .per_item = 30000, .least_effort = 1},

    /* These do not depend on the size. */
    [EXPENSE_STACKINGS] = {2, .least_effort = 1, .most_effort = 2},
    [EXPENSE_GRIDS] = {4, .least_effort = 1, .most_effort = 2},
    [EXPENSE_FOLDS] = {4, .least_effort = 1, .most_effort = 2},
    [EXPENSE_ATTEMPTS] = {12},
    [EXPENSE_ATTEMPTS_IN_VAIN] = {6, .least_effort = 1},
    [EXPENSE_IMPROVEMENTS] = {4, .least_effort = 1},
    [EXPENSE_DETOUR_ROUNDS] = {5, .least_effort = 1},
    [EXPENSE_SIDE_TRIALS] = {4, .least_effort = 1, .most_effort = 2},
    [EXPENSE_REVISION_ROUNDS] = {8, .least_effort = 1},
    [EXPENSE_PLACEMENTS] = {3, .least_effort = 1, .most_effort = 2},
    [EXPENSE_SUBGRAPHS] = {4, .least_effort = 1, .most_effort = 2},
    [EXPENSE_BETTER_ROUTES] = {3e6, .least_effort = 1},
    [EXPENSE_ALL_ROUTES] = {1.2e7},
    [EXPENSE_PLANARITY_TESTS] = {1e6, .least_effort = 1, .most_effort = 2},
    [EXPENSE_REINSERTION] = {4e6, .least_effort = 1, .most_effort = 2},
    [EXPENSE_ANNEALING] = {1.2e7, .least_effort = 1, .most_effort = 2},
};

static double capped(double amount, double most) {
    return most > 0 ? lesser(amount, most) : amount;
}

double budget_allows(Budget budget, Expense expense, double items) {
    const Rate rate = RATES[expense];
    const double usual = rate.power > 0 ? pow(rate.items_for_one / items, rate.power)
                                        : rate.fixed + rate.per_item * items;
    return capped(greater(budget.effort, rate.least_effort), rate.most_effort) *
           capped(usual, rate.most);
}
