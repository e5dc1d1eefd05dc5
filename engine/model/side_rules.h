/* The rules by which both engines choose the side of a node that an edge end uses.
 *
 * An end takes the side that saves it a bend, as long as that side has room for it and the edge
 * need not turn at once. Two ends that lead to the left and right of their node alike are mirror
 * images. The layered engine applies these rules to its plans, and the router prices a breach of
 * each. */
#pragma once

#include "model/clearances.h"
#include "model/problem.h"

/* The width that an end takes on a side, so that neither lines nor arrowheads touch. */
int port_pitch(const Problem *problem, int end);

/* The same on the top or bottom, between two other ends. A short end label needs room there
 * too; a long one will stand where the edges have parted.
 */
int port_pitch_amid(const Problem *problem, int end);

/* Whether the node of an end is a mere point, whose sides have room for one line each. */
bool port_is_at_point(const Problem *problem, int end);

/* How far from the middle of a side free ports may lie. */
int port_reach(const Problem *problem, int node, Side side);

/* The same for ports that have a choice. Further out, they seem to meet a corner or a rim. */
int port_comfort(const Problem *problem, int node, Side side);

/* How long an edge runs straight out of a port along an axis, with an arrowhead of that length.
 * The greater length on the left and right gives way along with the gap between edges. */
static inline int stub_length(const Problem *problem, Axis axis, double arrow) {
    const bool is_roomy = problem->options.spacing.edge >= STUB;
    const int air = problem->options.spacing.air;
    return max_int(STUB + air, whole(arrow) + SHAFT + air / 2) +
           (axis == X && is_roomy ? SIDE_STUB - STUB : 0);
}

/* How many ends of that pitch a side takes, if they may lie within `reach` of its middle. A diamond
 * has room for one, at its tip. */
int side_capacity(const Problem *problem, int node, int reach, int pitch);

/* Whether two ends of a fan, which lead so far to the left and to the right of their node, should
 * be mirror images. That is so if the node is centred between them, or if the fan is pure. */
bool sides_are_mirrored(int left, int right, bool is_pure);
