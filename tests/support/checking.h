/* What the files of the checker share while they check one drawing. */
#pragma once

#include "support/checker.h"

static const double SLACK = 0.51; /* coordinates are whole points, and sizes are not */

/* A box that nothing else may touch. */
typedef struct {
    Thing thing;
    Box box;
} Solid;

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Drawing *drawing;
    unsigned rules;
    LIST(Solid) solids;
    Path *paths;
    int *component; /* disjoint sets of nodes */
    Faults faults;
} Checker;

static inline void report(Checker *checker, FaultKind kind, Thing first, Thing second) {
    PUSH(checker->arena, checker->faults, (Fault){kind, {first, second}});
}

/* Reports two right-angled edges that lie on each other, or run too near. */
void check_two_edges(Checker *checker, int e, int f);
