/* Coordinates for a connected plane graph whose edges all have a direction and no bend.
 *
 * Rectangles are cut off each face until it is one itself. Each cut only orders two lines, and
 * longest paths then give the coordinates (Eiglsperger 2003, section 5.3), in linear time. */
#pragma once

#include "base/array.h"
#include "base/geometry.h"

typedef struct {
    int next[SIDE_COUNT]; /* the neighbouring knots, or NONE */
    /* Cuts from this knot wait for all with less; so a loose end with more outgrows them. */
    int delay;
} Knot;

typedef LIST(Knot) Mesh;

int mesh_add(Arena *arena, Mesh *mesh);

void mesh_link(Mesh *mesh, int from, Side heading, int to);

/* A different point of the unit grid for each knot that has a link. */
Point *mesh_place(Arena *arena, const Mesh *mesh);
