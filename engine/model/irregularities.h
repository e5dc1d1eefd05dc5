/* Counts where a drawing with rows fails to show the regularity of its graph. Takes
 * O(n log n) for n nodes and edges. */
#pragma once

#include "model/brief.h"
#include "model/drawing.h"

typedef struct {
    double spine_bends; /* of heavy edges too: once for each doubling of the edge's pull */
    /* Ends on the left or right, which hide the flow. A head counts half as much again, and a
     * node's only way in or out three times. */
    double side_ports;

    int strays;       /* nodes that are not level with the peer before them */
    int inversions;   /* nodes left of the peer or sibling that the input names before them */
    int unlike_edges; /* edges between peers that bend otherwise than the last such edge */

    /* These are sums of shares from 0 to 1. */
    double broken_chains;    /* nodes out of line with the only one before them, which leads to no
                                other */
    double loose_forks;      /* nodes neither amid their branches nor in line with one */
    double hooks;            /* edges that turn right after leaving a side */
    double lopsided_fans;    /* hubs off the middle of peers; pure fans whose outer edges differ */
    double off_middle_ports; /* ends that have a side to themselves, but miss its middle; and any at
                                a corner or rim */
} Irregularities;

Irregularities irregularities_of(Arena *arena, const Brief *brief, const Drawing *drawing);
