/* Coordinates for a mesh, which is a connected plane graph whose links all have a direction and no
 * bend (Eiglsperger 2003, section 5.3).
 *
 * This is rectangular decomposition: rectangles are cut off each face until it is one itself. A cut
 * adds no vertex, but only orders two lines, and longest paths then give the coordinates. The time
 * is linear for each value of `delay`. */
#pragma once

#include "base/array.h"
#include "base/geometry.h"

typedef struct {
    int next[SIDE_COUNT]; /* the neighbouring vertices, or NONE */
    /* Cuts from this vertex are made after all cuts with a smaller delay. A dead end with a larger
     * delay therefore comes out longer than what lies beside it. */
    int delay;
} MeshVertex;

typedef LIST(MeshVertex) Mesh;

int mesh_add(Arena *arena, Mesh *mesh);

void mesh_link(Mesh *mesh, int from, Side heading, int to);

/* A different point of the unit grid for each vertex that has a link. */
Point *mesh_place(Arena *arena, const Mesh *mesh);
