/* Improves the order of the rows by moves, each of which is judged by its finished drawing.
 *
 * Several contenders climb side by side, and the worse ones drop out as the budget is spent. A move
 * (see rearrange.h) is aimed at an edge, the likelier the more it bends and crosses. Moves are far
 * cheaper than drawings, so one is drawn only if its ordering is new and has no more crossings.
 * Each move has a random stream of its own, so the result is the same on any number of threads. */
#pragma once

#include "driver/candidate.h"
#include "layered/order/search.h"
#include "layered/shape/columns.h"

/* An ordering with its first draft. */
typedef struct {
    ScoredOrdering order;
    Allowance allowance;
    Candidate drawn;
    Arena *home; /* holds its topology, and its draft in a child */
} Contender;

typedef LIST(Contender) Contenders;

/* Gives a contender its home and its draft. */
void contender_draw(Arena *arena, Contender *contender);

/* The best that the contenders come to in so many more drawings. The others are freed. */
Contender climb(Arena *arena, Contenders contenders, int drawings);
