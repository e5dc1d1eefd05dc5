/* Revises a sketch: keeps what the edit has left, adds what is new, and makes room for that.
 *
 * Direct lines that are kept stay out of the scene, and are carried over afterwards (curves.h). */
#pragma once

#include "model/budget.h"
#include "orthogonal/revise/curves.h"
#include "orthogonal/revise/edit.h"
#include "orthogonal/scene/scene.h"

typedef struct {
    const Problem *edited;
    Scene *start; /* has all boxes, and the routes that are kept; NULL if a node finds no place */
    const int *shared; /* by end: another whose label serves it too, or NONE */
} Revision;

Revision revision_begin(Arena *arena, Edit edit, Curves curves);

/* Routes the new edges of a copy of the start, off the sides that `shunned` marks for each end, and
 * makes room for them. Then it marks there each side at which a new edge is cramped. Returns by how
 * many points the gaps fall short, or INT64_MAX if things touch. */
int64_t revision_complete(Arena *arena, Scene *scene, unsigned *shunned, Budget budget);

Drawing *revision_drawing(Arena *arena, Revision revision, const Scene *scene);

/* The words for what the problem has that a completed scene does not honour, or NULL. */
const char *revision_find_obstacle(Revision revision, const Scene *scene, const Drawing *drawing);
