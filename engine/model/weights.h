/* The weights with which a finished drawing is priced. */
#pragma once

#include "model/problem.h"
#include "model/quality/order.h"

/* What the flaws of a finished drawing cost. The unit is a point of edge length, but most flaws are
 * priced in steps, which grow with the boxes and labels, so that flaws keep their worth among long
 * edges. measures.h, irregularities.h and ambiguities.h say what each flaw is. */
typedef struct {
    /* Per point. `length` is that of each edge, and `ink` counts a trunk once. */
    double length, ink, detour;
    /* In steps. Bends and crossings count for each edge; corners and seen crossings as the eye
     * meets them. */
    double bend, corner, crossing, seen_crossing;
    /* For the root of the seen crossings, since a reader notes the first few most. */
    double first_crossings;
    /* Likewise for the crossings that trunks hide, which look like junctions. */
    double trunk_crossings;
    double frames; /* for the root of the area of all frames, in square steps */
    double jog, sidestep, spine_bend, stray, unlike_edge, inversion, lopsided_fan, off_middle_port;
    double side_port, hook, broken_chain, loose_fork;
    double upstream_edge, hidden_loop, inner_loop, mixed_side, row_entry, mixed_branch, crossover,
        tight_port, claimed_label;
    /* For each rank by which an edge's span differs from what the author saw in dot, and for the
     * root of their number. */
    double extra_rank, first_extra_ranks;
    /* A strip of page that is this many steps wide costs as much as an edge of its length. */
    double area_strip;

    /* The same in the unit of the crossing search, ORDER_CROSSING: an edge that spans one rank, or
     * one column; one that runs a column outside the span of its ends; one that is in line with
     * neither end; and a node that is not level with its peers. */
    int order_rank, order_column, order_detour, order_bends, order_stray;
} Weights;

/* The weights for a priority. Direct lines have a set of their own for clarity. */
const Weights *weights_for(Priority priority, Lines lines);
