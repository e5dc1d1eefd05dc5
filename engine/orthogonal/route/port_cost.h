/* Port assignment. It only prices the ports: the path search chooses among them, and the order of
 * the ports on a side is that of the bundle which ends there. */
#pragma once

#include "orthogonal/route/occupancy.h"

/* What it costs an edge end to use a port, in hundredths of a bend; NONE if it may not. */
int port_cost(const Occupancy *occupancy, int end, int junction);
