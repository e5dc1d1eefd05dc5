/* Upward planarization of a mixed graph by the crossing search of the column mode. */
#pragma once

#include "base/random.h"
#include "orthogonal/planarize/embedding.h"

/* Adds some strands, without loops, to an empty map. The free ones are given a direction for as
 * long as that takes, as in Eiglsperger 2003, section 3.5. */
void upward_embed(Arena *arena, Map *map, IntList strands, Random *random);
