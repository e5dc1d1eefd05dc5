#include "solve/centring.h"

#include "base/array.h"

#include <stdlib.h>

enum { ROUNDS = 16 }; /* about one is needed for each level of a tree */

int *centring_solve(Arena *arena, Separation *separation, const Balance *balances, int count,
                    int64_t weight) {
    int *x = separation_solve(separation);
    int *clearance = NEW(arena, int, count), *terms = NEW(arena, int, 2 * count);
    for (int round = 0; round < ROUNDS; round++) {
        bool changed = false;
        for (int i = 0; i < count; i++) {
            const Balance b = balances[i];
            const int wanted = (x[b.right] - x[b.left] + b.widens) / 2;
            const int imbalance = abs(2 * x[b.middle] - x[b.left] - x[b.right]);
            const int tolerated = b.widens ? 0 : 1;
            if (wanted <= clearance[i] || imbalance <= tolerated)
                continue;
            if (clearance[i] == 0) {
                terms[2 * i] = separation_prefer(separation, b.left, b.middle, wanted, weight);
                terms[2 * i + 1] = separation_prefer(separation, b.middle, b.right, wanted, weight);
            }
            separation_retarget(separation, terms[2 * i], wanted);
            separation_retarget(separation, terms[2 * i + 1], wanted);
            clearance[i] = wanted;
            changed = true;
        }
        if (!changed)
            break;
        x = separation_solve(separation);
    }
    return x;
}
