/* Lists all that needs room in each row, from left to right: the lines of the topology, and between
 * them the verticals and labels that stand beside nodes. Takes time linear in the pieces, apart
 * from sorting those that pass other lines. */
#pragma once

#include "layered/shape/shape.h"

/* `beside` is the result of side_ports_build, and `extent` that of ports_build. */
Pieces *rows_fill(Arena *arena, const Topology *topology, const Pieces *beside,
                  const Range *extent);
