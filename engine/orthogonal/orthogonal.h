/* The engine without rows, which draws the uml, free and route modes.
 *
 * All three work on a scene of boxes and routes. `planarize/` and `kandinsky/` give a class diagram
 * its first scene, and `place/` gives one to the other modes. `route/` finds the edges their ways
 * among the boxes, and `compact/` sets the distances. `revise/` makes a scene of a sketch. */
#pragma once

#include "base/diagnostics.h"
#include "model/drawing.h"

/* Either a drawing, or the words for what the problem has that this engine cannot draw. */
typedef struct {
    Drawing *drawing;
    const char *obstacle;
    bool rows_may_suit; /* it has directed edges, ports or clusters, and is not just a network */
} Outcome;

Outcome orthogonal_draw_uml(Arena *arena, const Problem *problem, Diagnostics *diagnostics);

Outcome orthogonal_draw_free(Arena *arena, const Problem *problem, Diagnostics *diagnostics);

/* Draws all components together, where they are. */
Drawing *orthogonal_route(Arena *arena, const Problem *problem, Diagnostics *diagnostics);

/* Changes the drawing in a sketch as little as an edit allows, whichever engine has made it. It
 * takes all components together. */
Outcome orthogonal_revise(Arena *arena, const Problem *given, Diagnostics *diagnostics);
