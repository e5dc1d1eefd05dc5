/* Hands a component to the engine that its mode names, and has the result fitted to the page.
 *
 * This is the only place that knows both engines. Where the orthogonal engine cannot draw a
 * component, the layered engine does, and a note under -v gives the reason. */
#pragma once

#include "page/candidates.h"

/* There is one candidate unless the page is bounded. The drawings have corners for edges, and may
 * lie anywhere in the plane. */
Candidates modes_draw(Arena *arena, const Problem *problem, Diagnostics *diagnostics);
