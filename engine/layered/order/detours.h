/* Sends each edge that the search could not keep out of a foreign cluster round below it.
 *
 * Such an edge runs down beside its tail to the first channel that no foreign frame between its
 * ends reaches into, crosses there, and runs up beside its head. That way is always free, and stays
 * in the frame round both ends. A round of detours takes about as long as a cool search of an
 * ordering, and there are few rounds. */
#pragma once

#include "layered/order/search.h"

/* An ordering like `found` in which no edge trespasses. Its dag may have more turns. */
ScoredOrdering detours_avoid_clusters(Arena *arena, ScoredOrdering found);
