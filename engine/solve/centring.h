/* Keeps variables midway between two others.
 *
 * No term on differences can say that. So each variable is asked to stay half the last distance
 * clear of both, and the problem is solved again until the distances stop growing. Two that want
 * the same middle would push the distances apart for ever, so one that gets no nearer is given up,
 * and the others start again. The terms may yield, so every requirement still holds. It takes a
 * bounded number of solves, each starting from the last. */
#pragma once

#include "solve/separation.h"

typedef struct {
    int left, middle, right;
    bool widens; /* an odd distance may grow by one; otherwise the middle is only nearly so */
} Balance;

/* Solves, and returns the positions as separation_solve does. */
int *centring_solve(Arena *arena, Separation *separation, const Balance *balances, int count,
                    int64_t weight);
