/* What a drawing costs its reader, and every weight that trades one flaw against another.
 *
 * This file prices finished drawings. A stage cannot see the finished drawing, so it prices what it
 * can see, by the weights in quality/. A weight counts only against others of its section. */
#pragma once

#include "model/drawing.h"
#include "model/quality/coordinates.h"
#include "model/quality/direct.h"
#include "model/quality/order.h"
#include "model/quality/orthogonal.h"
#include "model/quality/page.h"

/* What the flaws of a finished drawing cost. The unit is a point of edge length, but most flaws are
 * priced in steps (quality_step), so that they keep their worth when boxes are large.
 * model/measures.h says what each flaw is. `priority` chooses between two sets of these weights. */
typedef struct {
    /* Per point. `length` is that of each edge, and `ink` counts a trunk once. */
    double length, ink, detour;
    /* In steps. Bends and crossings count for each edge; corners and seen crossings as the eye
     * meets them. */
    double bend, corner, crossing, seen_crossing;
    /* For the root of the seen crossings, since a reader notes the first few most. */
    double first_crossings;
    double jog, spine_bend, stray, unlike_edge, inversion, lopsided_fan, off_middle_port;
    double side_port, hook, mixed_branch;
    double extra_rank; /* that an edge spans beyond the ranking, which blurs the tiers */
    /* A strip of page that is this many steps wide costs as much as an edge of its length. */
    double area_strip;

    /* The same in the unit of the crossing search, ORDER_CROSSING: an edge that spans one rank, or
     * one column; one that runs a column outside the span of its ends; one that is in line with
     * neither end; and a node that is not level with its peers. */
    int order_rank, order_column, order_detour, order_bends, order_stray;

    bool has_true_lengths; /* and not one size for all boxes, ranks and columns */
    bool has_trunks;       /* for pure fans and buses, and not only where a side is too short */
    bool has_side_exits;   /* for all edges, and not only for those against the flow */
    int relieving_ends; /* that the left or right side takes over from a face that is too short */
} Weights;

const Weights *quality_weights(const Problem *problem);

/* The area that counts is a geometric mean of the drawing's own and that of the frame of the wanted
 * aspect round it. This is the frame's share, small because shape matters less than size. */
#define DRAWING_ASPECT_SHARE 0.25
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

static inline bool quality_is_huge(const Problem *problem) {
    return problem->node_count + problem->edge_count >= ORDER_HUGE_SIZE;
}

/* About the way from one node to the next, in points. */
int quality_step(const Problem *problem);

/* Finding the flaws takes more than linear time, so a page with more edges is not priced by them.
 */
enum { MOST_INSPECTED_EDGES = 2000 };

/* All flaws of a drawing in one number, in points of length. */
double quality_cost(Arena *arena, const Problem *problem, const Drawing *drawing);
