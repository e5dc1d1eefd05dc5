/* What a drawing costs its reader, and every weight that trades one flaw against another.
 *
 * This file prices finished drawings. A stage cannot see the finished drawing, so it prices what it
 * can see, by the weights in quality/. A weight counts only against others of its section. */
#pragma once

#include "model/brief.h"
#include "model/drawing.h"
#include "model/quality/coordinates.h"
#include "model/quality/direct.h"
#include "model/quality/order.h"
#include "model/quality/orthogonal.h"
#include "model/quality/page.h"
#include "model/sizes.h"

/* The area that counts is a geometric mean of the drawing's own and that of the frame of the wanted
 * aspect round it. This is the frame's share, small because shape matters less than size. */
#define DRAWING_ASPECT_SHARE 0.25
/* A step, as a share of the side of a square with the room that a node takes. For nodes of the
 * default size, that is just quality_step. */
#define DRAWING_STEP_OF_ROOM 0.75
/* For each point by which a drawing exceeds the bound on its width, which comes before all else. */
#define DRAWING_EXCESS_WIDTH 1e6
/* For each point by which a box grows. One that the user has fixed grows only as a last resort. */
#define DRAWING_GROWTH 1.0
#define DRAWING_FIXED_GROWTH 1000.0

/* How far from the middle of a side along that axis a port may lie, without seeming to meet a
 * corner or the rim of a round shape. */
static inline double quality_port_comfort(const Node *node, Axis along) {
    const double extent = node->size.on[along] / 2 - node->overhang.on[along];
    if (node->outline == OUTLINE_BOX)
        return fmax(0.6 * extent, extent - 14);
    return fmax(0.5 * extent, node->outline == OUTLINE_ROUNDED_BOX ? extent - 22 : 0);
}

/* About the way from one node to the next, in points. */
int quality_step(const Problem *problem);

/* What a unit of this edge's horizontal length weighs, by the rules of quality/coordinates.h. */
int64_t quality_edge_weight(const Problem *problem, int edge);

/* The same, with the factor for the spine. */
int64_t quality_pull(const Brief *brief, int edge);

/* A percentage of a weight, raised by one so that it never vanishes. */
static inline int64_t quality_share(int64_t weight, int percent) {
    return weight * percent / 100 + 1;
}

/* All flaws of a drawing in one number, in points of length. */
double quality_cost(Arena *arena, const Brief *brief, const Drawing *drawing);

/* What it costs that the edges span so many ranks more or fewer than the author saw. */
double quality_cost_of_ranks(const Brief *brief, int extra_ranks);
