/* Compares a problem with the drawing that it has as its sketch, to find what has been edited. */
#pragma once

#include "model/drawing.h"

typedef struct {
    /* A node that has changed its cluster has no place here, the edges of new nodes follow the
     * flow, and the sketch's trunks are named. */
    const Problem *problem;
    const bool *is_new; /* by cluster: its `place` is a tight frame round its old nodes */
    const char
        *obstacle; /* the words for what the problem has that no revision can take; or NULL */
} Edit;

Edit edit_read(Arena *arena, const Problem *given);

/* The edit that takes the routes of the `loose` edges out of a drawing of the problem. A sketch
 * that the problem may have plays no part in it. */
Edit edit_loosen(Arena *arena, const Problem *problem, const Drawing *drawing, IntList loose);
