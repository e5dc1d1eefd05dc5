/* What holds a scene together along one axis, as difference constraints and their costs. */
#pragma once

#include "orthogonal/scene.h"
#include "solve/centring.h"

typedef enum {
    MOVE_INNER,    /* only segments that touch no node: constrained nudging */
    MOVE_SEGMENTS, /* ports too, and texts */
    MOVE_ALL,      /* full nudging, or compaction */
} Freedom;

/* x[b] - x[a] must reach `least`, which the scene meets already. It should reach `wanted`. */
typedef struct {
    int a, b, least, wanted;
    int64_t weight; /* for each point short of `wanted` */
} Gap;

typedef struct {
    int a, b, offset;
    int64_t weight;
} Pull;

typedef enum { VARIABLE_BLOCK, VARIABLE_PORT, VARIABLE_INNER } VariableKind;

/* Block b has the variables 2b and 2b + 1 for its low and high side. Then each segment across the
 * axis has one. */
typedef struct {
    Arena *arena;
    const Scene *scene;
    Axis axis;
    Freedom freedom;
    IntList at;      /* by variable, as the scene has it */
    IntList kind;    /* by variable, a VariableKind */
    int **of_corner; /* by edge and corner: the variable that it moves with */
    LIST(Gap) gaps;
    LIST(Pull) pulls;
    LIST(Balance) balances;
} System;

/* From light to heavy. */
enum {
    WEIGHT_LENGTH = 8,
    WEIGHT_GROWTH = 1 << 12,
    WEIGHT_SKETCH = 1 << 15,
    WEIGHT_GAP = 1 << 18,
    WEIGHT_ARROW = 3 << 19,
    WEIGHT_TEXT = 1 << 21,
    WEIGHT_PORT = 1 << 27,
    WEIGHT_SIZE = 1 << 30,
};

/* Variables for a scene, with no terms yet. */
System *system_new(Arena *arena, const Scene *scene, Axis axis, Freedom freedom);

bool system_is_fixed(const System *system, int variable);

void system_keep_apart(System *system, int a, int b, int wanted, int64_t weight);
void system_pull(System *system, int a, int b, int offset, int64_t weight);

/* The cheapest positions, by minimum-cost flow. */
int *system_solve(const System *system);

/* By how much `x` falls short of the gaps that matter. */
int64_t system_shortfall(const System *system, const int *x);

/* Moves the system's scene to `x`. */
void system_apply(Arena *arena, const System *system, const int *x, Scene *scene);
