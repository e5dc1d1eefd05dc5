/* Draws each cluster that has a direction or mode of its own by itself, and then as a box in its
 * parent, to any depth. It knows nothing of the engines. Each level is drawn twice, the first time
 * quickly and only to find the gates (see gates.h), and one without rows up to twice more. So the
 * time is a small multiple of that of the parts. */
#pragma once

#include "base/diagnostics.h"
#include "model/drawing.h"

/* Draws a problem that has no nests, with polylines. */
typedef Drawing *(*Drawer)(Arena *arena, const Problem *problem, Diagnostics *diagnostics);

Drawing *nest_draw(Arena *arena, const Problem *problem, Drawer draw, Diagnostics *diagnostics);
