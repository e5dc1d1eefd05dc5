/* Finds an x for every line, with the least weighted horizontal edge length (Jünger, Mutzel and
 * Spisla 2019).
 *
 * The paper's network sends flow through the gaps of the rows. This solves the same linear program
 * through its other dual, where a line's x is a node potential; that one can also hold columns,
 * ports and frames. The spine, centring, titles, straightening, tidying and track conflicts then
 * add terms in turn. They only add costs, so the rows keep their order and their least gaps
 * throughout. The time is that of one network simplex on a problem of linear size, and a bounded
 * number of restarts from its result. */
#pragma once

#include "layered/coordinates/tracks.h"

typedef struct {
    int *x;       /* by line, from 0 at the page's left wall */
    int *title_x; /* by cluster: the centre of its title */
    const Tracks *tracks;
} XCoordinates;

XCoordinates *x_solve(Arena *arena, const Shape *shape);

/* An x for each line, without the work on titles, gaps and tracks: enough to choose sides by. */
int *x_rough(Arena *arena, const Shape *shape);
