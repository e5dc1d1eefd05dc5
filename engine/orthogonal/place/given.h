/* Scenes that start from the places, and perhaps the routes, that the input gives.
 *
 * A node without a place is put near its neighbours, on the first free spot of a search in widening
 * rings. That search never moves another node. It tries a bounded number of spots, and asks a
 * spatial index about each. */
#pragma once

#include "base/diagnostics.h"
#include "orthogonal/scene/scene.h"

/* Every placed node stays where it is; the others go to free places near their neighbours. */
Scene *given_as_it_is(Arena *arena, const Problem *problem, Diagnostics *diagnostics);

/* The same, with overlaps removed. */
Scene *given_without_overlaps(Arena *arena, const Problem *problem, Diagnostics *diagnostics);

/* The problem in which the other nodes have moved clear of the pinned ones and of each other, and
 * all places are now fixed. */
const Problem *given_around_pins(Arena *arena, const Problem *problem, Diagnostics *diagnostics);

/* A scene in the order of a sketch, with those of its routes that still fit. A node that has no
 * room yet is smaller than it should be, unless edges name its ports. */
Scene *given_sketch(Arena *arena, const Problem *problem);
