/* Draws a component in rows. The search for an ordering can only estimate lengths, so it hands on
 * several, the contenders. Each gets a draft, and the cheapest is polished. */
#pragma once

#include "driver/candidate.h"
#include "layered/draft.h"

/* Runs all stages after the ranking, which gave `rank`. */
Candidate contest_draw(Arena *arena, const Brief *brief, const int *rank, Diagnostics *diagnostics);

/* The same for one contender, which is given. */
Candidate contest_draw_topology(Arena *arena, const Topology *topology, Allowance allowance,
                                Diagnostics *diagnostics);
