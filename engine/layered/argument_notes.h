/* Tells which of an argument map's guarantees its frames have prevented, and at which nodes. */
#pragma once

#include "base/diagnostics.h"
#include "layered/order/topology.h"
#include "model/drawing.h"

/* Each node whose predecessors are not level takes a search of the rows that they stand in. */
void argument_notes_add(Arena *arena, const Topology *topology, const Drawing *drawing,
                        Diagnostics *diagnostics);
