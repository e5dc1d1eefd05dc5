#include "solve/centring.h"

#include "base/array.h"

#include <stdlib.h>

enum {
    ROUNDS = 16, /* about one is needed for each level of a tree */
    MOST_STARTS = 4,
    PATIENCE = 2, /* rounds in which a balance may widen without getting nearer to the middle */
};

/* The two terms of a balance, and how it has fared. */
typedef struct {
    Trial terms;
    bool has_terms, is_hopeless;
    int clearance, imbalance, rounds_in_vain;
} Centring;

static void ask(Separation *separation, Balance balance, Centring *centring, int64_t weight) {
    const int gap = centring->clearance;
    if (!centring->has_terms)
        centring->terms =
            (Trial){{separation_prefer(separation, balance.left, balance.middle, gap, weight),
                     separation_prefer(separation, balance.middle, balance.right, gap, weight)}};
    centring->has_terms = true;
    for (int i = 0; i < COUNT_OF(centring->terms.terms); i++)
        separation_retarget(separation, centring->terms.terms[i], gap);
}

/* Returns whether the balance wants more clearance than it has asked for. */
static bool observe(const int *x, Balance balance, Centring *centring) {
    const int wanted = (x[balance.right] - x[balance.left] + balance.widens) / 2;
    const int imbalance = abs(2 * x[balance.middle] - x[balance.left] - x[balance.right]);
    if (centring->is_hopeless || wanted <= centring->clearance ||
        imbalance <= (balance.widens ? 0 : 1))
        return false;
    const bool is_nearer = centring->clearance == 0 || 4 * imbalance < 3 * centring->imbalance;
    centring->rounds_in_vain = is_nearer || imbalance <= 2 ? 0 : centring->rounds_in_vain + 1;
    centring->is_hopeless = centring->rounds_in_vain > PATIENCE;
    centring->imbalance = imbalance;
    centring->clearance = wanted;
    return true;
}

int *centring_solve(Arena *arena, Separation *separation, const Balance *balances, int count,
                    int64_t weight) {
    int *x = separation_solve(separation);
    Centring *centrings = NEW(arena, Centring, count);
    for (int round = 0, start = 1; round < ROUNDS; round++) {
        bool changed = false, starts_again = false;
        for (int i = 0; i < count; i++) {
            if (!observe(x, balances[i], &centrings[i]))
                continue;
            ask(separation, balances[i], &centrings[i], weight);
            changed = true;
            starts_again |= centrings[i].is_hopeless;
        }
        if (!changed)
            break;
        for (int i = 0; i < count && starts_again; i++) {
            if (centrings[i].has_terms)
                separation_withdraw(separation, centrings[i].terms);
            centrings[i].clearance = centrings[i].rounds_in_vain = 0;
        }
        if (starts_again) /* the last start is too short to find another that is hopeless */
            round = ++start < MOST_STARTS ? -1 : ROUNDS - 2 - PATIENCE;
        x = separation_solve(separation);
    }
    return x;
}
