/* Reads from the routes of a sketch which edges run together, and checks that they still may.
 *
 * Ends that have the same tip are a trunk. An edit can make a trunk say something false: an edge
 * has changed its look, or a bus has lost one of its edges. The routes concerned are then dropped.
 * The time is quadratic in the degree of a node, and cubic on a bus. */
#pragma once

#include "model/drawing.h"

/* Gives a trunk to the ends of `edges`, which are the problem's, that share a tip. A new leaf's
 * edge joins the trunk that it would run beside. */
void junctions_read(Arena *arena, const Problem *problem, Edge *edges);

/* By end: another whose label serves this one too in the sketch, or NONE. */
int *junctions_find_shared_labels(Arena *arena, const Problem *problem);
