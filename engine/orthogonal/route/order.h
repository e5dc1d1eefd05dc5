/* Path ordering: from the order in each bundle to one order of the segments on each line. */
#pragma once

#include "orthogonal/route/traffic.h"

/* Gives each edge that is laid its route. Orders change only at corners, so no bend is added. */
void order_write_routes(Arena *arena, const Traffic *traffic, Scene *scene);
