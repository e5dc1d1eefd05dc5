/* Ends an edge on a cluster's frame instead of its node. */
#pragma once

#include "model/drawing.h"

/* Cuts edge `e` off where it first meets the frame that `end` names. An edge with labels is cut
 * where it last enters instead, since they may stand on a stretch that has left the frame again. */
void frames_stop_edge(Drawing *drawing, const Problem *problem, int e, EndIndex end);
