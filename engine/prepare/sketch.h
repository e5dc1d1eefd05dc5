/* The order of the nodes in a sketch, which a sketched drawing keeps.
 *
 * The placed nodes are sorted along an axis, in O(n log n). Constraints between successive ones
 * then keep the order of all pairs, with only a linear number of terms. */
#pragma once

#include "model/drawing.h"
#include "solve/separation.h"

enum { SKETCH_STEP = 12 }; /* in points: a distance that plainly shows an order */

/* Two placed nodes that follow each other along an axis; at distance 0 they are in line. */
typedef struct {
    int before, after, distance;
} SketchStep;

typedef LIST(SketchStep) SketchSteps;

/* One chain through all placed nodes; empty unless the problem is sketched. */
SketchSteps sketch_steps(Arena *arena, const Problem *problem, Axis axis);

/* The same, whether or not the places are those of a sketch. */
SketchSteps sketch_steps_between_places(Arena *arena, const Problem *problem, Axis axis);

/* Asks that the nodes' centres, at their `variable`, keep the order of the sketch. The distances of
 * a tidy one pull with `weight`, or outweigh all length if it was drawn with the same settings. */
void sketch_keep_order(Arena *arena, const Problem *problem, Axis axis, Separation *separation,
                       const int *variable, int64_t weight);

/* The problem with its sketch cleaned up. In a rough one, nodes that are nearly in line get into
 * line. No two nodes keep the same place. */
Problem *sketch_tidy_up(Arena *arena, const Problem *problem);

/* A place for every node: its own, or else near its neighbours'. Those may overlap others. */
Point *sketch_complete(Arena *arena, const Problem *problem);

/* Whether a drawing has each node, and each end label that it shows, just where a revised sketch
 * has it. */
bool sketch_is_unmoved(const Problem *problem, const Drawing *drawing);

/* How far the nodes of a drawing are from their places in the sketch, a shift of the whole aside.
 */
double sketch_distance(const Problem *problem, const Drawing *drawing);

/* Whether the sketch places both ends of an edge. */
static inline bool sketch_holds(const Problem *problem, const Edge *edge) {
    return problem->options.sketched && problem->nodes[edge->end[TAIL].node].placed &&
           problem->nodes[edge->end[HEAD].node].placed;
}
