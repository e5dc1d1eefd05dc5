/* The lines of the routing graph. */
#pragma once

#include "orthogonal/scene.h"

typedef struct {
    Axis along;
    int at;
    Range span;
    int node[2];  /* that it ends on, low and high; or NONE */
    bool is_wall; /* of a frame: it only marks where other lines enter */
    bool narrow;
} Line;

typedef LIST(Line) LineList;

/* The horizontal lines and then the vertical ones, each sorted by `at`. No two overlap. */
LineList lines_find(Arena *arena, const Scene *scene);
