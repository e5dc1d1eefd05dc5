/* Hands a component to the engine that its mode names, and has the result fitted to the page.
 *
 * This is the only place that knows both engines. Where the orthogonal engine cannot draw a
 * component, the layered engine does, and a note under -v gives the reason. */
#pragma once

#include "base/diagnostics.h"
#include "model/drawing.h"

/* The drawing has corners for edges, and may lie anywhere in the plane. */
Drawing *modes_draw(Arena *arena, const Problem *problem, Diagnostics *diagnostics);
