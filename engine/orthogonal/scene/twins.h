/* Finds the edges of a scene that should take their sides alike.
 *
 * Two edges are twins if they lead from one node to two that stand level with each other, one on
 * either hand, and model/side_rules.h wants them as mirror images. Two edges between the same nodes
 * are twins too, and run side by side. The time is linear, since only small fans are searched. */
#pragma once

#include "orthogonal/scene/scene.h"

/* Of an edge end: the end of its twin at the same node. */
typedef struct {
    int end;     /* or NONE */
    int flipped; /* the Axis along which the mirror swaps the sides, or NONE for parallel edges */
} Twin;

/* By edge end. */
const Twin *twins_find(Arena *arena, const Scene *scene);

/* The side that an end should take, if the matching end of the twin has `side`. */
static inline Side twin_side(Twin twin, Side side) {
    return (int)side_axis(side) == twin.flipped ? side_opposite(side) : side;
}
