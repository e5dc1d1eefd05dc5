/* Reads a problem as a class diagram, and prepares it for a drawing in rows.
 */
#pragma once

#include "model/drawing.h"

/* Some tools, such as Doxygen, draw inheritance with plain arrowheads, and write it from the
 * superclass down with `dir=back`. If a problem has only such edges, without labels or ports, they
 * all flow in the result and share their arrowheads. Any other problem is returned as it is. */
const Problem *class_diagram_find_hierarchy(Arena *arena, const Problem *problem);

/* The same problem in the column mode, with the gaps that a class diagram or schema needs. */
Problem *class_diagram_in_rows(Arena *arena, const Problem *problem);
