/* The left-right planarity test of de Fraysseix and Rosenstiehl, in linear time. */
#pragma once

#include "orthogonal/planarize/embedding.h"

/* Whether some strands, no two with the same ends, can be drawn without a crossing. If so, and if
 * `map` is not NULL, they are added to it; it must be empty. */
bool planarity_test(Arena *arena, const Mixed *mixed, IntList strands, Map *map);
