/* Finds where a narrow drawing zigzags.
 *
 * Nodes that have a row each, one after the other, look like a single column. If their boxes
 * overlap across the flow but miss each other's centre line, that column looks broken. */
#pragma once

#include "layered/draft.h"

/* The share of the nodes that stand in such columns. Takes time linear in the nodes and rows. */
double zigzag_share(Arena *arena, const Draft *draft);
