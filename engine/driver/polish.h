/* Draws the port plans of one topology, and keeps the cheapest. */
#pragma once

#include "driver/candidate.h"
#include "layered/draft.h"

/* The first draft of a topology. Its cost is that to the reader, or far more if it exceeds the
 * bound on its width. */
Candidate polish_first_draft(Arena *arena, const Topology *topology, Allowance allowance,
                             Diagnostics *diagnostics);

/* Improves a draft by moves, each of which is drawn in full and kept if it costs less. The first
 * revises all sides at once, and the others are those of layered/moves.h. They are tried in turn
 * until none gains, or the budget is spent. */
Candidate polish(Arena *arena, Candidate best, Diagnostics *diagnostics);
