/* Ends an edge on a cluster's frame instead of its node. */
#pragma once

#include "drawing.h"

/* Cuts the edge off where it first meets `frame` on its way to `end`. */
void frames_stop_edge(EdgeDrawing *edge, EndIndex end, Box frame);
