/* Whole-number positions on a line, under constraints and costs on their differences.
 *
 * This is the dual of a minimum-cost circulation: each term is an arc, and the positions are the
 * node potentials. Terms may be added after a solve, and the next one starts from its result. A
 * solve has a limit on its work. If that runs out, the positions are not the cheapest, but they
 * still meet every requirement. */
#pragma once

#include "base/arena.h"

#include <stdint.h>

typedef struct Separation Separation;

/* A weight that outweighs all ordinary ones together, and yields only to requirements. */
#define WEIGHT_OVERRIDING (INT64_C(1) << 42)

Separation *separation_new(Arena *arena, int variable_count);

/* Requires x[b] - x[a] >= gap. The requirements together must be satisfiable. */
void separation_require(Separation *separation, int a, int b, int gap);

/* Requires x[b] - x[a] == offset. */
void separation_fix(Separation *separation, int a, int b, int offset);

/* Pays `weight` for each unit by which x[b] - x[a] falls short of `gap`. Returns the term. */
int separation_prefer(Separation *separation, int a, int b, int gap, int64_t weight);

/* Pays `weight` for each unit by which x[b] - x[a] differs from `offset`. Returns the term. */
int separation_pull(Separation *separation, int a, int b, int offset, int64_t weight);

/* A pull that can be taken back. */
typedef struct {
    int terms[2];
} Trial;

Trial separation_try(Separation *separation, int a, int b, int offset, int64_t weight);
void separation_withdraw(Separation *separation, Trial trial);

/* Gives a term another gap or offset. */
void separation_retarget(Separation *separation, int term, int gap);

/* The cheapest positions, with variable 0 at zero; the next solve overwrites them. */
int *separation_solve(Separation *separation);

/* After a solve: moves each marked variable to the middle of the room that it has. */
void separation_centre(Separation *separation, const bool *marked);
