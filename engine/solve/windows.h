/* Solves a large network part by part.
 *
 * A *window* is a stretch of bundles whose nodes are near each other. Pivots stay in one window
 * until it is settled, so they read few potentials, and little memory. */
#pragma once

#include "solve/circulation.h"

/* Pivots until no bundle gains, or the network's budget is spent. */
void windows_solve(Circulation *network);
