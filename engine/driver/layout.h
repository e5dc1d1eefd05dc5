/* The engine's one entry. It keeps no state, prints nothing and knows nothing of Graphviz. */
#pragma once

#include "base/diagnostics.h"
#include "model/drawing.h"

/* Draws a problem. The same problem gives the same drawing, on any number of threads. Must run
 * within arena_guard, which it leaves if memory runs out or the problem is beyond a limit. */
Drawing *layout(Arena *arena, const Problem *problem, Diagnostics *diagnostics);
