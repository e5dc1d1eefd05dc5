/* A system holds a scene together along one axis, as difference constraints and their costs.
 *
 * A gap asks for a least distance between two variables, and a pull for an exact one. The scene as
 * it stands meets the hard part of every gap, so a solution always exists. The cheapest one is the
 * dual of a minimum-cost flow. */
#pragma once

#include "orthogonal/scene/scene.h"
#include "solve/centring.h"

typedef enum {
    MOVE_INNER,    /* only segments that touch no node: constrained nudging */
    MOVE_SEGMENTS, /* ports too, and all blocks but nodes */
    MOVE_ALL,      /* full nudging, or compaction */
} Freedom;

/* x[b] - x[a] must reach `least`, which the scene meets already. It should reach `wanted`. */
typedef struct {
    int a, b, least, wanted;
    int64_t weight; /* for each point short of `wanted` */
    int roomy;      /* if greater than `wanted`: what it should reach where room is cheap */
} Gap;

/* x[b] - x[a] should equal `offset`, and each point of difference costs `weight`. */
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
    int scale;       /* the length with which the default gaps grow, or 0 if they do not */
    IntList at;      /* by variable, as the scene has it */
    IntList kind;    /* by variable, a VariableKind */
    int **of_corner; /* by edge and corner: the variable that it moves with */
    LIST(Gap) gaps;
    LIST(Pull) pulls;
    LIST(Pull) pins; /* pulls from the origin of the page, so their `a` is not used */
    LIST(Balance) balances;
} System;

/* The variable of one side of a block. */
static inline int system_side(int block, bool high) { return 2 * block + high; }
static inline int system_low(int block) { return system_side(block, false); }
static inline int system_high(int block) { return system_side(block, true); }

/* Makes the variables for a scene, with no gaps or pulls yet. */
System *system_new(Arena *arena, const Scene *scene, Axis axis, Freedom freedom);

bool system_is_fixed(const System *system, int variable);

void system_keep_apart(System *system, int a, int b, int wanted, int64_t weight);

/* Asks for `room.low` with `weight`, and for `room.high` where that is cheap. A gap that `yields`
 * may shrink for a heavier one, even if the scene meets it already. */
void system_keep_room(System *system, int a, int b, Range room, int64_t weight, bool yields);

/* Whether a gap is one of the spacing, as opposed to a size or an attachment. */
bool gap_is_spacing(Gap gap);

void system_pull(System *system, int a, int b, int offset, int64_t weight);

/* The cheapest positions, by minimum-cost flow. */
int *system_solve(const System *system);

/* By how much `x` falls short of the gaps that matter. */
int64_t system_shortfall(const System *system, const int *x);

/* Moves the system's scene to `x`. */
void system_apply(Arena *arena, const System *system, const int *x, Scene *scene);
