/* The lines that the routing graph is made of.
 *
 * Each block gets a ring of four lines, midway between it and what it faces, and each port gets a
 * line outward. Rays extend the lines until they meet a block, so they keep clear of blocks unless
 * those overlap. The scene's own routes are lines too. A ray takes one query of a spatial index for
 * each cell that it passes. */
#pragma once

#include "orthogonal/scene/scene.h"

typedef struct {
    Axis along;
    int at;
    Range span;
    int node[2];        /* that it ends on, low and high; or NONE */
    bool is_frame_side; /* of a frame: it only marks where other lines enter */
    bool narrow;        /* its channel has no room for a full gap on both sides */
} Line;

typedef LIST(Line) LineList;

/* The horizontal lines and then the vertical ones, each sorted by `at`. No two overlap. */
LineList lines_find(Arena *arena, const Scene *scene);
